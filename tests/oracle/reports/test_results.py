import json
from fractions import Fraction
from importlib.resources import files

import pytest
from jsonschema import Draft202012Validator

from oracle.api.decide import decide_pair
from oracle.api.fill import fill
from oracle.api.show import boundary_slopes
from oracle.batches import batches
from oracle.slopes.deciding import Reason
from oracle.slopes.writing import written_family
from tests.support import hard_link


def test_the_short_form_gives_the_counts_the_extremes_and_the_first_few():
    slopes = boundary_slopes(hard_link(41))
    text = " ".join(repr(slopes).split())
    assert "1,266 t-families and 243 s-families" in text
    assert [written_family(f) in text for f in slopes.t_families[10:14]] == [True] * 2 + [False] * 2
    firsts = [x + y * u for x, y, _ in slopes.t_families for u in (0, Fraction(1, 2), 1)]
    firsts += [x + y * s for x, y in slopes.s_families for s in (-1, 0, 1)]
    assert f"from {min(firsts)} to {max(firsts)}." in text


def test_the_answer_about_a_pair_is_short_however_often_it_occurs():
    decision = decide_pair(hard_link(41), 0, "inf")
    assert f"and in {len(decision.occurrences) - 3} more ways" in repr(decision)
    assert len(repr(decision)) < 500


def schema(name):
    return json.loads((files("oracle") / "schemas" / f"{name}.json").read_text())


def printed(linkslopes, words):
    return json.loads(linkslopes(*words.split(), "--format", "json").out.encode("ascii"))


@pytest.mark.parametrize(
    "words",
    [
        "show 1/2",
        "show 13/34 --all",
        "show 3/8 --all --at -5/2,-7/2",
        *(f"show 3/8 --at {pair}" for pair in ("0,0", "inf,0", "1,3", "-4,inf", "phi,phi")),
        "show 3/10 --at 2,phi",
        "show 19/40 --at 0,phi",
        "show 23/72 --at 4,phi",
        f"show 1/{10**30} --at 0,inf",
        *(f"fill 9/34 {slope}" for slope in ("1/3", "0", "-2", "1/0", "7/2")),
        "fill 3/8 0",
    ],
)
def test_real_output_fits_its_schema_which_names_every_key(linkslopes, words):
    record, own = printed(linkslopes, words), schema(words.split()[0])
    Draft202012Validator.check_schema(own)
    Draft202012Validator(own).validate(record)
    assert record.keys() <= own["properties"].keys()
    if words.startswith("show"):
        Draft202012Validator(schema("record")).validate(record)


@pytest.mark.parametrize(
    ("words", "damage"),
    [
        ("show 3/8 --at 1,4", {"is_slope_pair": "yes"}),
        ("show 3/8 --all", {"pairs": [{"arc": [0, 2]}]}),
        ("fill 5/12 1", {"knot_slopes": [-10]}),
        ("fill 5/12 1", {"sources": {"0": [{"pair": ["0", "1"], "family": [0, 1], "t": "1"}]}}),
    ],
)
def test_a_damaged_record_does_not(linkslopes, words, damage):
    record = printed(linkslopes, words) | damage
    assert not Draft202012Validator(schema(words.split()[0])).is_valid(record)


def test_the_schema_has_every_reason():
    assert schema("show")["properties"]["reason_code"]["enum"] == [r.value for r in Reason]


def test_a_record_written_in_pieces_holds_what_python_is_given(linkslopes, monkeypatch):
    for module in "api.slopes", "reports.results":
        monkeypatch.setattr(
            f"oracle.{module}.batches", lambda items, _, real=batches: real(items, 3)
        )
    slopes = boundary_slopes("521/1364")
    assert printed(linkslopes, "show 521/1364")["t_families"] == list(map(list, slopes.t_families))
    record, found = printed(linkslopes, "fill 521/1364 2"), fill(slopes, 2)
    assert record["slopes"] == list(record["sources"]) == list(map(str, found.slopes))
    for slope, sources, _ in found:
        assert [list(source.values()) for source in record["sources"][str(slope)]] == [
            [[str(a), str(b)], list(family), None if value is None else str(value), traded]
            for a, b, family, value, traded in sources
        ]
