"""The numbers of numpy, Sage, sympy, PARI, gmpy2 and FLINT, as integers, slopes and links."""

from fractions import Fraction

import flint
import gmpy2
import numpy
import pytest
import sympy
from cypari2 import Pari
from sage.all__sagemath_categories import QQ, RDF, ZZ, infinity
from sage.misc.latex import latex

import improved
import lash
import oracle
from oracle import InputError, Link, Special
from oracle.slopes.slope import as_slope

pari = Pari()

INTEGERS = {
    "numpy": numpy.int64,
    "numpy-small": numpy.int8,
    "sage": ZZ,
    "sage-rational": QQ,
    "sympy": sympy.Integer,
    "pari": pari,
    "gmpy2": gmpy2.mpz,
    "flint": flint.fmpz,
}
RATIONALS = {
    "numpy": lambda p, q: Fraction(numpy.int64(p), numpy.int64(q)),
    "numpy-array": lambda p, q: numpy.array([p, q]),
    "sage": lambda p, q: ZZ(p) / ZZ(q),
    "sage-pair": lambda p, q: (ZZ(p), ZZ(q)),
    "sympy": sympy.Rational,
    "pari": lambda p, q: pari(p) / q,
    "gmpy2": gmpy2.mpq,
    "flint": flint.fmpq,
}
each_integer = pytest.mark.parametrize("n", INTEGERS.values(), ids=INTEGERS)
each_rational = pytest.mark.parametrize("ratio", RATIONALS.values(), ids=RATIONALS)


@each_integer
def test_an_integer_serves_in_the_harness(n):
    link = Link(n(47), n(100))
    assert (link, type(link.p), type(link.q)) == (Link(47, 100), int, int)
    assert list(oracle.census(n(6))) == list(oracle.census(6))
    assert oracle.computed_rows(n(6)) == oracle.computed_rows(6)
    assert oracle.boundary_slopes(n(47), n(100)) == oracle.boundary_slopes("47/100")
    assert oracle.find_pair("3/8", n(1), n(4)) == oracle.find_pair("3/8", 1, 4)
    assert oracle.fill("3/8", n(-1)) == oracle.fill("3/8", -1)


@each_integer
@pytest.mark.parametrize("engine", [lash, improved])
def test_an_integer_serves_in_the_engines(engine, n):
    assert repr(engine.boundary_slopes(n(47), n(100))) == repr(engine.boundary_slopes(47, 100))


@each_integer
def test_a_planar_diagram_code_may_hold_them(n):
    code = [
        [n(x) for x in each] for each in [(6, 1, 7, 2), (8, 3, 5, 4), (2, 5, 3, 6), (4, 7, 1, 8)]
    ]
    assert oracle.parse_link(code) == Link(3, 4)
    assert oracle.parse_link(numpy.array([[int(x) for x in each] for each in code])) == Link(3, 4)


@each_rational
def test_a_rational_is_a_link(ratio):
    assert oracle.boundary_slopes(ratio(3, 8)) == oracle.boundary_slopes("3/8")
    assert oracle.parse_link(ratio(-3, 8)) == Link(5, 8)
    for links in ratio(3, 8), [ratio(3, 8), ratio(5, 12)]:
        assert oracle.verify(links, only="published")["published"] == "passed"
    with pytest.raises(InputError, match="3/8 or 5/8"):
        oracle.parse_link(ratio(8, 3))


@each_rational
def test_a_rational_is_a_slope_made_of_plain_ints(ratio):
    slope = as_slope(ratio(-7, 2))
    assert (slope, type(slope.numerator), type(slope.denominator)) == (Fraction(-7, 2), int, int)
    assert oracle.fill("9/34", ratio(1, 3)) == oracle.fill("9/34", "1/3")


@pytest.mark.parametrize("given", [infinity, -infinity, sympy.oo, sympy.zoo, pari("oo"), numpy.inf])
def test_each_infinity_is_the_meridian(given):
    assert as_slope(given) is Special.INFINITY


@pytest.mark.parametrize(
    "given",
    [
        *[real(2.0) for real in (numpy.float64, RDF, sympy.Float, pari, gmpy2.mpfr)],
        *[real(0.375) for real in (numpy.float64, RDF, sympy.Float, pari, gmpy2.mpfr)],
        numpy.True_,
        sympy.sqrt(2),
        sympy.Symbol("x") / 2,
        QQ["x"].gen() / 2,
        pari("x/2"),
        pari("I"),
        pari("x + 2"),
    ],
    ids=lambda given: f"{type(given).__name__}-{given}",
)
def test_what_is_not_an_exact_rational_is_refused_by_its_type(given):
    for read in as_slope, oracle.parse_link, oracle.census, lambda p: Link(p, 8):
        with pytest.raises(InputError, match=f"of type {type(given).__module__}"):
            read(given)


def test_sage_typesets_each_result_as_a_notebook_does():
    slopes = oracle.boundary_slopes("3/8")
    candidates = oracle.fill("3/8", 1)
    (occurrence,) = oracle.find_pair("3/8", 1, 4)
    assert str(latex(slopes.t_families[1])) == "(-2t^{-1}, -2 - 2t)"
    results = [slopes, slopes.link, *slopes.s_families, *oracle.all_pairs(slopes), occurrence]
    results += [candidates, *candidates, *candidates[0].sources, oracle.detect(slopes)]
    for result in results:
        assert f"${latex(result)!s}$" == result._repr_latex_()
