import pytest

from oracle.cli import make_eigenvalues
from oracle.eigenvalues import records

SHIPPED = b"".join(records.FILE.read_bytes().splitlines(keepends=True)[:6])


def make(file, jobs=1):
    return make_eigenvalues.main(["--crossings", "6", "--jobs", str(jobs), "--output", str(file)])


def test_two_processes_remake_the_start_of_the_table(tmp_path):
    assert make(tmp_path / "orders.jsonl", jobs=2) == 0
    assert [file.read_bytes() for file in tmp_path.iterdir()] == [SHIPPED]


def test_an_interrupted_run_resumes_after_its_last_whole_line(tmp_path, monkeypatch, capsys):
    file = tmp_path / "orders.jsonl"
    computed = []
    original = records.computed_record

    def interrupted_once(link):
        computed.append(str(link))
        if len(computed) == 4:
            raise KeyboardInterrupt
        return original(link)

    monkeypatch.setattr(records, "computed_record", interrupted_once)
    assert make(file) == 130
    (journal,) = tmp_path.iterdir()
    journal.write_bytes(journal.read_bytes()[:-20])
    assert make(file) == 0
    assert computed[4:] == ["3/8", "1/6", "3/10", "5/12"]
    assert "resuming after 2 of 6 links" in capsys.readouterr().err
    assert file.read_bytes() == SHIPPED


def test_only_a_table_is_replaced(tmp_path, capsys):
    file = tmp_path / "thesis.tex"
    file.write_text("Chapter 1")
    assert make(file) == 2
    assert file.read_text() == "Chapter 1"
    assert "is not a table of ideal points" in capsys.readouterr().err
    assert make(tmp_path / "absent" / "orders.jsonl") == 2


def test_the_shipped_table_is_never_cut_short():
    with pytest.raises(SystemExit, match="2"):
        make_eigenvalues.main(["--crossings", "6"])
