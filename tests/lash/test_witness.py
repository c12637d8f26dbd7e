import pytest
from hypothesis import given

from lash import (
    boundary_slopes,
    framing,
    listed_slopes,
    m_d1,
    m_dt,
    minimal_paths_d1,
    minimal_paths_dt,
    witnesses_d1,
    witnesses_dt,
)
from lash.slopes import s_family, t_family

from .messages import raises
from .strategies import hard_case, links, table_2


def t_families_of(paths, l):
    return tuple((x + l, y, z + l) for x, y, z in map(t_family, map(m_dt, paths)))


def s_families_of(paths, l):
    return tuple((x + l, y) for x, y in map(s_family, map(m_d1, paths)))


@given(links)
def test_a_witness_is_a_minimal_path_with_its_family(link):
    t, s = listed_slopes(*link)
    in_dt, in_d1 = witnesses_dt(*link, t), witnesses_d1(*link, s)
    assert set(in_dt) <= set(minimal_paths_dt(*link))
    assert set(in_d1) <= set(minimal_paths_d1(*link))
    assert (t_families_of(in_dt, framing(*link)), s_families_of(in_d1, framing(*link))) == (t, s)


@pytest.mark.parametrize("link", [hard_case(101), (1, 1020)], ids=["many paths", "long paths"])
def test_witnesses_of_a_large_link(link):
    t, s = (families[:: len(families) // 10 + 1] for families in boundary_slopes(*link))
    assert t_families_of(witnesses_dt(*link, t), framing(*link)) == t
    assert s_families_of(witnesses_d1(*link, s), framing(*link)) == s


def test_families_may_come_in_any_order_and_any_container():
    gamma = table_2(1)
    families = iter([[0, 2, 0], (-4, 0, -2), (0, 2, 0)])
    assert witnesses_dt(3, 8, families) == (gamma[1], gamma[6], gamma[1])
    assert witnesses_dt(3, 8, []) == ()


@pytest.mark.parametrize(
    ("witnesses", "families", "cause"),
    [
        (witnesses_dt, [(0, 0, 0), (-2, 0, 0)], "family 1 is not a family of this link"),
        (witnesses_dt, [(0, 0, 10**5000)], "family 0 is not a family of this link"),
        (witnesses_d1, [(-2, 1)], "family 0 is not a family of this link"),
        (witnesses_d1, [(-3, 1), (0, 0)], "family 1 has y = 0, so it is not an s-family"),
        (witnesses_dt, [(-3, 1)], "family 0 must be a sequence of 3 ints"),
        (witnesses_dt, (0, 0, 0), "family 0 must be a sequence of 3 ints"),
        (witnesses_d1, [(-3, True)], "family 0 must be a sequence of 2 ints"),
        (witnesses_d1, [(-3.0, 1)], "family 0 must be a sequence of 2 ints"),
        (witnesses_dt, None, "the families must be iterable, not NoneType"),
        (witnesses_d1, 3, "the families must be iterable, not int"),
    ],
)
def test_a_non_family_is_refused(witnesses, families, cause):
    with raises(ValueError, cause):
        witnesses(3, 8, families)
