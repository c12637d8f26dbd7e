from itertools import accumulate

from hypothesis import given

from oracle.links.census import census, with_mirrors
from oracle.links.group import exponents
from oracle.links.link import Link
from oracle.strategies import links
from oracle.thurston_norm.alexander import alexander, alexander_letter_by_letter
from tests.oracle.thurston_norm.polynomials import CLASSES, polynomial, read_off


def test_the_polynomial_of_the_whitehead_link():
    assert polynomial(Link(3, 8)) == {(0, 0): 1, (1, 0): -1, (0, -1): -1, (1, -1): 1}


@given(links(18), CLASSES)
def test_it_is_what_the_whole_polynomial_gives(link, homology_class):
    a, b = homology_class
    assert alexander(link, a, b) == read_off(polynomial(link), a, -b)


@given(links(18), CLASSES)
def test_euclids_algorithm_gives_what_the_word_does_letter_by_letter(link, homology_class):
    assert alexander(link, *homology_class) == alexander_letter_by_letter(link, *homology_class)


def test_browns_criterion_is_that_of_the_whole_relator():
    for link in with_mirrors(census(8)):
        for a, b in (2, 1), (3, -2), (1, 1), (1, -1):
            w = [e * (a if i % 2 else -b) for i, e in enumerate(exponents(link))]
            sums = list(accumulate([a, *w, -a, *(-value for value in reversed(w))]))
            is_fibred = sums.count(max(sums)) == sums.count(min(sums)) == 1
            assert alexander(link, a, b).fibred == is_fibred


def test_a_torus_link_fibres_unless_it_bounds_a_twisted_annulus():
    assert alexander(Link(1, 6), 1, 1) == (0, False)
    assert alexander(Link(1, 6), 1, -1) == (4, True)
