from hypothesis import given

from oracle.eigenvalues.curves import is_fibred
from oracle.links.link import Link
from oracle.strategies import links
from oracle.thurston_norm.alexander import alexander
from tests.oracle.thurston_norm.polynomials import CLASSES, polynomial, read_off


def test_the_polynomial_of_the_whitehead_link():
    assert polynomial(Link(3, 8)) == {(0, 0): 1, (1, 0): -1, (0, -1): -1, (1, -1): 1}


@given(links(18), CLASSES)
def test_it_is_what_the_whole_polynomial_gives(link, homology_class):
    a, b = homology_class
    assert alexander(link, a, b) == read_off(polynomial(link), a, -b)


@given(links(18), CLASSES.filter(all))
def test_fibring_is_browns_criterion_taken_letter_by_letter(link, homology_class):
    a, b = homology_class
    assert alexander(link, a, b).fibred == is_fibred(link, a, -b)
