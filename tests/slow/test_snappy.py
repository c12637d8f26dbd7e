"""The tests that need SnapPy."""

from fractions import Fraction

import pytest
import snappy

import lash
from oracle.links import rolfsen, thistlethwaite
from oracle.links.census import census
from oracle.links.link import Link
from oracle.links.notation import parse_link
from oracle.snappy import make_proved_slopes, make_thistlethwaite, proved
from oracle.snappy.program import diagram_of, is_torus_link
from oracle.snappy.proving import proved_filling, proved_fillings
from oracle.snappy.tangles import link_of


def rows(table):
    """All but the head, which has SnapPy's version."""
    return [line for line in table.splitlines() if not line.startswith("#")]


def named_links():
    lines = thistlethwaite.FILE.read_text().splitlines()
    return {name: parse_link(name) for name, *_ in (l.split() for l in lines if l.startswith("L"))}


def test_the_table_of_names_is_what_its_script_makes():
    assert rows(make_thistlethwaite.table()) == rows(thistlethwaite.FILE.read_text())


def test_the_table_of_proved_slopes_is_what_its_script_makes():
    assert rows(make_proved_slopes.table()) == rows(proved.FILE.read_text())


def test_the_live_check_passes(linkslopes):
    status, out, _ = linkslopes("verify", "--only", "snappy")
    assert status == 0
    assert "25 links" in out


def test_the_live_check_fails_on_the_wrong_handedness_and_runs_snappy_once(linkslopes, monkeypatch):
    sound = lash.boundary_slopes
    monkeypatch.setattr(lash, "boundary_slopes", lambda p, q: sound(q - p, q))
    before = proved_fillings.cache_info().misses
    status, out, _ = linkslopes("verify", "13/18", "--only", "snappy")
    assert status == 1
    assert "It supports improved" in " ".join(out.split())
    assert proved_fillings.cache_info().misses == before + 1


def test_a_filling_does_not_depend_on_what_came_before():
    link, slope = Link(17, 46), Fraction(-3, 2)
    assert proved_filling(link, slope) in proved.shipped_fillings(link)


def test_the_fraction_is_read_back_from_snappys_diagram():
    for least in census(10):
        for link in least, least.mirror:
            assert link_of(diagram_of(link).PD_code()) in (link, link.inverse)


def test_the_second_method_refuses_the_mirror_image():
    for name, link in named_links().items():
        amphichiral = link.mirror in (link, link.inverse)
        assert make_thistlethwaite.confirms(snappy.Manifold(name), link.mirror) == amphichiral


def test_is_two_bridge_agrees_with_the_table():
    for name, link in named_links().items():
        if not is_torus_link(link):
            p, q = snappy.Manifold(name).is_two_bridge()
            assert Link(-p % q, q) in (link, link.inverse)


@pytest.mark.parametrize("crossings", range(2, rolfsen.MOST_CROSSINGS + 1))
def test_the_sizes_of_rolfsens_table(crossings):
    for components in range(2, 6):
        section = snappy.LinkExteriors(crossings=crossings, num_cusps=components)
        assert rolfsen.SIZES.get((crossings, components), 0) == len(section)
