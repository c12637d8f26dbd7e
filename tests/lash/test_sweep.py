from itertools import pairwise, product

import pytest
from hypothesis import given
from hypothesis import strategies as st

from lash import minimal_paths_dt
from lash.steps import steps_dt
from lash.sweep import Sweep, span

from .strategies import links


@st.composite
def weighted_links(draw):
    """Steps with weights that owe nothing to Table 1, and the sum along each listed path."""
    link, random = draw(links), draw(st.randoms(use_true_random=True))
    size = draw(st.sampled_from([1, 5, 10**6]))
    steps = steps_dt(*link)
    weight = {(u, v): (random.randint(-size, size), random.randint(-2, 2)) for u, v, _ in steps}
    totals = {
        path: tuple(map(sum, zip(*map(weight.get, pairwise(path[:1] + path)), strict=True)))
        for path in minimal_paths_dt(*link)
    }
    return steps, list(weight.values()), totals


@given(weighted_links())
def test_span(weighted):
    steps, weights, totals = weighted
    sums = [x for x, _ in totals.values()]
    assert span(steps, [x for x, _ in weights]) == range(min(sums), max(sums) + 1)


@given(weighted_links())
def test_totals(weighted):
    steps, weights, totals = weighted
    assert Sweep(steps, weights).totals() == sorted(set(totals.values()))


@given(weighted_links())
def test_a_total_has_a_witness_and_nothing_else_does(weighted):
    steps, weights, totals = weighted
    sweep, reached = Sweep(steps, weights), set(totals.values())
    for (x, y), dx, dy in product(reached, (-1, 0, 1), (-1, 0, 1)):
        point = x + dx, y + dy
        path = sweep.witness(point)
        assert totals[path] == point if point in reached else path is None


@given(weighted_links())
def test_a_point_outside_the_box_is_not_taken_for_one_that_packs_alike(weighted):
    steps, weights, totals = weighted
    width = len(span(steps, [y for _, y in weights]))
    sweep = Sweep(steps, weights)
    assert all(sweep.witness((x - 1, y + width)) is None for x, y in totals.values())


def test_every_step_needs_a_weight():
    steps = steps_dt(3, 8)
    with pytest.raises(ValueError, match="shorter"):
        span(steps, [0] * (len(steps) - 1))


def test_a_weight_that_lacks_a_coordinate_is_refused():
    steps = steps_dt(3, 8)
    with pytest.raises(ValueError, match="shorter"):
        Sweep(steps, [(0, 0)] * (len(steps) - 1) + [(0,)])
