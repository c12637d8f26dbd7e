import pytest
from hypothesis import given
from hypothesis import strategies as st

from improved import (
    boundary_slopes,
    framing,
    minimal_paths_d1,
    minimal_paths_dt,
    witnesses_d1,
    witnesses_dt,
)
from improved.fast import witness
from improved.fast.gain import gain
from improved.fast.move import START_DT
from improved.fast.stretch import stretches
from improved.fast.sweep import Sweep
from improved.slopes import s_family, t_family

from ..foreign import foreign
from ..messages import exactly
from ..section_5 import gamma_5_limit, table_2
from ..strategies import link_of, twisted_links


def check_families(link, t_families, s_families):
    """Score the witnesses, and return them."""
    l = framing(*link)
    in_dt, in_d1 = witnesses_dt(*link, t_families), witnesses_d1(*link, s_families)
    assert [t_family(path) for path in in_dt] == [(x - l, y, z - l) for x, y, z in t_families]
    assert [s_family(path) for path in in_d1] == [(x - l, y) for x, y in s_families]
    return in_dt, in_d1


@given(twisted_links)
def test_a_witness_is_a_minimal_path_with_its_family(link):
    in_dt, in_d1 = check_families(link, *boundary_slopes(*link))
    assert set(in_dt) <= set(minimal_paths_dt(*link))
    assert set(in_d1) <= set(minimal_paths_d1(*link))


def check_trace(link, short):
    chain = stretches(*link)
    sweep = Sweep(chain, START_DT, short, framing=1)
    walks = witness.trace(sweep, [*sweep.families(), (0, 0, 1)])
    assert tuple(sorted(walks)) == sweep.families()
    for family, walk in walks.items():
        assert [move.source for move in walk[1:]] == [move.target for move in walk[:-1]]
        gains = [
            [length * n for n in gain(move, sign)]
            for move, (_, sign, length) in zip(walk, chain, strict=True)
        ]
        assert tuple(map(sum, zip(*gains, strict=True))) == family


@given(twisted_links, st.sampled_from([1, 4, 100]))
def test_a_traced_walk_adds_up_to_its_family(link, short):
    check_trace(link, short)


@pytest.mark.parametrize("short", [1, 100])
def test_every_family_of_a_link_with_repeated_twists_is_traced(short):
    check_trace(link_of([6, 6, 6, 1, 2, 6]), short)


def test_a_witness_does_not_depend_on_the_other_families_asked_for():
    link = link_of([2, 1, 1, 2, 1, 2])
    families = boundary_slopes(*link).t_families
    assert witnesses_dt(*link, families) == tuple(witnesses_dt(*link, [f])[0] for f in families)


def test_the_entries_of_a_family_may_be_any_integers():
    assert witnesses_dt(7, 16, foreign([(0, 2, 0)])) == (table_2(2)[1],)
    assert witnesses_d1(7, 16, foreign([(-5, 3)], tuple)) == (gamma_5_limit(2),)


def test_witnesses_beyond_the_listing():
    link = link_of([2, 1, 3, 1, 1, 200, *[1, 2, 1] * 7])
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


def test_a_long_twist_is_passed_at_the_corner_that_it_turns_round_but_not_written_out():
    k = 10**5000
    (path,) = witnesses_dt(4 * k - 1, 8 * k, [(0, 2, 0)])
    assert path[-3:] == (
        ((1, 2), (2 * k, 4 * k + 1)),
        ((4 * k - 1, 8 * k), (2 * k, 4 * k + 1)),
        ((4 * k - 1, 8 * k),),
    )
    with pytest.raises(ValueError, match="has more than 1,000,000 edges"):
        witnesses_dt(4 * k - 1, 8 * k, [(-4 * k, 0, -2)])


def test_the_limit_on_edges_is_exact(monkeypatch):
    gamma_6 = table_2(5)[6]
    monkeypatch.setattr(witness, "MOST_EDGES", len(gamma_6) - 1)
    assert witnesses_dt(19, 40, [(-20, 0, -2)]) == (gamma_6,)
    monkeypatch.setattr(witness, "MOST_EDGES", len(gamma_6) - 2)
    message = "the path for (-20, 0, -2) has more than 30 edges, which is too many to return"
    with pytest.raises(ValueError, match=exactly(message)):
        witnesses_dt(19, 40, [(-20, 0, -2)])


@pytest.mark.parametrize(
    ("witnesses", "families", "cause"),
    [
        (witnesses_dt, [(0, 0, 0), (2, 0, 0)], "no minimal path to 3/8 gives (2, 0, 0)"),
        (witnesses_d1, [(3, 1)], "no minimal path to 3/8 gives (3, 1)"),
        (witnesses_d1, [(0, 0)], "(0, 0) has y = 0, but an s-family has a positive y"),
        (witnesses_dt, [(0, 0)], "families[0] is (0, 0), where (x, y, z) is needed"),
        (witnesses_d1, [(0, 2, 0)], "families[0] is (0, 2, 0), where (x, y) is needed"),
        (witnesses_d1, [(0.0, 1)], "families[0][0] has the type float, where an integer is needed"),
        (witnesses_d1, (-3, 1), "families[0] has the type int, where a sequence is needed"),
        (witnesses_dt, None, "families has the type NoneType, where a sequence is needed"),
    ],
)
def test_what_has_no_witness_is_an_error(witnesses, families, cause):
    with pytest.raises(ValueError, match=exactly(cause)):
        witnesses(3, 8, families)
