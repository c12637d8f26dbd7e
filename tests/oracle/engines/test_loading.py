import sys

import pytest

from oracle import InputError, boundary_slopes, verify
from oracle.engines.engine import ENGINES, require_installed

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
    line = "linkslopes: the engine lash is missing; install linkslopes again\n"
    assert linkslopes("verify") == (2, "", line)
