import improved
import lash
from oracle.diagrams.diagram import DT
from oracle.diagrams.walks import Walk
from oracle.engines.engine import both_engines
from oracle.engines.working import Table1Row, working
from oracle.published.tables import table_2
from oracle.reports.terminal import as_text
from oracle.reports.working import working_blocks, written_row
from tests.support import words

GAMMA_5 = Walk(DT, table_2(1)["γ5"])


def test_the_working_is_data_that_adds_up_to_m():
    found = working(*both_engines(), GAMMA_5)
    entries = [edge.contribution for edge in found.look_ups]
    total = tuple(tuple(sum(m[i][j] for m in entries) for j in (0, 1)) for i in (0, 1))
    assert total == found.lash_m == found.improved_m == ((1, -2), (-2, -1))
    assert (found.pushes.k, found.pushes.total) == (3, {"R0": 5, "R1": 2, "R4": 2})


def test_each_row_of_table_1_is_named_as_lash_names_it():
    for row in lash.table1.TABLE_1:
        assert written_row(Table1Row(row.surface, row.interval, row.points)) == str(row)


def test_what_an_engine_cannot_give_is_a_question_mark(monkeypatch):
    monkeypatch.setattr(lash, "edges_dt", lambda path: ())
    monkeypatch.setattr(improved, "m_dt", lambda path: 1 / 0)
    text = words(as_text(working_blocks(working(*both_engines(), GAMMA_5), "")))
    assert "m(1/2,1/3) ? ? ? ? ? R0" in text
    assert "lash M = (α - 2β, -2α - β) improved M = ?, from k = 3" in text
