import pytest

import lash
from oracle.diagrams import D1, DT
from oracle.engines.engine import Engine, EngineError
from oracle.links.link import Link
from oracle.slopes.families import Families


@pytest.mark.parametrize(
    "path", [((1, 0), (0.0, 1), (1, 2)), [(1, 0), (0, 1), (1, 2)], ((1, 0), [0, 1], (1, 2)), None]
)
def test_a_path_must_be_tuples_of_ints(path, monkeypatch):
    monkeypatch.setattr(lash, "minimal_paths_d1", lambda p, q: [path])
    monkeypatch.setattr(lash, "witnesses_d1", lambda p, q, families: [path])
    with pytest.raises(EngineError, match="TypeError"):
        Engine("lash").paths(Link(1, 2), D1, 5)
    with pytest.raises(EngineError, match="TypeError"):
        Engine("lash").witnesses(Link(1, 2), D1, ((0, 1),))


@pytest.mark.parametrize("path", [(), (((1, 0, 0),),), ((),), (((1, 0), (0, 1), (1, 1)),)])
def test_a_path_of_d_t_must_have_vertices_of_the_right_size(path, monkeypatch):
    monkeypatch.setattr(lash, "minimal_paths_dt", lambda p, q: [path])
    with pytest.raises(EngineError, match="not tuples of vertices"):
        Engine("lash").paths(Link(1, 2), DT, 5)


@pytest.mark.parametrize(
    "families",
    [
        ([(0, 0, 0)], ()),
        (((0, 0.0, 0),), ()),
        (((0, 0),), ()),
        (((0, 2, 0), (0, 0, 0)), ()),
        (((0, 0, 0), (0, 0, 0)), ()),
        (((0, 0, 0),), ((1, 0),)),
        ((), ()),
    ],
)
def test_families_must_be_sorted_tuples_of_ints(families, monkeypatch):
    monkeypatch.setattr(lash, "boundary_slopes", lambda p, q: Families(*families))
    with pytest.raises(EngineError, match=r"sorted tuple|not positive|no t-family"):
        Engine("lash").families(Link(1, 2))


@pytest.mark.parametrize("m", [((1,), (1,)), ((1, 2), (1,)), ((1, 2), (1, 2.0)), None])
def test_m_in_d_t_must_be_two_pairs_of_ints(m, monkeypatch):
    monkeypatch.setattr(lash, "m_dt", lambda path: m)
    with pytest.raises(EngineError, match="TypeError"):
        Engine("lash").m(DT, (((1, 0),),))


def test_there_must_be_a_witness_for_each_family(monkeypatch):
    monkeypatch.setattr(lash, "witnesses_dt", lambda p, q, families: ())
    with pytest.raises(EngineError, match="0 paths for 1"):
        Engine("lash").witnesses(Link(1, 2), DT, ((0, 1, 0),))
