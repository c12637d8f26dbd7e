import json

import pytest

from tests.oracle.formats.samples import FAMILIES, JSON, WHITEHEAD, reading, refusal, rows

RECORD = json.loads(JSON)


def test_each_record_of_an_array_has_its_own_line():
    text = json.dumps([RECORD, RECORD], indent=1)
    starts = [n for n, line in enumerate(text.splitlines(), 1) if line == " {"]
    assert rows(text) == WHITEHEAD * 2
    assert [claim.line for claim in reading(text).claims] == starts


def test_the_t_families_come_first_whatever_the_order_of_the_keys():
    [claim] = reading(json.dumps(RECORD, sort_keys=True)).claims
    assert list(map(len, claim.families)) == [3, 3, 3, 3, 2]


def test_the_link_may_be_given_as_p_and_q():
    assert rows(JSON.replace('"link":"3/8"', '"p":3,"q":8')) == WHITEHEAD


def test_a_record_may_be_one_family_and_each_array_is_a_table():
    records = [
        {"p": 3, "q": 8, "kind": "t" if z else "s", "x": x, "y": y, "z": z[0] * 1.0 if z else None}
        for x, y, *z in sorted(FAMILIES, key=len)
    ]
    assert rows("\n".join(map(json.dumps, records))) == WHITEHEAD
    joined = json.dumps(records) + json.dumps(records[1:])
    assert rows(joined) == [("3/8", FAMILIES), ("3/8", FAMILIES - {(-3, 1)})]


def test_extra_keys_order_and_repeats_do_not_matter():
    record = RECORD | {"t_families": RECORD["t_families"][::-1] * 2, "seconds": 0.25}
    assert rows(json.dumps(record)) == WHITEHEAD
    assert reading(json.dumps(record)).unread == {"seconds"}


@pytest.mark.parametrize("four", ["-4.0", "-4.000", "-4.00e+00", "-40e-1", '"-4"'])
def test_whole_numbers_in_other_forms(four):
    assert rows(JSON.replace("-4", four)) == WHITEHEAD


def test_numbers_do_not_pass_through_floats():
    assert rows('{"link":"1/2","t_families":[[9007199254740993.0,0,0]]}') == [
        ("1/2", {(9007199254740993, 0, 0)})
    ]


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("-4", "3.5", "'3.5' is not a whole number"),
        ("-4", "-4.00000000000000000001", "is not a whole number"),
        ("-4", "NaN", "'NaN' is not a whole number"),
        ("-4", "1e400", "'1e400' may have been rounded"),
        ("-4", "true", "true is not a whole number"),
        ("-4", "null", "null is not a whole number"),
        ("-4,", "", "must be [x, y, z], but one has length 2"),
        ("[[-3,1]]", "[-3,1]", "must be a list, not a number"),
        ("[[-3,1]]", '["31"]', "must be a list, not a string"),
        pytest.param("[[-3,1]]", "[" * 100_000, "nested too deeply", id="deep"),
        ('"3/8"', "0.375", '"link" must be a string'),
        ('"3/8"', '"3/7"', "is a knot"),
        ('"link"', '"knot"', "no link is given"),
        ('"link"', '"p":1,"q":2,"link"', "stands beside 1/2"),
        ('"link"', '"p":1,"knot"', '"q" is empty'),
        ('"link"', '"name":"L6a1","link"', "stands beside 3/8"),
        ('"link"', '"kind":"t","x":9,"y":9,"z":9,"link"', "both a list of families and one"),
        ('families":[[-3,1]]}', "", "cut short"),
        (JSON, '{"p":{"0":3},"q":{"0":8}}', 'orient="records"'),
        (JSON, f'{{"links":[{JSON}]}}', "should be a list of records"),
        ('"t_families"', '"t"', 'has no "t_families"'),
        ('"s_families"', '"t_families"', "given twice"),
        ("]]}", "]", "cut short"),
        ('"3/8"', "'3/8'", "not valid JSON at column 9"),
        (JSON, "[[]]", "expected a record"),
        (JSON, f"[{JSON.strip()},", "cut short"),
        ('"link"', '"note":["(0,0)", "(9,9)"],"link"', "'(9, 9)' in 'note' is no family of its"),
    ],
)
def test_a_bad_record_is_refused_with_its_line(old, new, cause):
    message = refusal(JSON + JSON.replace(old, new))
    assert message.startswith("line 2: ")
    assert cause in message
