import pytest

from oracle import parse_link
from oracle.links.census import census, with_mirrors
from oracle.links.notation import read_name
from oracle.links.tables import LINKINFO, LINKINFO_CROSSINGS, ROLFSEN_LINKS, named_links, table_name
from oracle.published.tables import published_rows

pytestmark = pytest.mark.filterwarnings("ignore::oracle.AmbiguousNameWarning")


def test_rolfsen_s_names_are_those_that_the_paper_prints():
    assert {
        row.rolfsen: link for link, row in published_rows().items() if row.rolfsen
    } == ROLFSEN_LINKS


def test_each_mirror_pair_has_one_name_in_linkinfo_for_both_orientations():
    named = {table_name(LINKINFO, link): link for link in with_mirrors(census(LINKINFO_CROSSINGS))}
    del named[None]
    assert 2 * len(named) == 2 * len(list(census(LINKINFO_CROSSINGS))) == len(named_links(LINKINFO))
    for name, link in named.items():
        assert parse_link(name) == parse_link(name.replace("{0}", "{1}")) == link.least


def test_a_bare_name_has_a_note_just_when_the_tables_differ():
    without = set()
    for name, theirs in named_links(LINKINFO).items():
        ours, note = read_name(name[:-3])
        if note:
            assert theirs.is_same_link(ours.mirror)
            assert not theirs.is_same_link(ours)
            assert f"LinkInfo's {name[:-3]} is its mirror image, {theirs}," in note
        else:
            assert theirs == ours
            without |= set() if ours.is_same_link(ours.mirror) else {name[:-3]}
    assert without == {"L4a1", "L5a1"}
