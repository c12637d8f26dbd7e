from hypothesis import given

from improved import framing, minimal_paths_d1
from improved.seifert import seifert_path

from .strategies import links


@given(links)
def test_the_framing_satisfies_equation_1(link):
    p, q = link
    assert framing(p, q) == -sum((-1) ** (2 * j * p // q) for j in range(1, q // 2))


def test_the_links_of_section_5_have_framing_minus_one():
    assert {framing(4 * k - 1, 8 * k) for k in (1, 2, 3, 10**30)} == {-1}


@given(links)
def test_the_seifert_paths_are_minimal(link):
    assert {tuple(seifert_path(*link, first)) for first in (0, 1)} <= set(minimal_paths_d1(*link))
