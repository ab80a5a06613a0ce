import re

import pytest

from matchoid.formats.load import load
from matchoid.model.errors import InputError
from matchoid.model.keywords import as_flags


@pytest.fixture
def write(tmp_path):
    """Saves text or bytes exactly as given, and returns the path."""

    def write(content, name="input.txt"):
        path = tmp_path / name
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return path

    return write


@pytest.fixture
def weights(write):
    """The ids and weights that a file loads as."""

    def weights(content, name="input.txt", **options):
        instance = load(write(content, name), **options)
        return {e: instance.weight(e) for e in instance.elements}

    return weights


@pytest.fixture
def notes(write):
    """What is noted of a file, as the command line words it."""

    def notes(content, name="input.txt", **options):
        taken = []
        with as_flags():
            load(write(content, name), note=taken.append, **options)
        return "\n".join(taken)

    return notes


@pytest.fixture
def refusal(write):
    """Why a file is refused. Every such message is one printable line that begins with the file.

    It is given as the command line words it. In Python it names no flag.
    """

    def refusal(content, name="input.txt", read=load, **options):
        path = write(content, name)
        with pytest.raises(InputError) as caught:
            read(path, **options)
        assert not re.search(r"(?<![^ (])--[a-z]", str(caught.value).replace("--json", ""))
        with pytest.raises(InputError) as caught, as_flags():
            read(path, **options)
        message = str(caught.value)
        assert message.startswith(f"{path}: ")
        assert message.isprintable()
        return message.removeprefix(f"{path}: ")

    return refusal
