import pytest
from hypothesis import given

from oracle import parse_link, strategies
from oracle.links.census import census, with_mirrors
from oracle.links.link import Link
from oracle.links.names import (
    LINKINFO,
    ROLFSEN,
    THISTLETHWAITE,
    Names,
    names_of_link,
    naming_lines,
    why_the_names_differ,
)
from oracle.links.notation import MOST_DIGITS, read_name
from oracle.published import published_rows

pytestmark = pytest.mark.filterwarnings("ignore::oracle.AmbiguousNameWarning")


def require_true_names(link):
    same, mirror = names_of_link(link)
    assert {parse_link(name) for name in same} <= {link, link.inverse}
    assert {parse_link(name) for name in mirror} <= {link.mirror, link.mirror.inverse}
    assert len({str(link), *same, *mirror}) == 1 + len(same) + len(mirror)
    assert (mirror == ()) == ((link.p**2 + 1) % link.q == 0)


def test_the_whitehead_link():
    assert names_of_link(Link(3, 8)) == Names(
        ("[0,2,1,2]", "C(2,1,2)", "b(8,3)", "5^2_1", "L5a1"), ("5/8",)
    )


def test_the_two_tables_can_name_mirror_images():
    assert names_of_link(Link(1, 4)) == Names(("[0,4]", "C(4)", "b(4,1)", "4^2_1"), ("3/4", "L4a1"))
    assert names_of_link(Link(3, 4)) == Names(
        ("[0,1,3]", "C(1,3)", "b(4,3)", "L4a1"), ("1/4", "4^2_1")
    )


def test_an_amphichiral_link_has_all_its_names_as_its_own():
    assert names_of_link(Link(7, 10)) == Names(
        ("3/10", "[0,1,2,3]", "C(1,2,3)", "b(10,7)", "6^2_2", "L6a2"), ()
    )
    assert names_of_link(Link(1, 2)) == Names(("[0,2]", "C(2)", "b(2,1)", "2^2_1", "L2a1"), ())


def test_every_fraction_in_the_tables_range_finds_its_table_names():
    for least in census(THISTLETHWAITE.crossings):
        for link in {least, least.inverse, least.mirror, least.mirror.inverse}:
            require_true_names(link)
            found = sum(names_of_link(link), ())
            assert sum(name.startswith(f"L{link.crossings}a") for name in found) == 1
            assert sum("^" in name for name in found) == (link.crossings <= 9)


def test_the_table_has_no_other_links():
    rows = [line for line in THISTLETHWAITE.file.read_text().splitlines() if line.startswith("L")]
    assert len(rows) == len(list(census(THISTLETHWAITE.crossings)))


@given(strategies.links(200))
def test_every_name_reads_back_as_claimed(link):
    require_true_names(link)


def test_names_are_written_for_numbers_of_any_length():
    link = Link(1, 10 ** (2 * MOST_DIGITS))
    assert {parse_link(name, limit=False) for name in names_of_link(link).same} == {link}


def test_linkinfos_name_is_given_where_it_is_not_snappys():
    assert list(naming_lines(Link(7, 12))) == [
        "Also named: C(1,1,2,2), b(12,7), L6a1{0}",
        "Mirror image: 5/12, 6^2_3, L6a1",
    ]
    assert list(naming_lines(Link(5, 12)))[1] == "Mirror image: 7/12, L6a1{0}"


def test_the_names_are_explained_just_where_a_note_says_that_the_tables_differ():
    for link in with_mirrors(census(LINKINFO.crossings)):
        name = THISTLETHWAITE.name_of(link) or THISTLETHWAITE.name_of(link.mirror)
        tables_differ = read_name(name).note is not None
        assert ("{0}" in "".join(naming_lines(link))) == tables_differ
        assert (name in (why_the_names_differ(link) or "")) == tables_differ


def test_rolfsen_s_names_are_those_that_the_paper_prints():
    assert {
        row.rolfsen: link for link, row in published_rows().items() if row.rolfsen
    } == ROLFSEN.links


def test_each_mirror_pair_has_one_name_in_linkinfo_for_both_orientations():
    named = {LINKINFO.name_of(link): link for link in with_mirrors(census(LINKINFO.crossings))}
    del named[None]
    assert 2 * len(named) == 2 * len(list(census(LINKINFO.crossings))) == len(LINKINFO.links)
    for name, link in named.items():
        assert parse_link(name) == parse_link(name.replace("{0}", "{1}")) == link.least


def test_a_bare_name_has_a_note_just_when_the_tables_differ():
    without = set()
    for name, theirs in LINKINFO.links.items():
        ours, note = read_name(name[:-3])
        if note:
            assert theirs.is_same_link(ours.mirror)
            assert not theirs.is_same_link(ours)
            assert f"LinkInfo's {name[:-3]} is its mirror image, {ours.mirror}," in note
        else:
            assert theirs == ours
            without |= set() if ours.is_same_link(ours.mirror) else {name[:-3]}
    assert without == {"L4a1", "L5a1"}
