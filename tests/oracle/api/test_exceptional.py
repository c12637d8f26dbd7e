import json
from fractions import Fraction

import pytest
from hypothesis import given

from oracle import (
    DiscrepancyError,
    boundary_slopes,
    build_surface,
    census,
    exceptional,
    find_surfaces,
)
from oracle.published import link_k
from oracle.strategies import links
from tests.faults import FAULTS
from tests.oracle.latex import compiled, in_an_article
from tests.oracle.schemas import validator
from tests.support import hard_link, words

SCHEMA = validator("exceptional.json")
LINKS = ["1/2", "5/6", "3/8", "3/10", "13/34", str(hard_link(299)), str(link_k(10**30))]


def record_of(linkslopes, link):
    return json.loads(linkslopes("exceptional", link, "--format", "json").out)


@pytest.mark.parametrize(
    ("link", "spheres", "tori", "one_cusp"),
    [
        ("3/8", "-6,-1 -4,-2 -3,-3", "-5,-4/3 -7/2,-5/2 0,0 1,4 2,2", "-4 0"),
        ("3/10", "-1,1 0,0", "-3,-3 -2,3/2 -3/2,2 -1/2,1/2 3,3", "-2 2"),
        ("13/34", "", "", ""),
    ],
)
def test_lists_that_regina_confirms(link, spheres, tori, one_cusp, linkslopes):
    record = record_of(linkslopes, link)
    assert record["spheres"] == [pair.split(",") for pair in spheres.split()]
    assert record["tori"] == [pair.split(",") for pair in tori.split()]
    assert record["one_cusp_tori"] == one_cusp.split()


def test_each_surface_can_be_built_and_caps_to_what_its_list_says():
    for found in (exceptional(link) for link in census(9) if not link.is_torus):
        for entry, surface in found.surfaces.items():
            (built,) = build_surface(surface.path, surface.weights, surface.branching).components
            assert built == surface[:5]
            assert surface in find_surfaces(found.link, *surface.slopes)
            if entry in found.one_cusp_tori:  # Tubes do not change χ.
                assert (surface.slopes[0], built.euler + built.curves[0]) == (entry, 0)
            else:
                capped = built.euler + sum(built.curves)
                assert surface.slopes == entry
                assert capped in (1, 2) if entry in found.spheres else capped == 0


@given(links(30).filter(lambda link: not link.is_torus))
def test_the_mirror_image_has_the_opposite_slopes_and_the_other_fraction_the_same(link):
    ours, same, mirror = map(exceptional, (link, link.inverse, link.mirror))
    for key in "spheres", "tori":
        assert getattr(same, key) == getattr(ours, key)
        assert {(-b, -a) for a, b in getattr(mirror, key)} == set(getattr(ours, key))
    assert same.one_cusp_tori == ours.one_cusp_tori == tuple(-x for x in mirror.one_cusp_tori[::-1])


def test_a_long_twist_is_no_obstacle():
    for k in 3, 10**30:
        found = exceptional(link_k(k))
        assert (found.spheres, found.one_cusp_tori) == ((), (0,))
        assert found.tori == ((-4, -1), (-2, -2), (0, 0), (1, 4), (2, 2))


@pytest.mark.parametrize("link", LINKS, ids=lambda link: link[:10])
def test_json_follows_its_schema(link, linkslopes):
    SCHEMA.validate(record := record_of(linkslopes, link))
    for key, surfaces in record.get("surfaces", {}).items():
        slopes = [each["slopes"][0] if "cusp" in key else each["slopes"] for each in surfaces]
        assert slopes == record[key]


@pytest.mark.parametrize(
    ("link", "fact"), [("1/2", "genus at most 1"), ("1/4", "slope -2 "), ("5/6", "slope 3 ")]
)
def test_a_torus_link_gets_its_own_statement_and_no_lists(link, fact, linkslopes):
    text, record = words(linkslopes("exceptional", link).out), record_of(linkslopes, link)
    assert fact in record["statement"] in text
    assert "Proved" not in text
    assert not {"spheres", "tori", "one_cusp_tori"} & record.keys()
    assert exceptional(link).spheres is None


def test_latex_compiles_with_no_macro_of_ours(linkslopes, tmp_path):
    pasted = "".join(linkslopes("exceptional", k, "--format=latex-fragment").out for k in LINKS[:5])
    assert r"$(-6, -1)$ & $\textrm{projective plane}$" in pasted
    assert "Overfull" not in compiled(in_an_article(pasted), tmp_path)


def test_in_python_and_a_notebook():
    found = exceptional(boundary_slopes("3/8"))
    assert found.surfaces[Fraction(-7, 2), Fraction(-5, 2)].weights == (4, 4)
    assert repr(found).startswith("3/8 = ")
    assert r"\textrm{Klein bottle}" in found._repr_latex_()


def test_no_answer_is_given_if_the_engines_differ_on_a_path(monkeypatch):
    FAULTS["flipped-d"].plant(monkeypatch)
    with pytest.raises(DiscrepancyError, match="Table 1, row D"):
        exceptional("3/8")


@pytest.mark.parametrize(("link", "asked"), [("3/8", True), (str(hard_link(41)), False)])
def test_it_says_cross_checked_only_if_the_engines_were_asked(link, asked, linkslopes):
    record = record_of(linkslopes, link)
    assert (record["cross_checked"], bool(record["engines"])) == (asked, asked)
    assert asked or "cross-checked" not in linkslopes("exceptional", link).out.lower()


def test_none_takes_three_lines_and_no_caveat(linkslopes):
    name, answer, closing = linkslopes("exceptional", "317/866").out.splitlines()
    assert name == "317/866 = [0,2,1,2,1,2,1,2,3,2], 16 crossings"
    assert answer.startswith("No filling along finite slopes")
    assert closing.startswith("Proved")
    assert "Atoroidal Seifert spaces" in closing


def test_what_is_proved_observed_and_left_out_are_kept_apart(linkslopes):
    *body, closing = linkslopes("exceptional", "3/8").out.splitlines()
    assert "Floyd and Hatcher" in closing
    for text in " ".join(body), record_of(linkslopes, "3/8")["statement"]:
        assert "not proved" in text
        assert "Atoroidal Seifert spaces" in text


def test_a_pair_is_not_said_to_be_toroidal_for_having_a_toroidal_slope(linkslopes):
    # One cusp of 3/8 filled along -4 is toroidal, but (-4, -3) is a lens space.
    text = words(linkslopes("exceptional", "3/8").out)
    assert "may or may not" in text
    assert "any pair" not in text


@pytest.mark.parametrize(("link", "has_tubes"), [("5/16", True), ("13/34", False)])
def test_tubes_are_explained_only_where_a_surface_has_them(link, has_tubes):
    text = repr(exceptional(link))
    assert ("with tubes" in text) == ("Tubes join" in text) == has_tubes


def test_no_answer_is_given_if_the_search_and_the_closed_forms_differ(monkeypatch, linkslopes):
    monkeypatch.setattr("oracle.fillings.exceptional.MOST_D", 1)
    ran = linkslopes("exceptional", "3/10")
    assert (ran.status, ran.out) == (1, "")
    assert "closed forms do not agree" in words(ran.err)
