import json
import re
from pathlib import Path

import pytest
from jsonschema import Draft202012Validator

from matchoid.formats.native.document import parse_document
from tests.formats.documents import BAD_MEANING, BAD_SHAPE, GOOD

SPEC = Path(__file__).parents[2] / "spec"
SCHEMA = json.loads((SPEC / "instance.schema.json").read_text(encoding="utf-8"))
VALIDATOR = Draft202012Validator(SCHEMA)
EXAMPLE = json.loads(re.search("```json\n(.*?)```", (SPEC / "instance-format.md").read_text("utf-8"), re.DOTALL)[1])


def test_the_schema_is_a_schema():
    Draft202012Validator.check_schema(SCHEMA)


@pytest.mark.parametrize("good", [*GOOD, EXAMPLE])
def test_schema_and_reader_accept(good):
    VALIDATOR.validate(good)
    assert len(parse_document(good).elements) == len(good["elements"])


@pytest.mark.parametrize("bad", [bad for bad, _ in BAD_SHAPE])
def test_the_schema_refuses_the_shapes_that_the_reader_refuses(bad):
    assert not VALIDATOR.is_valid(bad)


@pytest.mark.parametrize("bad", [bad for bad, _ in BAD_MEANING])
def test_the_other_faults_are_beyond_a_schema(bad):
    assert VALIDATOR.is_valid(bad)
