"""Minimal paths from 1/0 to p/q.

Section 6: "One begins by finding all minimal paths in D_0 and D_1. These determine the minimal
paths in D_t."

As t → 0 the vertex m(e, o) slides to e, and as t → 1 to o. So a vertex of D_t is a pair of limits,
one in D_0 and one in D_1, and an edge moves just one of the two: B and D the first, A and C the
second. A minimal path in D_t is thus a minimal path in D_0 and one in D_1, taking turns. Few pairs
of paths fit together, so they are matched a step at a time, while each set is still a graph.
"""

from collections.abc import Iterator
from functools import partial
from typing import Literal

from .chain import Diagram, diagram
from .graph import Graph, explore, walks
from .link import check_link
from .path import PathD1, PathDt
from .vertex import INFINITY, Corner, Vertex, is_side

Step = tuple[Corner, Corner]  # the last edge of a path so far, which decides where it may go next
Steps = tuple[Step, Step]  # the last in D_0 and the last in D_1

START: Step = (INFINITY, INFINITY)  # a step that stays put stands for no edge yet


def minimal_paths_d1(p: int, q: int) -> Iterator[PathD1]:
    """The minimal paths in D_1 from 1/0 to p/q, one at a time; ValueError for a non-link."""
    check_link(p, q)
    return walks(minimal_steps(p, q, t=1), lambda step: step[1])


def minimal_paths_dt(p: int, q: int) -> Iterator[PathDt]:
    """The minimal paths in D_t from 1/0 to p/q, one at a time; ValueError for a non-link."""
    check_link(p, q)
    return walks(combine(minimal_steps(p, q, t=0), minimal_steps(p, q, t=1)), vertex_reached)


def minimal_steps(p: int, q: int, t: Literal[0, 1]) -> Graph[Step]:
    """The graph whose walks are the minimal paths in D_0 or D_1."""
    return explore(START, partial(next_steps, diagram(p, q, t)), lambda step: step[1] == (p, q))


def next_steps(neighbours: Diagram, step: Step) -> list[Step]:
    """The steps that keep a path minimal: no two consecutive edges lie in one triangle."""
    u, v = step
    onward = neighbours[v] if u == v else neighbours[v] - neighbours[u] - {u}
    return [(v, w) for w in sorted(onward)]


def combine(d0: Graph[Step], d1: Graph[Step]) -> Graph[Steps]:
    """The graph whose walks are the paths in D_t made of a walk of d0 and a walk of d1."""

    def successors(steps: Steps) -> list[Steps]:
        step0, step1 = steps
        turns = [(step, step1) for step in d0[step0]] + [(step0, step) for step in d1[step1]]
        return [turn for turn in turns if fit(*turn)]

    return explore((START, START), successors, lambda steps: not (d0[steps[0]] or d1[steps[1]]))


def vertex_reached(steps: Steps) -> Vertex:
    """The vertex of D_t whose limits are the ends of the two steps."""
    (_, v0), (_, v1) = steps
    return (v0,) if v0 == v1 else (v0, v1)


def fit(step0: Step, step1: Step) -> bool:
    """Whether the steps end at the two limits of one vertex, and keep the D_t path minimal."""
    (u0, v0), (u1, v1) = step0, step1
    if v0 == v1:
        return True
    # Each triangle of D_t survives in D_0 or in D_1, which has already ruled on it. A rectangle
    # survives in neither: two of its edges in a row are the two diagonals of one quadrilateral.
    diagonals = u0 != v0 and u1 != v1 and is_side(u0, u1) and is_side(u0, v1) and is_side(v0, u1)
    return is_side(v0, v1) and not diagonals
