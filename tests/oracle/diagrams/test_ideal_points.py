"""The conjectures about the number W hold on small links."""

from itertools import groupby, pairwise

from hypothesis import given

from oracle.diagrams import D1, DIAGRAMS, DT
from oracle.diagrams.chain import minimal_paths
from oracle.diagrams.ideal_points import offsets, path_w
from oracle.eigenvalues.curves import insides
from oracle.links.link import Link
from oracle.strategies import links
from oracle.thurston_norm.alexander import alexander


def values_of_w(link, diagram):
    return sorted(path_w(diagram, path) for path in minimal_paths(link, diagram))


def test_w_on_the_paths_of_the_whitehead_link():
    assert values_of_w(Link(3, 8), DT) == [1, 1, 2, 2, 2]
    assert values_of_w(Link(3, 8), D1) == [1, 1, 2, 4]


@given(links(max_crossings=13))
def test_the_numbers_w_add_up_to_q_and_only_two_are_odd(link):
    for diagram in DIAGRAMS:
        found = values_of_w(link, diagram)
        assert sum(found) == link.q
        assert sum(w % 2 for w in found) == 2


@given(links(max_crossings=13))
def test_there_is_a_path_with_w_1_for_each_class_that_fibres(link):
    for diagram, alpha in (DT, 2), (D1, 1):
        fibred = [sign for sign in (1, -1) if alexander(link, alpha, sign).fibred]
        assert values_of_w(link, diagram).count(1) == len(fibred)


@given(links(max_crossings=13))
def test_a_paths_ideal_points_lie_symmetrically_about_its_midpoint(link):
    for path in minimal_paths(link, D1):
        spread = offsets(path, 9)
        assert sum(spread.values()) == path_w(D1, path) // 2
        assert all(spread[d] == spread[-d] for d in spread)


def test_a_wide_turn_may_separate_two_c_edges():
    path = (1, 0), (0, 1), (1, 3), (4, 11), (11, 30)
    assert offsets(path, 3) == {5: 1, -5: 1, 4: 1, -4: 1, 0: 2}


def test_the_first_links_with_one_and_two_runs_of_c_edges_are_sampled_near_enough_the_ends():
    for link, most in (Link(3, 8), 1), (Link(31, 80), 2):
        kinds = ([u[1] * v[1] % 2 for u, v in pairwise(path)] for path in minimal_paths(link, D1))
        assert max(sum(kind for kind, _ in groupby(path)) for path in kinds) == most
        assert insides(link).alpha == most + 1
