from itertools import accumulate

from oracle.eigenvalues.curves import fibre_slopes, is_fibred
from oracle.links.group import exponents
from oracle.links.link import Link, census, with_mirrors


def test_browns_criterion_is_that_of_the_whole_relator():
    for link in with_mirrors(census(8)):
        for a, b in (2, 1), (3, -2), (1, 1), (1, -1):
            w = [e * (a if i % 2 else b) for i, e in enumerate(exponents(link))]
            sums = list(accumulate([a, *w, -a, *(-value for value in reversed(w))]))
            assert is_fibred(link, a, b) == (sums.count(max(sums)) == sums.count(min(sums)) == 1)


def test_known_fibrations():
    # A torus link fibres with its components parallel. The other way, it bounds a twisted annulus.
    assert (is_fibred(Link(1, 6), 1, 1), is_fibred(Link(1, 6), 1, -1)) == (True, False)
    assert fibre_slopes(Link(1, 2), 1, 1) == {1, -1}
    # The Whitehead link fibres, but the next link in its family, 7/16, does not.
    assert (fibre_slopes(Link(3, 8), 1, 1), fibre_slopes(Link(7, 16), 1, 1)) == ({0}, set())
