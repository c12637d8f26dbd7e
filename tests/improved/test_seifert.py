from hypothesis import given

from improved import framing, minimal_paths_d1
from improved.lemmas import lemma_3
from improved.seifert import seifert_k

from .strategies import fraction, links, twisted_links


def seifert_path(p, q, first):
    """The convergents of p/q = first + 1/(a_1 + 1/(a_2 + …)) with every a_i even."""
    path = [(1, 0), (first, 1)]
    numerator, denominator = q, p - first * q
    while denominator:
        a = 2 * ((numerator + denominator) // (2 * denominator))
        numerator, denominator = denominator, numerator - a * denominator
        u, v = path[-2:]
        path.append((a * v[0] + u[0], a * v[1] + u[1]))
    return tuple(fraction(*corner) for corner in path)


@given(links)
def test_the_framing_satisfies_equation_1(link):
    p, q = link
    assert framing(p, q) == -sum((-1) ** (2 * j * p // q) for j in range(1, q // 2))


def test_the_links_of_section_5_have_framing_minus_one():
    assert {framing(4 * k - 1, 8 * k) for k in (1, 2, 3, 10**30)} == {-1}


def test_every_term_of_equation_1_is_the_same_for_a_torus_link():
    assert framing(1, 2 * 10**30) == 1 - 10**30


@given(links)
def test_the_seifert_paths_are_minimal(link):
    assert {seifert_path(*link, first) for first in (0, 1)} <= set(minimal_paths_d1(*link))


@given(twisted_links)
def test_k_is_lemma_3_along_the_seifert_paths(link):
    p, q = link
    assert seifert_k(p, q) == lemma_3(seifert_path(p, q, first=0))
    assert seifert_k(q - p, q) == -lemma_3(seifert_path(p, q, first=1))
