import pytest

from oracle.eigenvalues import riley
from oracle.eigenvalues.curves import Curve, curves_of
from oracle.eigenvalues.puiseux import PrecisionError
from oracle.eigenvalues.records import record_of
from oracle.links.link import Link
from tests.oracle.eigenvalues.resultants import (
    TAU,
    U,
    X,
    orders_of_product,
    projected,
    times,
    words,
)


@pytest.mark.parametrize("link", [Link(3, 8), Link(3, 10), Link(5, 12), Link(9, 14)], ids=str)
def test_the_roots_give_representations_in_which_w_and_v_commute_with_the_meridians(link):
    a, b, w, v = words(link, TAU, X)  # The two eigenvalues are independent here.
    riley_polynomial = (w[1][0] / U) / (w[1][0] / U).term_content()
    assert riley_polynomial.degrees()[1] == link.q // 2 - 1
    for meridian, word in (a, w), (b, v):
        one, other = (sum(times(*pair), ()) for pair in [(meridian, word), (word, meridian)])
        assert all((x - y) % riley_polynomial == 0 for x, y in zip(one, other, strict=True))


@pytest.mark.parametrize("link", [Link(3, 8), Link(7, 10), Link(5, 12)], ids=str)
def test_the_orders_are_the_slopes_of_the_resultants_newton_polygons(link):
    for curve, orders in riley.longitude_orders(link, curves_of(link)).items():
        for i, j in (1, 0), (0, 1), (1, 1):
            assert projected(orders, i, j) == orders_of_product(link, curve, i, j)


@pytest.mark.parametrize("link", [Link(1, 2), Link(5, 14), Link(7, 24)], ids=str)
def test_each_fraction_of_a_mirror_pair_has_the_record_that_it_computes(link):
    for each in {link, link.inverse, link.mirror, link.mirror.inverse}:
        assert record_of(each) == riley.longitude_orders(each, curves_of(each))


def test_too_little_precision_is_noticed_and_raised(monkeypatch):
    link = Link(11, 30)
    asked = []
    original = riley.orders_at_roots

    def starved(monic, others, precision):
        asked.append(precision)
        if len(asked) == 1:
            with pytest.raises(PrecisionError):
                list(original(monic, others, precision - 12))
        return original(monic, others, precision - 12)

    monkeypatch.setattr(riley, "orders_at_roots", starved)
    curve = Curve(2, 1)
    assert riley.longitude_orders(link, [curve]) == {curve: record_of(link)[curve]}
    assert len(asked) > 1
