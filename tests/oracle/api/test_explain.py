import pytest

from oracle import DiscrepancyError, InputError, LimitError, Link
from oracle.api.explain import explain
from oracle.published import table_2, table_3, table_4_row
from tests.faults import FAULTS
from tests.oracle.latex import compiled, in_an_article
from tests.oracle.schemas import validator
from tests.support import hard_link


def test_the_paths_of_3_8_are_those_of_tables_2_to_4():
    found = explain((3, 8))
    paths, m = table_2(1), table_3(1)
    assert (found.link, found.framing, found.counts) == (Link(3, 8), -1, (5, 4))
    assert {each.path: each.m for each in found.paths[:5]} == {paths[n]: m[n] for n in paths}
    assert {each.family for each in found.paths} >= set(table_4_row(1).all)


def test_it_prints_what_the_command_prints(linkslopes):
    lines = [line.rstrip() for line in linkslopes("explain", "3/8").out.splitlines()]
    assert str(explain("3/8")).splitlines() == lines
    assert "path=, family= and most=" in repr(explain("3/8", most=1))


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"path": 0}, "numbered from 1"),
        ({"path": "1"}, "path"),
        ({"most": 0}, "at least 1"),
        ({"family": 3}, "a family is"),
        ({"family": (0.5, 1)}, "entry of a family"),
        ({"family": (9, 9, 9)}, "is not a family of 3/8"),
        ({"family": (0, 0, 0), "path": 1}, "not both"),
    ],
)
def test_bad_options_are_refused(options, cause):
    with pytest.raises(InputError, match=cause):
        explain("3/8", **options)


def test_a_limit_names_its_keyword():
    with pytest.raises(LimitError, match="limit=False"):
        explain(hard_link(998))


def test_a_faulty_engine_gets_a_report_instead(monkeypatch):
    FAULTS["lemma-r4-m1-2"].plant(monkeypatch)
    with pytest.raises(DiscrepancyError, match="improved: Lemma 4, R4"):
        explain("3/8")


def test_a_notebook_gets_a_table_and_a_paper_gets_latex(linkslopes, tmp_path):
    formula = explain("3/8", family="(-2t^-1, -2 - 2t)")._repr_latex_()
    assert r"m(1/2,1/3) & -C & (1,0;2,1) & -1/2" in formula
    pasted = linkslopes("explain", "13/34", "--format", "latex-fragment").out
    assert "Overfull" not in compiled(in_an_article(pasted), tmp_path)
    assert "Output written" in compiled(in_an_article(formula), tmp_path)


@pytest.mark.parametrize("link", [Link(1, 2), Link(3, 8), hard_link(41)], ids=str)
def test_json_follows_its_schema_and_has_every_edge(link):
    found = explain(link, most=2)
    validator("explain.json").validate(record := found.as_dict())
    for path, entry in zip(found.paths, record["paths"], strict=True):
        assert len(entry["steps"]) == len(path.path) - 1
        assert (entry["number"], tuple(entry["family"])) == (path.number, path.family)
