import pytest
from hypothesis import given

from improved import (
    boundary_slopes,
    framing,
    m_d1,
    m_dt,
    minimal_paths_d1,
    minimal_paths_dt,
    witness,
    witnesses_d1,
    witnesses_dt,
)
from improved.slopes import s_family, t_family

from .messages import exactly
from .section_5 import gamma_5_limit, table_2
from .strategies import link_of, twisted_links


def check_families(link, t_families, s_families):
    """Score the witnesses, and return them."""
    l = framing(*link)
    in_dt, in_d1 = witnesses_dt(*link, t_families), witnesses_d1(*link, s_families)
    assert [t_family(m_dt(path)) for path in in_dt] == [(x - l, y, z - l) for x, y, z in t_families]
    assert [s_family(m_d1(path)) for path in in_d1] == [(x - l, y) for x, y in s_families]
    return in_dt, in_d1


@given(twisted_links)
def test_a_witness_is_a_minimal_path_with_its_family(link):
    in_dt, in_d1 = check_families(link, *boundary_slopes(*link))
    assert set(in_dt) <= set(minimal_paths_dt(*link))
    assert set(in_d1) <= set(minimal_paths_d1(*link))


def test_witnesses_beyond_the_listing():
    link = link_of([2, 1, 3, 1, 1, 200, *[1, 2, 1] * 10])
    t_families, s_families = boundary_slopes(*link)
    in_dt, in_d1 = check_families(link, t_families[::999], s_families[::99])
    assert {path[-1] for path in in_dt} == {(link,)}
    assert {path[-1] for path in in_d1} == {link}


def test_witnesses_come_in_the_order_asked():
    gamma = table_2(2)
    asked = [[0, 2, 0], (-8, 0, -2), (0, 2, 0)]
    assert witnesses_dt(7, 16, iter(asked)) == (gamma[1], gamma[6], gamma[1])
    assert witnesses_d1(7, 16, [(-5, 3)]) == (gamma_5_limit(2),)
    assert witnesses_dt(7, 16, []) == ()


def test_a_long_twist_is_passed_at_its_pivot_but_not_written_out():
    k = 10**5000
    (path,) = witnesses_dt(4 * k - 1, 8 * k, [(0, 2, 0)])
    assert path[-3:] == (
        ((1, 2), (2 * k, 4 * k + 1)),
        ((4 * k - 1, 8 * k), (2 * k, 4 * k + 1)),
        ((4 * k - 1, 8 * k),),
    )
    with pytest.raises(ValueError, match="too long to write down: it has over 1,000,000 edges"):
        witnesses_dt(4 * k - 1, 8 * k, [(-4 * k, 0, -2)])


def test_the_limit_on_edges_is_exact(monkeypatch):
    gamma_6 = table_2(5)[6]
    monkeypatch.setattr(witness, "MOST_EDGES", len(gamma_6) - 1)
    assert witnesses_dt(19, 40, [(-20, 0, -2)]) == (gamma_6,)
    monkeypatch.setattr(witness, "MOST_EDGES", len(gamma_6) - 2)
    message = "the path found for (-20, 0, -2) is too long to write down: it has over 30 edges"
    with pytest.raises(ValueError, match=exactly(message)):
        witnesses_dt(19, 40, [(-20, 0, -2)])


@pytest.mark.parametrize(
    ("witnesses", "link", "family", "cause"),
    [
        (witnesses_dt, (3, 8), (2, 0, 0), "3/8 has no family (2, 0, 0)"),
        (witnesses_d1, (3, 8), (3, 1), "3/8 has no family (3, 1)"),
        (witnesses_d1, (3, 8), (0, 0), "(0, 0) is not an s-family: those have y > 0"),
        (witnesses_dt, (3, 8), (0, 0), "a family must be a sequence of integers (x, y, z)"),
        (witnesses_dt, (3, 8), (0, 0, 0.0), "a family must be a sequence of integers (x, y, z)"),
        (witnesses_d1, (3, 8), -3, "a family must be a sequence of integers (x, y)"),
        (witnesses_dt, (2, 5), (0, 0, 0), "2/5 is a knot: a link of two components needs q even"),
    ],
)
def test_what_has_no_witness_is_an_error(witnesses, link, family, cause):
    with pytest.raises(ValueError, match=exactly(cause)):
        witnesses(*link, [family])
