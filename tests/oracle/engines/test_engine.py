import pickle
import re
import sys

import pytest

import lash
from oracle import InputError, boundary_slopes, verify
from oracle.diagrams import DT
from oracle.engines.engine import (
    ENGINES,
    DisagreementError,
    Engine,
    EngineError,
    agreed_families,
    engines_for,
    require_installed,
)
from oracle.errors import LimitError
from oracle.links.link import Link
from oracle.published import link_k, published_rows
from tests.faults import FAULTS, calls_to


def test_an_error_names_the_line_of_the_engine():
    with pytest.raises(EngineError) as caught:
        Engine("improved").witnesses(Link(3, 8), DT, ((8, 8, 8),))
    assert re.fullmatch(r"improved\.witnesses_dt, at improved/[\w/]+\.py:\d+", caught.value.place)


def test_an_error_can_be_written_as_utf_8():
    assert str(EngineError("lash", "framing", ValueError("a\ud800"))) == r"ValueError: a\ud800"


def test_a_large_related_link_is_not_kept(monkeypatch):
    asked = calls_to(monkeypatch, lash, "boundary_slopes")
    large = Link(1, 100)
    engine = Engine("lash")
    for _ in range(2):
        engine.families(large)
        engine.related_families(large)
        engine.related_families(large.mirror)
    assert asked == [(1, 100), (99, 100), (99, 100)]


def test_an_error_comes_back_whole_from_a_worker():
    error = pickle.loads(pickle.dumps(EngineError("lash", "framing", ValueError("no"))))
    assert (str(error), error.engine, error.place) == ("ValueError: no", "lash", "lash.framing")


LINK = Link(5, 12)


def test_sound_engines_agree():
    assert agreed_families(LINK, engines_for(LINK)) == published_rows()[LINK].families


@pytest.mark.parametrize("fault", ["improved-lost-family", "improved-raises"])
def test_there_is_no_answer_unless_both_give_it(fault, monkeypatch):
    FAULTS[fault].plant(monkeypatch)
    with pytest.raises(DisagreementError):
        agreed_families(LINK, engines_for(LINK))


def test_the_error_of_a_lone_engine_is_its_own(monkeypatch):
    FAULTS["lash-raises"].plant(monkeypatch)
    with pytest.raises(EngineError, match="planted"):
        agreed_families(LINK, engines_for(LINK, "lash"))


def test_an_engine_past_its_limit_is_left_out_only_if_it_was_not_asked_for():
    huge = link_k(10**30)
    assert [engine.name for engine in engines_for(huge, None)] == ["improved"]
    with pytest.raises(LimitError, match="too much work for lash"):
        engines_for(huge, "both")


STRANGER = "def boundary_slopes(p, q): ...\nraise SystemExit('it must not be run')\n"


@pytest.fixture(autouse=True)
def _forget_where_the_engines_are():
    require_installed.cache_clear()
    yield
    require_installed.cache_clear()


@pytest.mark.parametrize("name", ENGINES)
@pytest.mark.parametrize("file", ["{}.py", "{}/__init__.py"])
def test_a_stranger_of_the_same_name_is_no_discrepancy(
    name, file, tmp_path, monkeypatch, linkslopes
):
    source = tmp_path / file.format(name)
    source.parent.mkdir(exist_ok=True)
    source.write_text(STRANGER)
    monkeypatch.syspath_prepend(tmp_path)
    monkeypatch.delitem(sys.modules, name, raising=False)
    for command in "verify", "show", "explain":
        status, out, err = linkslopes(command, "3/8")
        assert (status, out, err.count("\n")) == (2, "", 1)
        assert repr(str(tmp_path / name))[:-1] in err
    for function in verify, boundary_slopes:
        with pytest.raises(InputError, match="not linkslopes' engine"):
            function("3/8")


def test_a_missing_engine_is_no_discrepancy(monkeypatch, linkslopes):
    monkeypatch.setitem(sys.modules, "lash", None)
    status, out, err = linkslopes("verify")
    assert (status, out, err.count("\n")) == (2, "", 1)
    assert "lash is missing" in err
    assert "install" in err
