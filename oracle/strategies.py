"""Hypothesis strategies for links, matrices and paths, for your own tests as well as ours."""

from hypothesis import strategies as st

from oracle.diagrams.chain import minimal_paths
from oracle.diagrams.diagram import D1, DT, INFINITY, Corner, Diagram, Path
from oracle.diagrams.quadrilateral import Matrix, matrix_of
from oracle.diagrams.walks import side_walk, walk
from oracle.errors import InputError
from oracle.links.link import Link, fraction_of

__all__ = [
    "links",
    "matrices",
    "minimal_paths_d1",
    "minimal_paths_dt",
    "side_paths",
    "walks_d1",
    "walks_dt",
]

_POWERS = st.integers(-3, 3) | st.integers(-(10**30), 10**30)
_TURNS = st.lists(st.integers(-5, 5), max_size=30)


def links(max_crossings: int = 20) -> st.SearchStrategy[Link]:
    """Links of either handedness, drawn as continued fractions so that they shrink well."""
    if max_crossings < 2:
        raise InputError("no link has fewer than 2 crossings")

    def link(terms: list[int]) -> Link:
        # At most one more term makes q even. Drop terms from the end until the link fits.
        while True:
            for last in [], [1], [2]:
                p, q = fraction_of(terms + last)
                if q % 2 == 0 and sum(terms + last) <= max_crossings:
                    return Link(p, q)
            terms = terms[:-1]

    terms = st.integers(1, 3) | st.integers(1, max(1, max_crossings // 3))
    lengths = st.integers(0, max_crossings)
    return lengths.flatmap(lambda n: st.lists(terms, min_size=n // 2, max_size=n)).map(link)


def matrices() -> st.SearchStrategy[Matrix]:
    """Elements (a, b, c, d) of G, small and huge: determinant 1, with c even."""
    return st.lists(_POWERS, max_size=8).map(matrix_of)


def walks_dt() -> st.SearchStrategy[Path]:
    """Paths in D_t between any two vertices of D_1. Few of them are minimal."""
    return _walks(DT)


def walks_d1() -> st.SearchStrategy[Path]:
    """Paths in D_1. Few of them are minimal."""
    return _walks(D1)


def side_paths() -> st.SearchStrategy[Path]:
    """Paths in D_t of A and B edges only, as in Lemma 3."""
    return st.builds(lambda start, turns: side_walk(start, turns).path, _corners(), _TURNS)


def minimal_paths_dt(link: Link) -> st.SearchStrategy[Path]:
    """The minimal paths of a link in D_t, drawn without either engine."""
    return _minimal_paths(link, DT)


def minimal_paths_d1(link: Link) -> st.SearchStrategy[Path]:
    """The minimal paths of a link in D_1, drawn without either engine."""
    return _minimal_paths(link, D1)


def _corners() -> st.SearchStrategy[Corner]:
    return st.lists(_POWERS, max_size=6).map(lambda turns: walk(D1, INFINITY, turns).path[-1])


def _walks(diagram: Diagram) -> st.SearchStrategy[Path]:
    return st.builds(lambda start, turns: walk(diagram, start, turns).path, _corners(), _TURNS)


def _minimal_paths(link: Link, diagram: Diagram) -> st.SearchStrategy[Path]:
    paths = minimal_paths(link, diagram)
    return st.integers(0, paths.count - 1).map(paths.nth)
