"""`norm` against LinkInfo's polynomials, for its 2-bridge links in both orientations."""

import json
from itertools import product

import database_knotinfo
import pytest
import sympy

from oracle import norm
from oracle.links.names import LINKINFO
from tests.oracle.thurston_norm.polynomials import read_off

TABLE = {row["name"]: row for row in database_knotinfo.link_list(proper_links=True)}
CLASSES = [each for each in product(range(-3, 4), repeat=2) if any(each)]


def terms(text, *variables):
    top, _ = sympy.fraction(sympy.together(sympy.sympify(text)))
    return sympy.Poly(top, *sympy.symbols(variables)).as_dict()


@pytest.mark.parametrize("name", LINKINFO.links)
def test_the_norm_the_genus_and_fibring(name):
    row, link = TABLE[name], LINKINFO.links[name]
    lk = json.loads(row["linking_matrix"].replace("{", "[").replace("}", "]"))[0][1]
    # An alternating link of two components has a Conway polynomial of degree 2g + 1, and it is
    # fibred just when that is monic.
    (degree,), leading = max(terms(row["conway_polynomial"], "z").items())
    # This is the manual's rule for telling an orientation.
    ours = norm(link)
    signs = [s for s in (1, -1) if s * ours.linking_number == lk]
    signs = [s for s in signs if lk or 2 * ours.genera[s < 0] + 1 == degree]
    polynomial = terms(row["multivariable_alexander"], "t1", "t2")
    expected = [(degree - 1, abs(leading) == 1), *(read_off(polynomial, *c) for c in CLASSES)]

    def answers(sign):
        found = (norm(link, (a, sign * b)) for a, b in [(1, 1), *CLASSES])
        return [(each.norm, each.fibred) for each in found]

    assert expected in list(map(answers, signs))
