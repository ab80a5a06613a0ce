import gzip
import io
import sys

import pytest

from matchoid.formats.load import load
from matchoid.formats.text import limits
from matchoid.model.errors import InputError

FILES = {
    "edges": "source,target,weight\nZoë,b,2\n",
    "json": '{"format": "matchoid/1",\n"elements": [{"id": "Zoë--b", "weight": 2}]}\n',
    "jsonl": '{"format": "matchoid/1"}\n{"id": "Zoë--b", "weight": 2}\n',
    "dimacs": "c Zoë\np edge 2 1\ne 1 2 2\n",
}
CSV = FILES["edges"].encode()


@pytest.mark.parametrize("format", FILES)
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"])
def test_any_way_of_saving(weights, format, encoding):
    expected = {"1--2" if format == "dimacs" else "Zoë--b": 2}
    for ending in ("\n", "\r\n", "\r"):
        text = FILES[format].replace("\n", ending)
        assert weights(text.encode(encoding)) == expected
        assert weights(gzip.compress(text.rstrip().encode(encoding))) == expected


def test_a_guessed_code_page_is_noted_and_another_can_be_given(weights):
    data, notes = "Иван,Ян,2".encode("cp1251"), []
    weights(data, note=notes.append)
    assert "`encoding`" in notes[0]
    assert weights(data, encoding="cp1251") == {"Иван--Ян": 2}
    assert weights("Иван,Ян,2".encode("utf-16"), encoding="cp1251") == {"Иван--Ян": 2}


def test_only_cr_and_lf_end_a_line(weights):
    assert weights("a\u2028b,c\x85d,2") == {"a\u2028b--c\x85d": 2}


def test_standard_input(monkeypatch):
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(gzip.compress(CSV))))
    assert load("-").elements == ("Zoë--b",)
    with pytest.raises(InputError, match=r"^standard input: the file is empty"):
        load("-")


@pytest.mark.parametrize(
    ("content", "options", "message"),
    [
        (b" \n", {}, "the file is empty"),
        (CSV + b"Zo\xeb,c,1\n", {}, "line 3: the byte 0xEB is not utf-8"),
        (b"a,b,1\n\x81,c,2", {}, "line 2: the byte 0x81 is not windows-1252"),
        (FILES["edges"].encode("utf-16")[:-1], {}, "line 2: the byte"),
        (CSV + b"\0\0\0\0", {}, "line 3: a zero byte"),
        (gzip.compress(CSV, mtime=0)[:-5], {}, "damaged or cut short"),
        (b"PK\x03\x04", {}, "save the sheet as CSV"),
        (b"%%MatrixMarket matrix\n3 3 1\n1 2 5\n", {}, "%%MatrixMarket matrix coordinate"),
        (CSV, {"encoding": "hex"}, "--encoding 'hex' is no text encoding"),
        (CSV, {"format": "edge"}, "did you mean 'edges'?"),
        (FILES["json"], {"header": False}, "--header does not apply to the format json"),
    ],
)
def test_refusals(refusal, content, options, message):
    assert message in refusal(content, **options)


@pytest.mark.parametrize("name", ["missing", ".", "a\0b", "a\nb"])
def test_a_path_that_cannot_be_read(tmp_path, name):
    with pytest.raises(InputError, match=r"^.*: cannot be read: "):
        load(tmp_path / name)


@pytest.mark.parametrize("pack", [bytes, gzip.compress])
def test_the_size_limit_counts_unpacked_bytes(refusal, monkeypatch, pack):
    monkeypatch.setattr(limits, "MOST_BYTES", 2**20)
    assert "limit of 1 MiB" in refusal(pack(CSV + b"\n" * 2**20))
