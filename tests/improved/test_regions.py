from itertools import pairwise

import pytest
from hypothesis import given

from improved import regions_d1, regions_dt
from improved.regions import push_across_s0
from improved.vertex import is_side

from .section_5 import gamma_5_limit, sigma_1, sigma_2, table_2
from .strategies import paths, triangles


@pytest.mark.parametrize("k", [1, 2, 5])
def test_section_5_deforms_sigma_1_into_gamma_1_to_gamma_5(k):
    for i, r0, r4 in (1, 0, 0), (2, 2, 1), (3, 2, 1), (4, 4, 2), (5, 4 + 2 * k - 1, 2):
        regions = regions_dt(table_2(k)[i])
        assert dict(regions.counts) == {"R0": r0, "R1": 2, "R4": r4}
        assert (regions.pushed, regions.k) == (sigma_1(k), 3)


@pytest.mark.parametrize("k", [1, 2, 5])
def test_section_5_deforms_sigma_2_into_gamma_6(k):
    regions, n = regions_dt(table_2(k)[6]), 2 * k - 1
    assert (regions.k, dict(regions.counts)) == (-1, {"R0": n, "R1": 2 * n, "R4": n})


@pytest.mark.parametrize("k", [1, 2, 5])
def test_section_5_deforms_sigma_2_into_the_limit_of_gamma_5(k):
    regions = regions_d1(gamma_5_limit(k))
    assert (regions.k, dict(regions.counts)) == (-1, {"S0": k, "S1": k - 1})


def test_the_proof_of_theorem_6_crosses_s0_in_both_senses():
    # This pushes the path to 1/0, 0/1, 1/2, 1/3, 3/8, 2/5, 1/2, 3/7, 7/16.
    assert push_across_s0(gamma_5_limit(2)) == (-3, 2, 1)
    assert push_across_s0(((0, 1), (1, 2))) == (-1, 0, 0)


def test_a_path_of_a_edges_stays_where_it_is():
    assert regions_d1(sigma_2(1)) == (-1, (("S0", 0), ("S1", 0)), ((),) * 4, sigma_2(1))


@given(paths(), paths(triangles))
def test_a_pushed_path_keeps_to_the_sides(path_dt, path_d1):
    for regions in regions_dt(path_dt), regions_d1(path_d1):
        assert all(is_side(u, v) or is_side(v, u) for u, v in pairwise(regions.pushed))


@given(paths())
def test_only_c_and_d_edges_cross_regions(path):
    diagonal = [len(u) == len(v) for u, v in pairwise(path)]
    assert [bool(across) for across in regions_dt(path).crossed] == diagonal


def test_a_path_that_starts_at_an_m_is_pushed_only_to_the_corners_that_it_reaches():
    e, o = (1, 2), (0, 1)
    assert regions_dt([(e, o)]).pushed == ()
    assert regions_dt([(e, o), (o,)]).pushed == (o,)
