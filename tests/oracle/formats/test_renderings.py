"""A right table passes in any style, and no longer passes after any change of its meaning."""

import re

import pytest
from hypothesis import HealthCheck, assume, given, note, settings
from hypothesis import strategies as st

from oracle import parse_link
from oracle.errors import InputError
from tests.oracle.formats.renderings import LAYOUTS, RIGHT, entries, latex, names_of, rendered
from tests.oracle.formats.samples import reading, status

pytestmark = [
    pytest.mark.filterwarnings("ignore::oracle.AmbiguousNameWarning"),
    pytest.mark.parametrize("layout", LAYOUTS),
]


@given(data=st.data())
def test_a_right_table_passes_and_all_of_it_is_compared(layout, data):
    table = data.draw(entries(tex=layout is latex))
    note(file := rendered(data.draw, layout, table))
    claims = reading(file).claims
    assert [set(claim.families) for claim in claims] == [set(RIGHT[e.link].all) for e in table]
    assert status(file) == 0


def with_one_changed(draw, text, pattern, change):
    assume(places := list(re.finditer(pattern, text)))
    place = draw(st.sampled_from(places))
    return text[: place.start()] + change(place[0]) + text[place.end() :]


def next_digit(digit):
    return str((int(digit) + 1) % 10)


def sign_of_a_slope(draw, entry):
    pair = entry.pairs.pop(draw(st.integers(0, len(entry.pairs) - 1)))
    entry.pairs.append(with_one_changed(draw, pair, r"[-+](?!\})", {"-": "+", "+": "-"}.get))


def digit_of_a_slope(draw, entry):
    pair = entry.pairs.pop(draw(st.integers(0, len(entry.pairs) - 1)))
    entry.pairs.append(with_one_changed(draw, pair, r"\d", next_digit))


def lost_pair(draw, entry):
    del entry.pairs[draw(st.integers(0, len(entry.pairs) - 1))]


def extra_pair(draw, entry):
    entry.pairs.insert(draw(st.integers(0, len(entry.pairs))), "(9, 9)")


def sign_of_the_link(draw, entry):
    entry.name = entry.name[1:].lstrip() if entry.name[0] == "-" else f"-{entry.name}"


def digit_of_the_link(draw, entry):
    entry.name = with_one_changed(draw, entry.name, r"\d", next_digit)


def another_link(draw, entry):
    other = draw(st.just(entry.link.mirror) | st.sampled_from(list(RIGHT)))
    entry.name = draw(st.sampled_from(names_of(other, tex=False)))


def mark_of_a_mirror_image(draw, entry):
    marks = ["reflected {}", "not {}", "{} mirrored", r"\overline{{{}}}", "{}^*", "{}!", "m{}"]
    entry.name = draw(st.sampled_from(marks)).format(entry.name)


CHANGES = [sign_of_a_slope, digit_of_a_slope, lost_pair, extra_pair]
CHANGES += [sign_of_the_link, digit_of_the_link, another_link, mark_of_a_mirror_image]


def families_named(name):
    try:
        link = parse_link(name.replace(r"{\cal L}", "L").replace(r"\,", ""))
    except InputError:
        return None
    return RIGHT.get(link) or RIGHT.get(link.inverse)


@pytest.mark.parametrize("change", CHANGES)
# Each change is tried in seven layouts. Most changes of a sign leave no family to put in a record.
@settings(
    max_examples=settings().max_examples // 6,
    suppress_health_check=[*settings().suppress_health_check, HealthCheck.filter_too_much],
)
@given(data=st.data())
def test_no_change_of_meaning_passes(layout, change, data):
    table = data.draw(entries(tex=layout is latex))
    entry = data.draw(st.sampled_from(table))
    change(data.draw, entry)
    # The Hopf link is its own mirror image, and 5/18 is 11/18.
    assume(change in CHANGES[:4] or families_named(entry.name) != RIGHT[entry.link])
    note(file := rendered(data.draw, layout, table))
    assert status(file) != 0
