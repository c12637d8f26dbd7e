"""The files that each release wrote, in version 1 of each format, still open whole."""

import json
import shutil
from importlib.resources import files
from pathlib import Path

import jsonschema
import pytest

from tests.released.record import RELEASES

pytestmark = pytest.mark.parametrize("release", RELEASES, ids=lambda folder: folder.name)

EXPORTS = ["links.jsonl", "links.jsonl.gz", "links.csv", "links.tex"]


@pytest.mark.parametrize("name", EXPORTS)
def test_an_export_is_read_whole(release, name, linkslopes):
    ran = linkslopes("check", release / name, "--crossings", 6)
    assert ran.status == 0, ran
    assert "6 links" in ran.out


@pytest.mark.parametrize("name", ["show.txt", "show.csv", "show.tex", "show.json"])
def test_the_output_of_show_is_read(release, name, linkslopes):
    ran = linkslopes("check", release / name)
    assert ran.status == 0, ran


def test_a_manifest_still_exposes_a_file_that_was_cut_short(release, linkslopes, tmp_path):
    shutil.copy(release / "links.jsonl.manifest.json", tmp_path)
    lines = (release / "links.jsonl").read_text().splitlines(keepends=True)
    (tmp_path / "links.jsonl").write_text("".join(lines[:-1]))
    assert linkslopes("check", tmp_path / "links.jsonl").status == 1


@pytest.mark.parametrize("name", ["links.jsonl", "links.csv"])
def test_the_exported_bytes_are_the_same(release, name, linkslopes, tmp_path):
    linkslopes("export", "--crossings", 6, "--output", tmp_path / name)
    assert (tmp_path / name).read_bytes() == (release / name).read_bytes()


@pytest.mark.parametrize(
    ("name", "schema"),
    [
        *((f"{name}.manifest.json", "manifest") for name in EXPORTS),
        ("passed.json", "report"),
        ("failed.json", "report"),
    ],
)
def test_todays_schema_accepts_it(release, name, schema):
    rules = json.loads((files("oracle") / "schemas" / f"{schema}.json").read_text("utf-8"))
    document = json.loads((release / name).read_text("utf-8"))
    assert list(jsonschema.Draft202012Validator(rules).iter_errors(document)) == []


@pytest.mark.parametrize("name", ["passed.json", "failed.json", "passed.html", "passed.xml"])
def test_a_report_is_known_as_ours_and_replaced(release, name, linkslopes, tmp_path):
    report = Path(shutil.copy(release / name, tmp_path))
    assert linkslopes("verify", "5/12", "--only", "published", "--report", report).status == 0
    assert report.read_bytes() != (release / name).read_bytes()
