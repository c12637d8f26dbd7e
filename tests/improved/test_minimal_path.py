from itertools import groupby, islice, pairwise, product

import pytest
from hypothesis import given

from improved import minimal_paths_d1, minimal_paths_dt
from improved.chain import chain

from .section_5 import gamma_5_limit, table_2
from .strategies import closed, continued_fraction, links, regions, triangles


def by_definition(link, faces, start, end):
    """Every path in the chain with no two consecutive edges in one face."""
    faces = [face for quadrilateral in chain(*link) for face in faces(*quadrilateral)]
    in_one_face = {triple for face in faces for triple in product(face, repeat=3)}
    neighbours = {v: set() for face in faces for v in face}
    for u, v in (edge for face in faces for edge in pairwise(closed(face))):
        neighbours[u].add(v)
        neighbours[v].add(u)

    def extend(path):
        if path[-1] == end:
            yield path
        for w in neighbours[path[-1]]:
            if (*path[-2:], w) not in in_one_face:
                yield from extend((*path, w))

    return sorted(extend((start,)))


@pytest.mark.parametrize("k", [1, 2, 3, 7])
def test_table_2(k):
    expected = [path for i, path in table_2(k).items() if (i, k) != (4, 1)]
    assert sorted(minimal_paths_dt(4 * k - 1, 8 * k)) == sorted(expected)
    assert gamma_5_limit(k) in minimal_paths_d1(4 * k - 1, 8 * k)


@given(links)
def test_combining_finds_each_minimal_path_of_dt_once(link):
    assert sorted(minimal_paths_dt(*link)) == by_definition(link, regions, ((1, 0),), (link,))


@given(links)
def test_each_minimal_path_of_d1_is_found_once(link):
    assert sorted(minimal_paths_d1(*link)) == by_definition(link, triangles, (1, 0), link)


@given(links)
def test_minimal_paths_collapse_to_minimal_paths(link):
    limits = {tuple(v for v, _ in groupby(m[-1] for m in path)) for path in minimal_paths_dt(*link)}
    assert limits <= set(minimal_paths_d1(*link))


@pytest.mark.parametrize("minimal_paths", [minimal_paths_dt, minimal_paths_d1])
def test_the_first_paths_of_a_link_with_101_crossings_come_without_the_rest(minimal_paths):
    link = continued_fraction([2, *[1] * 97, 2])
    assert len(set(islice(minimal_paths(*link), 5))) == 5


def test_a_path_may_have_more_edges_than_python_has_levels_of_recursion():
    assert max(map(len, minimal_paths_d1(1, 1200))) == 1201
    assert len(list(minimal_paths_dt(1, 1200))) == 3
