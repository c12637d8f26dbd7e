"""`norm` against LinkInfo's polynomials, for its 2-bridge links, by name and by diagram code."""

import json
from itertools import product

import database_knotinfo
import pytest
import sympy

from oracle import norm
from oracle.links.names import LINKINFO
from tests.oracle.thurston_norm.polynomials import read_off
from tests.support import words

TABLE = {row["name"]: row for row in database_knotinfo.link_list(proper_links=True)}
CLASSES = [each for each in product(range(-3, 4), repeat=2) if any(each)]


def terms(text, *variables):
    top, _ = sympy.fraction(sympy.together(sympy.sympify(text)))
    return sympy.Poly(top, *sympy.symbols(variables)).as_dict()


def test_there_are_101_links_in_two_orientations_each():
    assert len(LINKINFO.links) == 202


@pytest.mark.filterwarnings("ignore::oracle.AmbiguousNameWarning")
@pytest.mark.parametrize("column", ["name", "pd_notation_math", "pd_notation_vector"])
@pytest.mark.parametrize("name", LINKINFO.links)
def test_the_given_class_has_linkinfos_linking_number_genus_fibring_and_norm(name, column):
    row = TABLE[name]
    lk = json.loads(row["linking_matrix"].replace("{", "[").replace("}", "]"))[0][1]
    # An alternating link of two components has a Conway polynomial of degree 2g + 1, and it is
    # fibred just when that is monic.
    (degree,), leading = max(terms(row["conway_polynomial"], "z").items())
    genus = (degree - 1) // 2
    fibred = "fibred" if abs(leading) == 1 else "not fibred"
    ours = norm(row[column])
    lead = f"It has linking number {lk} and genus {genus}, and is {fibred}."
    assert lead in words(repr(ours))
    assert ours.given_class == norm(name).given_class

    _, sign = ours.given_class
    polynomial = terms(row["multivariable_alexander"], "t1", "t2")
    for a, b in CLASSES:
        found = norm(ours.link, (a, sign * b))
        assert (found.norm, found.fibred) == read_off(polynomial, a, b)
