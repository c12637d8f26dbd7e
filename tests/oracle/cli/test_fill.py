import json

import pytest

from tests.support import words


def test_json_is_the_record(linkslopes):
    record = json.loads(linkslopes("fill", "9/34", "1/3", "--format", "json").out)
    assert (record["link"], record["filling"]) == ("9/34", "1/3")
    assert record["slopes"] == ["-2", "-11/7", "0", "3", "17/3", "8", "27", "33"]
    assert record["beyond_paper"] == ["-2", "0", "8"]
    assert record["sources"]["3"] == [
        {"pair": ["3", "1/3"], "family": [0, 1, 0], "t": "1/3", "traded": True}
    ]


def test_a_negative_slope_is_typed_plainly(linkslopes):
    record = json.loads(linkslopes("fill", "3/8", "-7/2", "--format", "json").out)
    assert record["slopes"] == ["-4", "-5/2", "0"]


@pytest.mark.parametrize(
    ("link", "slope", "knot_slopes"),
    [
        ("5/12", "1", ["-10", "-4", "0"]),
        ("7/12", "-1", ["0", "4", "10"]),
        ("3/8", "-1/2", ["-10", "-4", "0"]),
        ("5/12", "2", None),
        ("5/12", "0", None),
    ],
)
def test_a_filling_that_leaves_a_knot_gives_its_slopes_too(linkslopes, link, slope, knot_slopes):
    record = json.loads(linkslopes("fill", link, slope, "--format", "json").out)
    assert record.get("knot_slopes") == knot_slopes
    out = " ".join(linkslopes("fill", link, slope).out.split())
    assert "the link's" in out
    assert ("own basis" in out) == bool(knot_slopes)


def test_text_gives_each_slope_a_source_and_says_it_is_a_bound(linkslopes):
    out = linkslopes("fill", "9/34", "1/3").out
    rows = list(map(words, out.splitlines()))
    assert "8 5 (8 - t^-1, -t) at t = ∞" in rows
    assert "17/3 8/3 (3 + 4s, 3 - 4s) at s = 2/3" in rows
    assert "upper bound" in out
