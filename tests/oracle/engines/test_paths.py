import pytest

from oracle.diagrams import DT
from oracle.engines import paths
from oracle.engines.engine import Engine
from oracle.engines.paths import SAMPLED_WITNESSES, spread, witnessed
from oracle.errors import LimitError
from oracle.published import link_k
from tests.support import hard_link


def test_a_sample_is_spread_from_the_first_to_the_last():
    assert spread(range(101), 5) == (0, 25, 50, 75, 100)
    assert (spread("ab", 5), spread("ab", 1)) == (("a", "b"), ("a",))


def test_every_family_has_a_witness_up_to_the_limit(monkeypatch):
    link = hard_link(23)
    engine = Engine("improved")
    families = engine.families(link)
    monkeypatch.setattr(paths, "MOST_WITNESSED", len(families.all))
    assert tuple(witnessed(engine, link, DT)) == families.t_families
    monkeypatch.setattr(paths, "MOST_WITNESSED", len(families.all) - 1)
    assert len(witnessed(engine, link, DT)) == SAMPLED_WITNESSES < len(families.t_families)


def test_a_link_too_long_to_list_still_has_witnesses():
    assert len(witnessed(Engine("improved"), link_k(1000), DT)) == 5
    with pytest.raises(LimitError, match="10,000 crossings"):
        witnessed(Engine("improved"), link_k(5000), DT)
