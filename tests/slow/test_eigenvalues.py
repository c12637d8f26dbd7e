"""The shipped ideal points are what the algebra gives: `tox -e eigenvalues`."""

import pytest

from oracle.api.detect import detect
from oracle.eigenvalues.curves import curves_of
from oracle.eigenvalues.records import computed_record, record_of
from oracle.links.census import census
from oracle.links.link import Link
from tests.oracle.eigenvalues.resultants import orders_of_product, projected

LINKS = list(census(12))


@pytest.mark.parametrize("link", LINKS[::20], ids=str)
def test_a_record_is_remade(link):
    assert computed_record(link) == record_of(link)


@pytest.mark.parametrize("link", [link.mirror.inverse for link in LINKS[10::40]], ids=str)
def test_a_mirror_image_is_served_what_it_computes(link):
    assert computed_record(link) == record_of(link)


@pytest.mark.parametrize("link", [link for link in LINKS if 12 < link.q <= 20], ids=str)
def test_resultants_give_the_same_orders(link):
    for curve in curves_of(link):
        for i, j in (1, 0), (0, 1), (1, 1):
            expected = projected(record_of(link)[curve], i, j)
            assert orders_of_product(link, curve, i, j) == expected


@pytest.mark.parametrize("link", [Link(3, 34), Link(7, 64), Link(25, 52)], ids=str)
def test_the_prediction_holds_past_the_table(link):
    assert not detect(link).computed
    assert detect(link, compute=True).computed
