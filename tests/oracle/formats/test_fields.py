"""A cell or a key that names a link or holds a family is never passed over."""

import json

import pytest

from oracle.errors import InputError
from oracle.links.link import Link
from tests.oracle.formats.samples import CSV, JSON, OF_3_8, WHITEHEAD, reading, rows, status


def as_key(key, value):
    return json.dumps(json.loads(JSON) | {key: value})


def as_cell(value):
    return f'"{value}"'


def beside_pairs(key, value):
    return f"link,slopes,{key}\n3/8,{as_cell(OF_3_8)},{as_cell(value)}"


def beside_a_family(key, value):
    records = CSV.replace("p,q", "link").replace("3,8", "3/8")
    return records.replace("z\n", f"z,{key}\n").replace("-2\n", f"-2,{as_cell(value)}\n", 1)


FORMS = [as_key, beside_pairs, beside_a_family]


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize(
    ("key", "value"),
    [
        ("p", 5),
        ("P", 5),
        ("q", 10),
        ("p", "five"),
        ("p/q", "5/8"),
        ("fraction", "3/8*"),
        ("name", "mirror of 3/8"),
        ("knot", "5/8"),
        ("symbol", "b(8,5)"),
        ("mirror", "3/8"),
        ("Crossings", 6),
        ("more", [[7, 1]]),
        ("t", [[9, 9, 9]]),
        ("s_family", [7, 1]),
        ("remark", "also (9,9)"),
    ],
)
def test_a_field_that_is_wrong_does_not_pass(form, key, value):
    assert status(form(key, value)) != 0


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize(("key", "value"), [("knot", "3/8"), ("mirror", "5/8"), ("q", 8), ("p", 3)])
def test_a_further_name_that_is_right_is_compared(form, key, value):
    assert (status(form(key, value)), reading(form(key, value)).unread) == (0, set())


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize(
    ("key", "value"),
    [("terms", [2, 1, 2]), ("cited", "[2]"), ("t", "3/2"), ("ratio", "1/3"), ("note", "see 1/2")],
)
def test_other_fields_are_listed(form, key, value):
    assert (status(form(key, value)), reading(form(key, value)).unread) == (0, {key})


@pytest.mark.parametrize("key", ["s-families", "s families", "sFamilies", "S_FAMILIES"])
def test_a_key_may_be_spelt_as_a_column_may(key):
    assert rows(JSON.replace("s_families", key)) == WHITEHEAD
    assert status(as_key(key, [[7, 1]])) == 2


@pytest.mark.parametrize(
    ("first", "second"), [("s-families", "S_FAMILIES"), ("S_FAMILIES", "s-families")]
)
def test_of_two_spellings_of_a_key_the_first_is_read(first, second):
    text = JSON.replace('"s_families"', f'"{first}":[[-3,1],[7,1]],"{second}"')
    assert (7, 1) in reading(text).claims[0].families


@pytest.mark.parametrize(
    "inner",
    [
        {"s": [[7, 1]]},
        {"link": "5/8"},
        {"p": 5},
        {"run": {"t_families": [[9, 9, 9]]}},
        [{"link": "1/4"}],
    ],
)
def test_a_field_may_be_nested(inner):
    assert status(as_key("more", inner)) == 2


def test_a_key_may_itself_name_a_link():
    assert status(as_key("1/4", "failed")) == 2


def test_a_path_is_no_list_of_families():
    assert status(as_key("path", [[1, 0], [0, 1], [1, 3], [3, 8]])) == 0


def test_a_programs_lone_p_must_be_the_one_that_was_asked_about():
    record = JSON.replace('"link":"3/8"', '"p":3')
    assert rows(record, asked=Link(3, 8)) == WHITEHEAD
    with pytest.raises(InputError, match="p is 3, but it stands beside 5/8"):
        reading(record, asked=Link(5, 8))


def test_either_sign_of_y_gives_the_same_segment():
    assert rows(CSV.replace("s,-3,1", "s,-3,-1")) == WHITEHEAD
    assert rows(JSON.replace("[-3,1]", "[-3,-1]")) == WHITEHEAD
    assert status(CSV.replace("t,0,2,0", "t,0,-2,0")) == 1
