import json
import re
from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from matchoid.formats.native.exact_json import dumps, format_number, loads, parse_number
from matchoid.model.errors import InputError


def test_numbers_are_read_exactly():
    values = loads("[0.1, -2.50, 1E+2, 3.0, 9007199254740993, 1e-400]")
    assert values == [Fraction(1, 10), Fraction(-5, 2), 100, 3, 2**53 + 1, Fraction(1, 10**400)]
    assert type(values[3]) is int


def test_integers_pass_the_conversion_limit_of_python():
    n = 10**5000 - 1
    assert dumps(-n) == "-" + "9" * 5000
    assert loads("9" * 5000) == n
    assert loads(dumps(Fraction(n, 2**5000))) == Fraction(n, 2**5000)
    assert parse_number(format_number(Fraction(2, n)), "it") == Fraction(2, n)


@settings(derandomize=True, database=None, deadline=None)
@given(st.fractions() | st.decimals(-(10**9), 10**9, places=12).map(Fraction))
def test_a_number_is_a_string_only_without_a_finite_decimal(n):
    value = loads(dumps(n))
    assert parse_number(value, "it") == n
    assert isinstance(value, str) == (pow(10, 1000, n.denominator) != 0)


@pytest.mark.parametrize("indent", [None, 0, 2])
def test_the_layout_is_that_of_the_standard_library(indent):
    value = {"a": [1, (True, None), {}, []], 'é\n"': {3: 0.5}}
    assert dumps(value, indent) == json.dumps(value, indent=indent)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ('{"a": {"a": 1},\n "\\u0061": 2}', "line 2, column 2: the key 'a' is repeated"),
        ('["NaN",\nNaN]', "line 2, column 1: a value must be a finite number, not 'NaN'"),
        ("[-Infinity]", "line 1, column 2: a value must be a finite number"),
        ("[1e10001]", "exponent beyond the limit of 10000"),
        ("[1e-999999999999]", "exponent beyond the limit of 10000"),
        ("1" * 100_001, "more digits than the limit of 100000"),
        ("[" * 101 + "]" * 101, "column 101: the nesting is deeper than the limit of 100"),
        ("[" * 100_000, "column 101: the nesting is deeper than the limit of 100"),
        ('{"a": [1,\n', "line 2, column 1: the JSON is cut short"),
        ("{'a': 1}", "line 1, column 2: not valid JSON"),
        ("", "there is no JSON"),
    ],
    ids=range(11),
)
def test_a_fault_has_its_place(text, message):
    with pytest.raises(InputError, match=re.escape(message)):
        loads(text)


def test_the_limits_themselves_are_allowed():
    assert loads("1e10000") == 10**10000
    deepest = "[" * 100 + '"\\"[["' + "]" * 100
    assert loads(deepest) == json.loads(deepest)
