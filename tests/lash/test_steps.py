import pytest
from hypothesis import given

from lash import count_paths_d1, count_paths_dt, minimal_paths_d1, minimal_paths_dt
from lash.steps import steps_d1, steps_dt

from .strategies import hard_case, link_of, listable_links

DIAGRAMS = [(steps_dt, minimal_paths_dt), (steps_d1, minimal_paths_d1)]


def paths_from(steps, n):
    _, vertex, following = steps[n]
    if not following:
        return [(vertex,)]
    return [(vertex, *rest) for i in following for rest in paths_from(steps, i)]


@pytest.mark.parametrize(("find_steps", "minimal_paths"), DIAGRAMS)
@given(link=listable_links)
def test_the_steps_spell_the_minimal_paths(find_steps, minimal_paths, link):
    assert sorted(paths_from(find_steps(*link), -1)) == sorted(minimal_paths(*link))


@pytest.mark.parametrize("find_steps", [steps_dt, steps_d1])
@given(link=listable_links)
def test_an_edge_is_one_step_numbered_after_those_that_follow_it(find_steps, link):
    steps = find_steps(*link)
    assert len({(u, v) for u, v, _ in steps}) == len(steps)
    for n, (_, v, following) in enumerate(steps):
        assert all(i < n and steps[i][0] == v for i in following)


@given(listable_links)
def test_the_counts_agree_with_the_listing(link):
    assert count_paths_dt(*link) == len(list(minimal_paths_dt(*link)))
    assert count_paths_d1(*link) == len(list(minimal_paths_d1(*link)))


@pytest.mark.parametrize("count", [count_paths_dt, count_paths_d1])
def test_astronomical_counts_do_not_depend_on_the_end_we_start_from(count):
    p, q = link_of([3, 1, 4, 1, 5, 2, 6] * 9)
    assert count(p, q) == count(pow(p, -1, q), q) > 10**10


def test_the_count_of_the_hard_case():
    assert count_paths_dt(*hard_case(41)) == 1_034_231


def test_a_long_twist_adds_no_path():
    assert count_paths_dt(4 * 600 - 1, 8 * 600) == 6
