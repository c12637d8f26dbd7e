import pytest
from hypothesis import given

from improved import minimal_paths_d1, minimal_paths_dt
from improved.chain import chain
from improved.fast.move import MODELS, START_D1, START_DT, moves, vertices
from improved.fast.stretch import SETTLED_STATES, SETTLING, stretches
from improved.vertex import determinant

from ..strategies import twisted_links

STATES = {START_DT: {"ee", "eE", "oo", "Oo", "eO", "Eo"}, START_D1: {"e", "E", "o", "O"}}


def targets(states, turn):
    return {move.target for state in states for move in moves(state, turn)}


def paths_by_moves(link, start):
    turns = [turn for turn, _, length in stretches(*link) for _ in range(length)]
    paths = [(start, (((1, 0),),))]
    for turn, quadrilateral in zip(turns, chain(*link), strict=True):
        paths = [
            (move.target, path + vertices(move, quadrilateral)[1:])
            for state, path in paths
            for move in moves(state, turn)
        ]
    return sorted(path for _, path in paths)


def test_each_model_has_its_sign():
    assert {sign: determinant(e, o) for sign, (e, o, _, _) in MODELS.items()} == {1: 1, -1: -1}


@pytest.mark.parametrize("states", STATES.values())
def test_there_are_no_other_states(states):
    assert set().union(*(targets(states, t) for t in ("round e", "round o", "across"))) == states
    assert len(targets(states, "stop")) == 1


def test_no_state_is_a_dead_end():
    for state in STATES[START_DT] | STATES[START_D1]:
        assert all(moves(state, turn) for turn in ("round e", "round o", "across", "stop"))


@pytest.mark.parametrize("turn", ["round e", "round o"])
@pytest.mark.parametrize(("start", "count"), [(START_DT, SETTLED_STATES), (START_D1, 2)])
def test_every_path_settles_into_a_state_that_it_cannot_leave(start, count, turn):
    """This proves the shortcut for long twists."""
    states = STATES[start]
    for _ in range(SETTLING):
        states = targets(states, turn)
    assert len(states) == count
    for state in states:
        assert [move.target for move in moves(state, turn)] == [state]


@given(twisted_links)
def test_the_moves_make_up_the_minimal_paths_of_dt(link):
    assert paths_by_moves(link, START_DT) == sorted(minimal_paths_dt(*link))


@given(twisted_links)
def test_the_moves_make_up_the_minimal_paths_of_d1(link):
    paths = [sum(path, ()) for path in paths_by_moves(link, START_D1)]
    assert paths == sorted(minimal_paths_d1(*link))
