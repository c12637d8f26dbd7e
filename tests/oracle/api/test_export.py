import io
import json
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

import improved
from oracle.api.export import Journal, Wanted, entry_of, export
from oracle.errors import DiscrepancyError, InputError, LimitError
from oracle.links.link import census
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


REQUEST = Wanted(7, "json", False)
LINKS = list(census(REQUEST.crossings))
ENTRIES = [entry_of("json", link) for link in LINKS]


def completed(data=b""):
    """The bytes of a journal, once it is resumed and filled."""
    stream = io.BytesIO(data)
    log = Journal(stream, REQUEST)
    done = len(list(log.entries()))
    for link, entry in zip(LINKS[done:], ENTRIES[done:], strict=True):
        log.append(link, entry)
    return stream.getvalue()


def read(data, request=REQUEST):
    return list(Journal(io.BytesIO(data), request).entries())


def test_it_reads_back():
    assert read(completed()) == ENTRIES


def test_a_journal_cut_anywhere_gives_whole_entries_and_resumes():
    whole, counts = completed(), set()
    for cut in range(len(whole)):
        entries = read(whole[:cut])
        counts.add(len(entries))
        assert entries == ENTRIES[: len(entries)]
        assert completed(whole[:cut]) == whole
    assert counts == set(range(len(ENTRIES)))


def test_any_changed_byte_is_noticed():
    whole = completed()
    for at, byte in enumerate(whole):
        entries = read(whole[:at] + bytes([byte ^ 1]) + whole[at + 1 :])
        assert len(entries) < len(ENTRIES)
        assert entries == ENTRIES[: len(entries)]


@given(st.binary(max_size=3000))
def test_foreign_bytes_are_replaced(data):
    assert read(data) == []
    assert completed(data) == completed()


def test_an_entry_cannot_stand_for_another_link():
    stream = io.BytesIO()
    Journal(stream, REQUEST).append(LINKS[1], ENTRIES[1])
    assert read(stream.getvalue()) == []


def test_another_format_or_source_is_not_trusted(monkeypatch):
    whole = completed()
    assert read(whole, REQUEST._replace(format="csv")) == []
    monkeypatch.setattr("oracle.api.export.running_version", lambda: "another")
    assert read(whole) == []


def test_another_crossing_number_shares_the_first_links():
    assert read(completed(), REQUEST._replace(crossings=9)) == ENTRIES
    assert read(completed(), REQUEST._replace(crossings=5)) == ENTRIES[:3]
