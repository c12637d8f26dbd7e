from collections import Counter
from functools import partial

import pytest

from oracle.api.detect import detect
from oracle.api.show import boundary_slopes
from oracle.checks import character_variety
from oracle.eigenvalues import records
from oracle.eigenvalues.curves import MIDPOINTS, Curve
from oracle.engines import paths
from oracle.errors import DiscrepancyError, LimitError
from oracle.links.group import exponents
from oracle.links.link import Link
from oracle.published import published_rows


@pytest.fixture
def replace_formula(monkeypatch):
    """Replace a function that the prediction uses, with no prediction remembered across it."""
    character_variety._prediction.cache_clear()
    yield partial(monkeypatch.setattr, character_variety)
    character_variety._prediction.cache_clear()


def test_the_whitehead_link():
    detection = detect("5^2_1")
    assert (detection.link, detection.computed) == (Link(3, 8), True)
    assert detection.families == (
        ((-4, 0, -2), 1, False),
        ((0, -2, -2), 1, False),
        ((0, 0, 0), 0, True),
        ((0, 2, 0), 1, False),
        ((-3, 1), 2, False),
    )
    assert detect(boundary_slopes("3/8")) == detection


def test_the_published_links_have_60_fibres_and_the_numbers_of_their_records():
    fibres = 0
    for link in published_rows():
        record, found = records.record_of(link), Counter()
        for (x, y, *z), points, fibre in detect(link).families:
            fibres += fibre
            # The diagonal representations have L₁ = M₂^lk and L₂ = M₁^lk.
            assert not fibre or (x, abs(y), *z) == (0, abs(sum(exponents(link)[::2])), 0)
            if z:
                found[3 * x + 2 * y, 3 * y + 2 * z[0]] += points
            else:
                assert record[MIDPOINTS][x, x] == points
        assert +found == record[Curve(3, 2)]
    assert fibres == 60


def test_past_the_table_the_numbers_are_a_prediction_until_they_are_computed():
    predicted, computed = detect("3/34"), detect("3/34", compute=True)
    assert (predicted.computed, computed.computed) == (False, True)
    assert predicted.families == computed.families
    assert "conjecture" in str(predicted)
    assert "conjecture" not in str(computed)


def test_a_huge_denominator_with_few_paths_is_predicted():
    detection = detect("[100,100,100,100,100]")
    points = sum(each.ideal_points for each in detection.families if len(each.family) == 3)
    assert points == detection.link.q // 2 - 1


def test_a_contradicted_prediction_is_a_discrepancy(replace_formula):
    def moved(path, alpha):
        return {0: character_variety.path_w(character_variety.D1, path) // 2}

    replace_formula("offsets", moved)
    assert not detect("3/34").computed
    with pytest.raises(
        DiscrepancyError, match=r"3/34 is contradicted.* misses \d+ with the slopes"
    ):
        detect("3/34", compute=True)


def test_values_of_w_that_do_not_add_up_are_a_discrepancy(replace_formula):
    replace_formula("path_w", lambda diagram, path: 2)
    with pytest.raises(DiscrepancyError, match="has 6 in place of 14"):
        detect("1/14")


def test_too_many_paths_are_refused_unless_the_limit_is_lifted(monkeypatch):
    with pytest.raises(LimitError, match=r"too many minimal paths to list.*limit=False"):
        detect("102334155/267914296")
    monkeypatch.setattr(paths, "MOST_PATHS_TIMES_CROSSINGS", 10)
    assert len(detect("3/34", limit=False).families) == boundary_slopes("3/34").families.size


def test_a_large_result_prints_briefly_and_is_typeset():
    detection = detect("[2,1,1,1,1,1,1,1,1,1,1,1,1,1,2]")
    assert len(detection.families) > 60
    assert len(repr(detection).splitlines()) < 40
    assert "Shortened" in repr(detection)
    assert r"(0, 0) & 0 & \textrm{fibre}" in detect("3/8")._repr_latex_()


def test_a_contradiction_has_status_1_and_no_answer(linkslopes, replace_formula):
    replace_formula("offsets", lambda path, alpha: {})
    ran = linkslopes("detect", "1/14", "--compute")
    assert (ran.status, ran.out) == (1, "")
    assert "counterexample" in ran.err
