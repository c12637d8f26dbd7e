import pytest
from hypothesis import given

from lash.matrix import IDENTITY, image, inverse, matrix_onto, product

from .strategies import elements_of_g, links


@given(elements_of_g)
def test_inverse(g):
    assert product(g, inverse(g)) == IDENTITY


@given(elements_of_g, elements_of_g, links)
def test_image_is_an_action(g, h, corner):
    assert image(product(g, h), corner) == image(g, image(h, corner))


@pytest.mark.parametrize("g", [IDENTITY, (-1, 0, 0, -1)], ids=str)
def test_plus_and_minus_the_identity_fix_every_corner(g):
    fixed = [(1, 0), (0, 1), (1, 1), (-1, 1), (3, 8), (-3, 8)]
    assert [image(g, corner) for corner in fixed] == fixed


@given(elements_of_g)
def test_the_images_of_infinity_and_zero_determine_a_matrix_up_to_sign(g):
    assert matrix_onto(image(g, (1, 0)), image(g, (0, 1))) in (g, tuple(-x for x in g))
