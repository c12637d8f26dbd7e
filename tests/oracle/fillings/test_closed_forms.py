"""The proof of the theorem in docs/proofs/exceptional.md, and a law that tries it on single links.

Every hyperbolic link with a sphere or a one-cusp torus is [±a, ±b, ±c]^-. The proof goes through
the cases of those eight patterns. In each, it compares formulas, and never sampled values.
"""

from fractions import Fraction
from functools import partial
from itertools import product

import pytest
from hypothesis import given
from hypothesis import strategies as st

from oracle import Link, census, exceptional, parse_link
from oracle.api.formulas import lists_of
from oracle.engines.engine import every_engine
from oracle.fillings import closed_forms
from oracle.links.census import with_mirrors
from oracle.patterns.linear import Linear, Substitution
from oracle.patterns.long_twists import LONG_FOR_FILLINGS, FarPoint
from oracle.patterns.reading import read_pattern
from oracle.patterns.table import FormulaTable, formulas_in

QUESTION = partial(lists_of, norm=False, exceptional=True)
ZERO = Linear.number(0, variables=3)


def subtracted(terms):
    """The numerator and the denominator of 1/(r − 1/(v − …))."""
    p, q = 0, 1
    for term in reversed(terms):
        p, q = q, term * q - p
    return p, q


def is_the_same_link_throughout(way, pattern, case):
    """Whether a continued fraction in the parameters differs from the pattern by one integer.

    Cleared of denominators, that is an identity of polynomials. So it is enough to try one more
    value of each parameter than its degree, which is at most the number of terms that have it.
    """
    columns = zip(*(term.coefficients for term in (*way, *case.letters)), strict=True)
    grid = product(*(range(1 + sum(map(bool, column))) for column in columns))
    differences = {
        Fraction(*subtracted([term.at(point) for term in way]))
        - Fraction(*pattern.fraction_at(case.letters_at(point)))
        for point in grid
    }
    return len(differences) == 1 and differences.pop().denominator == 1


def ways_throughout(pattern, case, length):
    """Continued fractions, in the parameters, that give the pattern's link in the whole case."""
    far = FarPoint(case)
    link = pattern.link_at(case.letters_at(far.parameters))
    ways = [tuple(map(far.formula_of, way)) for way in closed_forms.ways_to_write(link, length)]
    return [way for way in ways if is_the_same_link_throughout(way, pattern, case)]


def has_parity(term, parity):
    return term.constant % 2 == parity and all(each % 2 == 0 for each in term.coefficients)


def spheres_of(first, last):
    c = first.plus(last).over(-2)
    return {(c, c), (c.shifted(-1), c.shifted(1))}


def one_cusp_torus_of(first, last):
    slope = ZERO
    for w in first.over(2), last.over(2):
        if abs(w.constant) > 1 or not w.is_constant:
            assert abs(w.constant) > 1
            assert all(each * w.constant >= 0 for each in w.coefficients)  # So |w| > 1 throughout.
            slope = slope.plus(w, times=-1)
    return (slope,)


def hyperbolic_cases(text):
    """Each such case of a pattern whose table both engines confirm, with its link and lists."""
    pattern = read_pattern(text)
    for case in FormulaTable(pattern, QUESTION, LONG_FOR_FILLINGS).cases:
        link = pattern.link_at(case.letters_at((0, 0, 0)))
        if not link.is_torus:
            yield pattern, case, link, formulas_in(case, pattern, QUESTION)


@pytest.mark.parametrize("text", ["[{}a,{}b,{}c]^-".format(*s) for s in product("+-", repeat=3)])
def test_the_closed_forms_hold_for_every_link(text):
    tried = 0
    for pattern, case, link, lists in hyperbolic_cases(text):
        # Each entry comes from a way to write the link.
        spheres = set()
        for first, last in ways_throughout(pattern, case, length=2):
            assert has_parity(first, 1)
            assert has_parity(last, 1)
            spheres |= spheres_of(first, last)
        if case.dimension == 0 and link in closed_forms.SPORADIC_SPHERES:
            spheres.add(tuple(map(ZERO.shifted, closed_forms.SPORADIC_SPHERES[link])))
        assert set(lists["spheres"]) == spheres
        assert set(lists["one_cusp_tori"]) == {
            one_cusp_torus_of(first, last)
            for first, _, last in ways_throughout(pattern, case, length=3)
            if has_parity(first, 0) and has_parity(last, 0)
        }

        # Each way to write a link gives its entry, since [r, u] is [r + 1, 1, u + 1].
        r, v, u = (Substitution(case.letters)(term) for term in pattern.terms[1:])
        if r.constant % 2 == u.constant % 2 == 0:
            assert one_cusp_torus_of(r, u) in lists["one_cusp_tori"]
            if v == ZERO.shifted(1):
                assert spheres_of(r.shifted(-1), u.shifted(-1)) <= spheres
        tried += 1
    assert tried > 100


def test_the_whitehead_link_has_the_sporadic_spheres():
    assert {Link(3, 8): (-6, -1), Link(5, 8): (1, 6)} == closed_forms.SPORADIC_SPHERES


def by_the_theorem(link):
    return closed_forms.spheres(link), closed_forms.one_cusp_tori(link)


def by_the_search(link):
    lists = QUESTION(link, every_engine())
    return set(lists["spheres"]), {slope for (slope,) in lists["one_cusp_tori"]}


def test_the_code_of_the_closed_forms_agrees_with_the_search_to_11_crossings():
    hyperbolic = [link for link in with_mirrors(census(11)) if not link.is_torus]
    assert [link for link in hyperbolic if by_the_theorem(link) != by_the_search(link)] == []


TERM = st.integers(-4, 4) | st.integers(-(10**9), 10**9)


@given(TERM, TERM, TERM)
def test_it_finds_every_way_to_write_a_link_that_the_theorem_uses(w, v, u):
    for way in (2 * w + 1, 2 * u + 1), (2 * w, v, 2 * u):
        p, q = subtracted(way)
        if q and not (link := parse_link((p, q))).is_torus:
            assert way in closed_forms.ways_to_write(link, len(way))
            assert exceptional(link).one_cusp_tori  # It raises an error if the two differ.
