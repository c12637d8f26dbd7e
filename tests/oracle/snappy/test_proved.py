from oracle.links.census import census
from oracle.links.link import Link
from oracle.snappy.proved import MOST_CROSSINGS, SLOPES, Skip, shipped_fillings


def test_each_filling_of_each_hyperbolic_link_has_slopes_or_a_reason():
    for link in census(MOST_CROSSINGS):
        if not link.is_torus:
            fillings = shipped_fillings(link)
            assert [filling.slope for filling in fillings] == SLOPES
            assert all(bool(filling.proved) != bool(filling.skip) for filling in fillings)


def test_the_whitehead_link_has_its_known_exceptional_fillings():
    fillings = shipped_fillings(Link(3, 8))
    assert [f.slope for f in fillings if f.skip is Skip.NOT_GEOMETRIC] == [-4, -3, -2, -1, 0]


def test_a_filling_that_is_the_figure_eight_knot_has_its_slopes():
    assert {f.slope: f.proved for f in shipped_fillings(Link(3, 8))}[1] == (-4, 4)
    assert {f.slope: f.proved for f in shipped_fillings(Link(5, 8))}[-1] == (4, -4)
