import improved
import lash
from oracle.diagrams import DT
from oracle.diagrams.walks import Walk
from oracle.engines.engine import every_engine
from oracle.engines.working import working
from oracle.published import table_2
from oracle.reports.blocks import as_text
from oracle.reports.discrepancy import _working_blocks
from tests.support import words

GAMMA_5 = Walk(DT, table_2(1)["γ5"])


def test_the_working_of_gamma_5_is_that_of_the_paper():
    found = working(*every_engine(), GAMMA_5)
    assert [step.edge[1] for step in found.steps] == list("ADCDA")
    assert found.m == ((1, -2), (-2, -1))
    m = "(α - 2β, -2α - β)"
    assert found.sums == {"lash_m": m, "k": "3", "regions": "5R0 + 2R1 + 2R4", "improved_m": m}


def test_what_an_engine_cannot_give_is_a_question_mark(monkeypatch):
    monkeypatch.setattr(lash, "edges_dt", lambda path: ())
    monkeypatch.setattr(improved, "m_dt", lambda path: 1 / 0)
    text = words(as_text(_working_blocks(working(*every_engine(), GAMMA_5), "")))
    assert "m(1/2,1/3) ? ? ? ? ? R0" in text
    assert "lash M = (α - 2β, -2α - β) improved M = ?, from k = 3" in text
