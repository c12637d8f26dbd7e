from oracle.eigenvalues.curves import fibre_slopes
from oracle.links.link import Link


def test_known_fibrations():
    assert fibre_slopes(Link(1, 2), 1, 1) == {1, -1}
    # A torus link fibres with its components parallel. The other way, it bounds a twisted annulus.
    assert fibre_slopes(Link(1, 6), 1, 1) == {3}
    # The Whitehead link fibres, but the next link in its family, 7/16, does not.
    assert (fibre_slopes(Link(3, 8), 1, 1), fibre_slopes(Link(7, 16), 1, 1)) == ({0}, set())
