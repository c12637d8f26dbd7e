"""Hypothesis strategies for links, patterns, matrices and paths, for your tests and ours."""

from itertools import product

from hypothesis import strategies as st

from oracle.diagrams import D1, DT, INFINITY, Corner, Diagram, Path
from oracle.diagrams.chain import Matrix, matrix_of, minimal_paths
from oracle.diagrams.walks import side_walk, walk
from oracle.errors import InputError
from oracle.links.link import Link, fraction_of
from oracle.patterns.reading import letters_of, read_pattern
from oracle.slopes.writing import written_sum

__all__ = [
    "links",
    "matrices",
    "minimal_paths_d1",
    "minimal_paths_dt",
    "patterns",
    "side_paths",
    "walks_d1",
    "walks_dt",
]

# Hypothesis also draws the numbers from 100 up that it finds in the loaded source files. So that a
# seed repeats whatever is loaded, huge numbers are built from small ones.
_DIGITS = st.integers(-9, 9)
_HUGE = st.builds(lambda a, power, b: a * 10**power + b, _DIGITS, st.integers(1, 30), _DIGITS)
_POWERS = st.integers(-3, 3) | _HUGE
_TURN = st.integers(-5, 5)
_TURNS = st.lists(_TURN, max_size=30) | st.lists(_TURN, min_size=12, max_size=30)
_LETTERS = "kmnab"


def links(max_crossings: int = 20) -> st.SearchStrategy[Link]:
    """Draw links of either handedness, some with many short twists and some with long ones.

    The crossing number is drawn first, and any other draws give a link with that number. So
    hypothesis can lower it by itself, and shrinks a failing link to few crossings.
    """
    if max_crossings < 2:
        raise InputError("no link has fewer than 2 crossings")
    crossings = st.integers(2, max_crossings).filter(lambda n: n != 3)  # No link has 3.
    terms = st.just(1) | st.just(2) | st.just(3) | st.integers(1, max_crossings)
    repeats = st.integers(1, min(1 + max_crossings // 6, 50))
    return st.builds(_link, crossings, st.booleans(), st.lists(terms), repeats)


def patterns(max_letters: int = 2) -> st.SearchStrategy[str]:
    """Draw patterns for `formulas`, as text. Each gives a link for some values of its letters.

    Most are continued fractions, whose terms have either sign and may be subtracted. The others are
    fractions and torus links. Each further letter makes `formulas` about ten times slower.
    """
    if not 1 <= max_letters <= len(_LETTERS):
        raise InputError(f"max_letters must be from 1 to {len(_LETTERS)}")
    with_a_letter = _linear(_LETTERS[:max_letters], most=3)
    terms = st.lists(with_a_letter | st.integers(-4, 4).map(str), min_size=1, max_size=5)
    added = terms.map(lambda each: f"[{','.join(each)}]")
    subtracted = added.map("{}^-".format)
    fractions = st.builds("({})/({})".format, _linear("k", most=4), _linear("k", most=8))
    torus_links = with_a_letter.map("T(2,{})".format)
    return st.one_of(added, subtracted, fractions | torus_links).filter(_has_a_link)


def matrices() -> st.SearchStrategy[Matrix]:
    """Draw elements (a, b, c, d) of G, small and huge: determinant 1, with c even."""
    return st.lists(_POWERS, max_size=8).map(matrix_of)


def walks_dt() -> st.SearchStrategy[Path]:
    """Draw paths in D_t between any two vertices of D_1. Few of them are minimal."""
    return _walks(DT)


def walks_d1() -> st.SearchStrategy[Path]:
    """Draw paths in D_1. Few of them are minimal."""
    return _walks(D1)


def side_paths() -> st.SearchStrategy[Path]:
    """Draw paths in D_t of A and B edges only, as in Lemma 3."""
    return st.builds(lambda start, turns: side_walk(start, turns).path, _corners(), _TURNS)


def minimal_paths_dt(link: Link) -> st.SearchStrategy[Path]:
    """Draw the minimal paths of a link in D_t, without either engine."""
    return _minimal_paths(link, DT)


def minimal_paths_d1(link: Link) -> st.SearchStrategy[Path]:
    """Draw the minimal paths of a link in D_1, without either engine."""
    return _minimal_paths(link, D1)


def _link(crossings: int, mirrored: bool, pattern: list[int], repeats: int) -> Link:
    """Return a link with so many crossings, whose continued fraction repeats the pattern.

    It has those terms that fit, after a first term that takes the rest of the crossings.
    """
    terms: list[int] = []
    for term in pattern * repeats:
        if sum(terms) + term < crossings:
            terms.append(term)
    while True:
        # An ending must make q even. With no terms, one always does: [n] or [n − 3, 1, 2].
        for ending in [], [1], [2], [1, 2]:
            first = crossings - sum(terms + ending)
            p, q = fraction_of([first, *terms, *ending])
            if first > 0 and q % 2 == 0:
                return Link(q - p if mirrored else p, q)
        terms.pop()


def _linear(letters: str, most: int) -> st.SearchStrategy[str]:
    """Draw expressions such as 2k - 1, whose coefficient has either sign."""
    coefficients = st.integers(-most, most).filter(bool)
    multiples = st.tuples(coefficients, st.sampled_from(letters))
    constants = st.tuples(st.integers(-3, 3), st.just(""))
    return st.tuples(multiples, constants).map(written_sum)


def _has_a_link(text: str) -> bool:
    letters = letters_of(text)
    if not letters:
        return False
    return any(map(read_pattern(text).link_at, product((1, 2, 3), repeat=len(letters))))


def _corners() -> st.SearchStrategy[Corner]:
    return st.lists(_POWERS, max_size=6).map(lambda turns: walk(D1, INFINITY, turns).path[-1])


def _walks(diagram: Diagram) -> st.SearchStrategy[Path]:
    return st.builds(lambda start, turns: walk(diagram, start, turns).path, _corners(), _TURNS)


def _minimal_paths(link: Link, diagram: Diagram) -> st.SearchStrategy[Path]:
    paths = minimal_paths(link, diagram)
    return st.integers(0, paths.count - 1).map(paths.nth)
