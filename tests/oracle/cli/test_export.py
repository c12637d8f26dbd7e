import gzip
import hashlib
import json
import re
from pathlib import Path

import pytest

import improved
from oracle.published import published_rows
from oracle.slopes.families import Families
from tests.oracle.schemas import MANIFEST


@pytest.fixture
def export(linkslopes, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return lambda file, *flags, crossings=8: linkslopes(
        "export", "--crossings", crossings, "--output", file, *flags
    )


def files():
    return {str(file): file.read_bytes() for file in Path().iterdir() if file.is_file()}


def fingerprint(data):
    return {"bytes": len(data), "sha256": hashlib.sha256(data).hexdigest()}


def test_ten_crossings_are_the_published_tables_in_order(export):
    status, out, _ = export("a.jsonl", crossings=10)
    assert status == 0
    assert re.search(r"56 links to a\.jsonl.*engines agree", out.splitlines()[0])
    assert set(files()) == {"a.jsonl", "a.jsonl.manifest.json"}
    records = map(json.loads, files()["a.jsonl"].splitlines())
    assert [
        (r["link"], Families.of(map(tuple, r["t_families"] + r["s_families"]))) for r in records
    ] == [(str(link), row.families) for link, row in published_rows().items()]


@pytest.mark.parametrize(
    ("words", "format"),
    [
        ("a.jsonl", "json"),
        ("a.json.gz", "json"),
        ("A.CSV.GZ", "csv"),
        ("new/folder/a.tex", "latex"),
        ("a --format jsonl", "json"),
        ("a.gz --format csv", "csv"),
        ("a.csv --format latex", "latex"),
    ],
)
def test_each_format_is_what_show_prints_and_its_manifest_is_true(
    words, format, export, linkslopes
):
    name, *flags = words.split()
    assert export(name, *flags).status == 0
    data, manifest = Path(name).read_bytes(), json.loads(Path(f"{name}.manifest.json").read_text())
    content = gzip.decompress(data) if name.lower().endswith(".gz") else data
    rows = {link: row.families for link, row in published_rows().items() if link.crossings <= 8}
    shown = linkslopes("show", *rows, "--format", format).out
    if format == "json":  # show adds keys of its own.
        for ours, theirs in zip(content.splitlines(), shown.splitlines(), strict=True):
            assert json.loads(ours).items() <= json.loads(theirs).items()
    else:
        assert content.decode() == shown
    MANIFEST.validate(manifest)
    assert (manifest["file"], manifest["content"]) == (fingerprint(data), fingerprint(content))
    assert (manifest["format"], manifest["links"]) == (format, len(rows))
    for kind in Families._fields:
        assert manifest[kind] == sum(len(getattr(families, kind)) for families in rows.values())


def test_the_bytes_depend_on_neither_name_nor_workers_nor_time(export):
    assert export("a.csv.gz", "--jobs", 1, crossings=11).status == 0
    assert export("b.csv.gz", "--jobs", 3, crossings=11).status == 0
    written = files()
    assert written["a.csv.gz"] == written["b.csv.gz"]
    assert written["a.csv.gz.manifest.json"] == written["b.csv.gz.manifest.json"]
    # RFC 1952: no name, no time, and an unknown operating system.
    assert written["a.csv.gz"][:10] == bytes.fromhex("1f8b08 00 00000000 00 ff")


@pytest.mark.parametrize("name", ["a.csv", "a.csv.manifest.json"])
def test_only_force_overwrites(name, export):
    Path(name).write_text("precious")
    status, out, err = export("a.csv")
    assert (status, out, err.count("\n")) == (2, "", 1)
    assert f"'{name}' exists" in err
    assert "--force" in err
    assert files() == {name: b"precious"}
    assert export("a.csv", "--force").status == 0
    assert files()[name] != b"precious"


@pytest.mark.parametrize("wrong", [lambda slopes: Families(*slopes).mirror, lambda _: 1 // 0])
def test_a_discrepancy_gives_a_report_and_no_file(wrong, export, monkeypatch):
    export("old.csv", crossings=4)
    before, sound = files(), improved.boundary_slopes
    monkeypatch.setattr(
        improved, "boundary_slopes", lambda p, q: wrong(sound(p, q)) if q == 50 else sound(p, q)
    )
    for name in "new.csv", "old.csv":
        status, out, err = export(name, "--force", crossings=10)
        assert (status, out) == (1, "")
        assert "linkslopes verify 19/50" in err
        assert files() == before


@pytest.mark.parametrize(
    ("words", "crossings", "cause"),
    [
        ("a.txt", 5, "names no format"),
        ("a.gz", 5, "names no format"),
        ("a.csv --format xml", 5, "invalid choice"),
        ("a.csv", 1, "not a whole number from 2 up"),
        ("a.csv", 25, "--no-limit lifts the limit"),
        ("- --format csv", 5, "needs a file"),
        (". --format csv", 5, "not the name of a file"),
        ("a.csv/", 5, "not the name of a file"),
        ("folder.csv --force", 5, "is a directory"),
        ("link.csv --force", 5, "is a symbolic link"),
        ("file/a.csv", 5, "is not a directory"),
        pytest.param("a" * 245 + ".csv", 5, "too long", id="long-name"),
    ],
)
def test_bad_input_gets_one_line_and_leaves_nothing(words, crossings, cause, export):
    Path("folder.csv").mkdir()
    Path("file").write_text("precious")
    Path("link.csv").symlink_to("file")
    before = files()
    status, out, err = export(*words.split(), crossings=crossings)
    assert (status, out, err.count("\n")) == (2, "", 1)
    assert cause in err
    assert files() == before


def test_no_limit_lifts_the_limit(export, monkeypatch):
    monkeypatch.setattr("oracle.links.census.LARGEST_CENSUS", 6)
    assert export("a.csv").status == 2
    assert export("a.csv", "--no-limit").status == 0
