"""The laws of test_cross_check.py reach far, can each fail, and show a report when they do."""

import json
import re
import subprocess
import sys
from pathlib import Path

import pytest
from hypothesis import settings

from oracle.links.link import Link
from tests.support import LONG_TWIST, words

ROOT = Path(__file__).parent.parent


RECORDING_RUN = """
import json, sys, pytest, improved, lash
tried = []
lash.boundary_slopes = lambda p, q: tried.append((p, q))
improved.boundary_slopes = lambda p, q: None
law = "tests/test_cross_check.py::test_the_engines_give_the_same_families"
assert pytest.main([law, "-p", "no:cacheprovider", "-p", "no:xdist"]) == pytest.ExitCode.OK
print(json.dumps(tried), file=sys.stderr)
"""


def test_the_seeded_run_tries_500_links_of_every_sort():
    if not settings().derandomize:
        pytest.skip("only the seeded run draws the same links every time")
    command = [sys.executable, "-c", RECORDING_RUN]
    run = subprocess.run(command, cwd=ROOT, capture_output=True, check=True)
    tried = {Link(p, q) for p, q in json.loads(run.stderr.splitlines()[-1])}
    assert len({link.least for link in tried}) >= 500
    crossings = {link.crossings for link in tried}
    assert min(crossings) == 2 < 100 < max(crossings)
    assert {2 * link.p < link.q for link in tried - {Link(1, 2)}} == {True, False}
    assert any(max(link.terms[1:-1], default=0) >= LONG_TWIST for link in tried)


FAULTY_RUN = """
import operator, sys, types, pytest, lash
from tests.faults import FAULTS, wrap
patch = types.SimpleNamespace(setattr=setattr, setitem=operator.setitem)
for name in "lash-dropped-path", "lash-lost-family":
    FAULTS[name].plant(patch)
for name in "m_dt", "m_d1":
    wrap(patch, lash, name, lambda f, path: ((f(path)[0][0] + 1, *f(path)[0][1:]), f(path)[1]))
pytest.main(["tests/test_cross_check.py", "-p", "no:cacheprovider", "-p", "no:xdist", "-rN"])
"""


def test_each_law_fails_on_a_faulty_engine_and_shows_the_report_of_the_shrunk_case():
    run = subprocess.run([sys.executable, "-c", FAULTY_RUN], cwd=ROOT, capture_output=True)
    out = run.stdout.decode(errors="replace")
    number = (ROOT / "tests" / "test_cross_check.py").read_text("utf-8").count("\ndef test_")
    assert f"= {number} failed" in out
    assert out.count("To reproduce:") >= number
    assert "so there is no report" not in out
    assert "== Discrepancy on 1/2 ==" in words(out)


TWISTED_RUN = """
import sys, types, pytest
from hypothesis import Phase, settings
import tests.conftest
from tests.faults import LONG_TWIST_FAULTS
settings.register_profile("unshrunk", settings.get_profile("seeded"), phases=[Phase.generate])
LONG_TWIST_FAULTS[sys.argv[1]](types.SimpleNamespace(setattr=setattr))
law = ["tests/test_cross_check.py", "-k", "formulas", "--hypothesis-profile", "unshrunk"]
sys.exit(pytest.main([*law, "-p", "no:cacheprovider", "-p", "no:xdist"]))
"""


@pytest.mark.parametrize("fault", ["lash-longer-twist", "improved-huge-twist"])
def test_the_law_of_formulas_catches_a_fault_in_long_twists(fault):
    run = subprocess.run([sys.executable, "-c", TWISTED_RUN, fault], cwd=ROOT, capture_output=True)
    assert run.returncode == pytest.ExitCode.TESTS_FAILED
    assert re.search(rb"^E +(AssertionError|assert|.*DiscrepancyError)", run.stdout, re.MULTILINE)
