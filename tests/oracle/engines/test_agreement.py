import pytest

from oracle.engines.agreement import DisagreementError, agreed_slopes, engines_for
from oracle.engines.engine import EngineError
from oracle.errors import LimitError
from oracle.links.link import Link
from oracle.published.tables import link_k, published_rows
from tests.faults import FAULTS

LINK = Link(5, 12)


def test_an_answer_names_the_engines_that_gave_it():
    slopes = agreed_slopes(LINK, engines_for(LINK))
    assert slopes.families == published_rows()[LINK].families
    assert slopes.engines == ("lash", "improved")


@pytest.mark.parametrize("fault", ["improved-lost-family", "improved-raises"])
def test_there_is_no_answer_unless_both_give_it(fault, monkeypatch):
    FAULTS[fault].plant(monkeypatch)
    with pytest.raises(DisagreementError):
        agreed_slopes(LINK, engines_for(LINK))


def test_the_error_of_a_lone_engine_is_its_own(monkeypatch):
    FAULTS["lash-raises"].plant(monkeypatch)
    with pytest.raises(EngineError, match="planted"):
        agreed_slopes(LINK, engines_for(LINK, "lash"))


def test_an_engine_past_its_limit_is_left_out_only_if_it_was_not_asked_for():
    huge = link_k(10**30)
    assert [engine.name for engine in engines_for(huge, None)] == ["improved"]
    with pytest.raises(LimitError, match="too much work for lash"):
        engines_for(huge, "both")
