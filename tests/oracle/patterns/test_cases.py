from collections import Counter
from itertools import product

import pytest
from hypothesis import example, given

from oracle.links.link import fraction_of
from oracle.patterns.cases import cases
from oracle.patterns.long_twists import LONG
from oracle.patterns.reading import read_pattern
from oracle.strategies import patterns


def parameters_for(case, letters):
    """The parameters at which a case has these letters, or None if it never has."""
    used = map(any, zip(*(each.coefficients for each in case.letters), strict=True))
    found = [p.at(letters) * is_used for p, is_used in zip(case.parameters, used, strict=True)]
    if any(value < 0 or value % 1 for value in found) or case.letters_at(found) != letters:
        return None
    return found


@given(patterns())
@example("[3m,0,-2k]")
@example("[m,1,-1,k,2]")
@example("(k + 1)/(8)")
def test_each_value_is_in_one_case_whose_terms_give_the_same_fraction(text):
    pattern = read_pattern(text)
    every_case = list(cases(pattern, LONG))
    for letters in product((1, 2, 3, 4, 7, 12, 31), repeat=len(pattern.letters)):
        holding = [(case, parameters_for(case, letters)) for case in every_case]
        ((case, parameters),) = [each for each in holding if each[1] is not None]
        p, q = pattern.fraction_at(letters)
        if not case.terms:
            assert q == 0
            continue
        whole, *terms = (term.at(parameters) for term in case.terms)
        top, bottom = fraction_of(terms)
        assert (top + whole * bottom) * q == p * bottom


@given(patterns())
def test_each_term_is_a_positive_number_or_is_long_and_keeps_its_parity(text):
    for case in cases(read_pattern(text), LONG):
        for coefficients, constant, denominator in case.terms[1:]:
            assert denominator == 1
            assert constant >= (LONG if any(coefficients) else 1)
            assert all(each >= 0 and each % 2 == 0 for each in coefficients)


@pytest.mark.parametrize(
    ("text", "by_dimension"), [("[2,k,2]", {0: 4, 1: 2}), ("[2m,2n+5,2]", {1: 2, 2: 1})]
)
def test_a_letter_is_split_no_further_than_it_must_be(text, by_dimension):
    assert Counter(case.dimension for case in cases(read_pattern(text), LONG)) == by_dimension
