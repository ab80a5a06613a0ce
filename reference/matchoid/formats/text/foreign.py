"""Formats that are not read. Each is named, with a way forward, since as an edge list it could give a wrong result."""

import re

from matchoid.model.errors import InputError

_SHEET = "save the sheet as CSV"
_UNPACK = "unpack it first, or pack it with gzip"
_TABLE = "export its table as CSV"
_GRAPH = "convert it to GraphML or to an edge list, as NetworkX or Gephi can"
_MTX = "convert it to Matrix Market, as scipy.io.mmwrite can"
_BY_HAND = "write it as an edge list, or as matchoid/1"

_BINARY = {
    rb"PK\x03\x04.*?(?:xl/|\[Content_Types\])": f"an Office file, such as an Excel workbook (xlsx); {_SHEET}",
    rb"PK\x03\x04.*?opendocument": f"an OpenDocument file, such as a workbook (ods); {_SHEET}",
    rb"PK\x03\x04.{26}\w+\.npy": f"a NumPy archive (npz); {_MTX}",
    rb"PK(?:\x03\x04|\x05\x06)": f"a zip archive; unzip it first, or if it is a workbook (xlsx), {_SHEET}",
    rb"\xd0\xcf\x11\xe0": f"an Excel workbook (xls); {_SHEET}",
    rb"\xfd7zXZ": f"compressed with xz; {_UNPACK}",
    rb"BZh[1-9](?:1AY&SY|\x17rE8P)": f"compressed with bzip2 (bz2); {_UNPACK}",
    rb"\x28\xb5\x2f\xfd": f"compressed with zstd; {_UNPACK}",
    rb"\x04\x22\x4d\x18": f"compressed with lz4; {_UNPACK}",
    rb"\x1f\x9d": f"compressed with compress (.Z); {_UNPACK}",
    rb"\x1f\x8b": "compressed with gzip twice; unpack it once",
    rb"7z\xbc\xaf": "a 7z archive; unpack it first",
    rb"Rar!\x1a": "a rar archive; unpack it first",
    rb".{257}ustar(?:\0|  \0)": "a tar archive; unpack it first",
    rb"PAR1\x15": f"a Parquet file; {_TABLE}",
    rb"ARROW1\0": f"an Arrow or Feather file; {_TABLE}",
    rb"SQLite format 3\0": f"an SQLite database; {_TABLE}",
    rb"\x89HDF": f"an HDF5 file; {_TABLE}",
    rb"RD[XA][23]\n|X\n\0\0\0[\2\3]": f"R data (rds or RData); {_TABLE}",
    rb"\x80[\2-\5]": f"a Python pickle; load it in Python, and {_TABLE}",
    rb"\x93NUMPY": f"a NumPy array (npy); {_MTX}",
    rb"MATLAB \d\.\d MAT": f"a MATLAB file (mat); {_MTX}",
    rb"%PDF-\d": f"a PDF document; {_TABLE}",
}
_DOT = f"a Graphviz file (DOT); {_GRAPH}"
_GEXF = f"a GEXF graph; {_GRAPH}"
_GRAPH6 = f"a graph6 or sparse6 file; {_GRAPH}"
_TEXT = {
    r"version https://git-lfs\.": "a Git LFS pointer, and not the file that it stands for; run git lfs pull",
    r"\S*annex/objects/\S+\s*\Z": "a git-annex pointer, and not the file that it stands for; run git annex get",
    r"(?:<\?xml[^>]*>\s*)?(?i:<!doctype html|<html[\s>])": "a web page (HTML); download the raw file, or " + _TABLE,
    r"(?:<[?!][^>]*>\s*)*<gexf\b": _GEXF,
    r"(?:<[?!][^>]*>\s*)*<Workbook\b": f"an Excel workbook (XML); {_SHEET}",
    r"\{\\rtf": "rich text (RTF); save it as plain text",
    r'(?:strict\s+)?(?:di)?graph(?:[ \t]+(?:\w+|"[^"\n]*"))?\s*\{(?![\'}])': _DOT,
    r">>(?:graph6|sparse6|digraph6)<<": _GRAPH6,
    r"(?:#.*\n)*LEDA\.GRAPH\n": f"a LEDA graph; {_GRAPH}",
    r"(?i:dl\s+n[rc]?\s*=)": f"a UCINET file (DL); {_GRAPH}",
    r"(?i:nodedef>)": f"a GUESS file (GDF); {_GRAPH}",
    r"(?i:33D32945 STP)": f"a SteinLib file (STP); {_BY_HAND}",
    r"(?:[A-Z_]+ *:.*\n)+[A-Z_]+_SECTION": f"a TSPLIB file; {_BY_HAND}",
    r"(?:%.*\n|\n)*(?i:@relation\s)": f"a Weka file (ARFF); {_TABLE}",
    r"(?:\*.*\n)*NAME\b.*\nROWS\s": f"a linear program (MPS); {_BY_HAND}",
}
SUFFIXES = {
    **dict.fromkeys((".dot", ".gv"), _DOT),
    **dict.fromkeys((".g6", ".s6"), _GRAPH6),
    ".gexf": _GEXF,
    ".adjlist": f"an adjacency list; {_GRAPH}",
    ".tgf": f"a graph in the Trivial Graph Format; {_GRAPH}",
}
"""Those that only a name may show."""


def refuse_foreign_bytes(start: bytes) -> None:
    if not (start := start[:4096]).isascii() or re.search(rb"[\0-\x08]|\A(?:BZh|%PDF|MATLAB)", start):
        for signature, kind in _BINARY.items():
            if re.match(signature, start, re.DOTALL):
                raise InputError(f"this is not text but {kind}")


def refuse_foreign_text(text: str) -> None:
    start = text[:4096].lstrip()
    for signature, kind in _TEXT.items():
        if re.match(signature, start):
            raise InputError(f"this is {kind}")
