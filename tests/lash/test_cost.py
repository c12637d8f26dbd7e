import pytest
from hypothesis import given
from hypothesis import strategies as st

from lash import boundary_slopes, work
from lash.cost import PER_CROSSING, continued_fraction

from .strategies import hard_case, link_of, links

HALF_A_MINUTE = 30_000_000


@given(links)
def test_the_continued_fraction_gives_the_link_back(link):
    assert link_of(continued_fraction(*link)) == link


@given(st.lists(st.integers(1, 3) | st.integers(1, 40), min_size=1, max_size=12).map(link_of))
def test_work_pays_for_every_crossing_and_every_family(link):
    estimate, crossings = work(*link), sum(continued_fraction(*link))
    assert type(estimate) is int
    assert estimate - PER_CROSSING * crossings >= len(boundary_slopes(*link).t_families) // 2


@given(links)
def test_a_small_link_is_small_work(link):
    assert work(*link) < 50_000


@pytest.mark.parametrize(
    "terms",
    [
        [20_000],
        [2, 9_999, 2],
        [2, *[1] * 400, 2],
        [765, 840, 291, 1954, 103, 537],
        [100] * 60,
        [101] * 30,
        [50, 77] * 12,
        [5_000, *[1] * 200],
        [2, *[1] * 40, 500, 1, 1, 700, 2, 900, *[1] * 40],
    ],
)
def test_long_links_that_are_easy(terms):
    assert work(*link_of(terms)) <= HALF_A_MINUTE


@pytest.mark.parametrize(
    "terms",
    [
        [200_000],
        [2, 2 * 10**30 - 1, 2],
        [10**4400],
        [3, 1, 2, 2, 1, 3, 3] * 40,
        [51] * 60,
        range(300, 1000, 37),
        range(2, 1400),
    ],
)
def test_links_that_need_too_much_time_or_memory(terms):
    assert work(*link_of(terms)) > HALF_A_MINUTE


def test_work_grows_with_the_hard_case():
    estimates = [work(*hard_case(crossings)) for crossings in (41, 101, 299, 2_999, 18_002)]
    assert estimates == sorted(set(estimates))
    assert estimates[2] <= HALF_A_MINUTE < estimates[3]


@pytest.mark.parametrize("terms", [[2], [100] * 60, [101] * 30, [50, 77] * 12])
def test_the_mirror_image_is_the_same_work(terms):
    p, q = link_of(terms)
    assert work(q - p, q) == work(p, q)


# These record the calibration, one for each regime. They follow from no law: change them only
# together with the constants, after measuring again.
@pytest.mark.parametrize(
    ("terms", "estimate"),
    [
        pytest.param([2, *[1] * 96, 2], 117_581, id="short terms only"),
        pytest.param([3, 1, 2, 2, 1, 3, 3] * 40, 61_312_716, id="memory dominates"),
        pytest.param([765, 840, 291, 1954, 103, 537], 1_347_933, id="long terms, all different"),
        pytest.param([100] * 60, 3_292_285, id="one long value, all even"),
        pytest.param([101] * 30, 8_382_437, id="one long value, odd"),
        pytest.param([50, 77] * 12, 12_600_522, id="two long values"),
        pytest.param([50, 78] * 20, 102_760_346, id="two long values, all even"),
        pytest.param([300, *[100] * 60], 3_381_685, id="one stray among many equal terms"),
        pytest.param([301, *[101] * 60], 1_223_870_092, id="the same, odd"),
        pytest.param([2, *[1] * 40, 500, 700, 700, 700, 2], 1_452_220, id="long and short"),
    ],
)
def test_the_calibration(terms, estimate):
    assert work(*link_of(terms)) == estimate
