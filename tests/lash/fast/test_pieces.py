from itertools import pairwise

import pytest

from lash import count_paths_d1, count_paths_dt, minimal_paths_d1, minimal_paths_dt
from lash.fast.pieces import END, START, passages, vertices
from lash.matrix import IDENTITY
from lash.path import glue
from lash.quadrilateral import chain, regions_d1, regions_dt, route_to

from ..support import LINKS, hard_case, link_of

DIAGRAMS = [
    (regions_dt, minimal_paths_dt, count_paths_dt),
    (regions_d1, minimal_paths_d1, count_paths_d1),
]


@pytest.mark.parametrize("regions", [regions_dt, regions_d1])
def test_no_minimal_path_in_q_leaves_a_side_and_returns_to_it(regions):
    """The finite check on which the cutting into pieces rests. See docs/proofs/sweep.md."""
    diagram = glue(regions(IDENTITY))
    neighbours = {h for link in LINKS for h in route_to(*link)}
    assert len(neighbours) == 4
    for h in neighbours:
        side = set(diagram) & set(vertices(regions, h))
        edges = [(u, v) for u in side for v in diagram[u] if v not in side]
        assert edges
        for _ in diagram:
            assert not any(v in side for _, v in edges)
            edges = [
                (v, w) for u, v in edges for w in diagram[v] if not diagram[u][v] & diagram[v][w]
            ]
        assert not edges


def test_the_sample_links_pass_through_a_quadrilateral_in_every_way():
    # The chain may start by either of two moves, and each move may be followed by three others.
    ways = {pair for link in LINKS for pair in pairwise([None, *route_to(*link), None])}
    assert len(ways) == 1 + 2 + 4 * 3 + 4


@pytest.mark.parametrize(("regions", "minimal_paths", "count_paths"), DIAGRAMS)
def test_the_pieces_join_up_to_the_minimal_paths(regions, minimal_paths, count_paths):
    for link in LINKS:
        route = route_to(*link)
        paths = [(vertices(regions, IDENTITY)[:1], START)]
        for g, passage in zip(chain(route), passages(regions, route), strict=True):
            here = vertices(regions, g)
            assert {end for _, end in paths} == {piece.start for piece in passage.pieces}
            paths = [
                (path[:-1] + tuple(here[place] for place in piece.places), piece.end)
                for path, end in paths
                for piece in passage.pieces
                if piece.start == end
            ]
        assert sorted(paths) == sorted((path, END) for path in minimal_paths(*link))
        assert count_paths(*link) == len(paths)


@pytest.mark.parametrize("count", [count_paths_dt, count_paths_d1])
def test_astronomical_counts_do_not_depend_on_the_end_we_start_from(count):
    p, q = link_of([3, 1, 4, 1, 5, 2, 6] * 9)
    assert count(p, q) == count(pow(p, -1, q), q) > 10**10


def test_the_count_of_the_hard_case():
    assert count_paths_dt(*hard_case(41)) == 1_034_231


def test_a_long_twist_adds_no_path():
    assert count_paths_dt(4 * 600 - 1, 8 * 600) == 6
