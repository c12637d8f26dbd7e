import json
from pathlib import Path

import pytest

import improved
from oracle.api.export import export
from oracle.errors import DiscrepancyError, InputError, LimitError
from oracle.slopes.families import Families
from tests.oracle.schemas import MANIFEST, RECORD


@pytest.fixture(autouse=True)
def _in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def test_it_returns_the_manifest_that_it_writes_and_prints_nothing(capsys):
    manifest = export(9, "a.jsonl")
    assert manifest == json.loads(Path("a.jsonl.manifest.json").read_text())
    MANIFEST.validate(manifest)
    records = [json.loads(line) for line in Path("a.jsonl").read_text().splitlines()]
    for record in records:
        RECORD.validate(record)
    assert len(records) == manifest["links"] == 29
    assert capsys.readouterr() == ("", "")


def test_any_integer_and_any_path_will_do():
    class Five:
        def __index__(self):
            return 5

    assert export(Five(), Path("a"), format="csv", jobs=Five()) == export(5, "b.csv")


def test_errors_name_the_arguments_of_python():
    export(4, "a.csv")
    with pytest.raises(InputError, match="force=True replaces it"):
        export(5, "a.csv")
    assert export(5, "a.csv", force=True)["crossings"] == 5
    with pytest.raises(LimitError, match="limit=False"):
        export(25, "b.csv")
    with pytest.raises(LimitError, match="limit=False"):
        export(5, "b.csv", jobs=10**6)


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ({"crossings": 5.0}, "must be an integer"),
        ({"crossings": 1}, "fewer than 2 crossings"),
        ({"output": 7}, "name of a file"),
        ({"output": "a\0.csv"}, "name of a file"),
        ({"output": "a.txt"}, "give format="),
        ({"format": "xml"}, "the format must be"),
        ({"jobs": 0}, "from 1 up"),
        ({"jobs": "2"}, "jobs"),
        ({"scheduler": ""}, "by its address"),
    ],
)
def test_bad_arguments_leave_nothing(arguments, cause):
    with pytest.raises(InputError, match=cause):
        export(**{"crossings": 5, "output": "a.csv"} | arguments)
    assert not list(Path().iterdir())


def test_a_discrepancy_is_raised_with_its_report(monkeypatch):
    sound = improved.boundary_slopes
    monkeypatch.setattr(improved, "boundary_slopes", lambda p, q: Families(*sound(p, q)).mirror)
    with pytest.raises(DiscrepancyError, match="linkslopes verify 1/4"):
        export(5, "a.csv")
    assert not list(Path().iterdir())
