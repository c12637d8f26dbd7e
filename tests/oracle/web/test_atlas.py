import os
import re
from base64 import b64decode
from pathlib import Path

import pytest

import oracle
from oracle.published import published_rows
from oracle.slopes.families import Families
from oracle.web import atlas as module
from oracle.web.document import PAGE
from tests.faults import FAULTS
from tests.oracle.web.records import pages_in, records_in, rows_in
from tests.support import hard_link

FILE = Path("a.html")


@pytest.fixture
def atlas(linkslopes, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return lambda *words: linkslopes("atlas", "--output", FILE, *words)


def with_role(role):
    return [row["link"] for row in rows_in(FILE) if row["role"] == role]


def test_ten_crossings_are_the_published_tables_in_both_hands(atlas):
    status, out, _ = atlas("--crossings", 10)
    assert (status, out) == (0, "Wrote 56 links to a.html, in both hands. Both engines agree.\n")
    assert list(Path().iterdir()) == [FILE]
    assert with_role("listed") == list(map(str, published_rows()))
    found = {
        row["link"]: Families.of(page["record"]["t_families"] + page["record"]["s_families"])
        for row, page, _ in pages_in(FILE)
    }
    for link, row in published_rows().items():
        assert (found[str(link)], found[str(link.mirror)]) == (row.families, row.families.mirror)


def test_the_default_is_twelve_crossings(atlas):
    assert atlas("--jobs", 1).status == 0
    assert (len(with_role("listed")), records_in(FILE)["table"]["reach"]) == (197, 12)


def test_named_links_keep_their_fractions_and_their_notes(atlas):
    ran = atlas("11/18", "L6a1", "[3,3]^-", "3/8", "5/8", "7/10")
    assert with_role("listed") == ["11/18", "5/12", "3/8", "5/8", "7/10"]
    assert "Note: L6a1 is read as in SnapPy" in ran.err
    assert "3/8 = [0,2,1,2], 5 crossings, read as 1/(3 - 1/3)" in ran.err
    assert with_role("repeat") == ["3/10"]  # 7/10 is its own mirror image.
    assert records_in(FILE)["table"]["reach"] is None


def test_named_links_can_be_added_to_a_census(atlas):
    assert atlas("5/16", "3/8", "--crossings", 5).out.startswith("Wrote 4 links")
    assert with_role("listed") == ["1/2", "1/4", "3/8", "5/16"]
    assert with_role("mirror") == ["3/4", "5/8", "11/16"]


def test_the_file_is_the_same_for_any_number_of_jobs(atlas, monkeypatch):
    monkeypatch.setattr(module, "CHAPTER", 4)
    written = set()
    for jobs in 1, 2:
        assert atlas("--crossings", 8, "--jobs", jobs, "--force").status == 0
        written.add(FILE.read_bytes())
    assert len(written) == 1


def test_the_file_holds_its_modules_as_written_and_loads_nothing_else(atlas):
    atlas("3/8")
    text = FILE.read_text("utf-8")
    held = dict(re.findall(r'"atlas/(\w+\.js)": "data:[^,]*,([^"]*)"', text))
    assert held.keys() == {file.name for file in PAGE.glob("*.js")}
    for name, source in held.items():
        assert b64decode(source).startswith((PAGE / name).read_bytes())
    assert re.findall(r"<(?!a )[^<>]*(?:src|href)=\"(?!data:|#)|url\(|@import", text) == []


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        (["--crossings", 19], "limited to 18 crossings, .* --no-limit lifts"),
        (["--crossings", 1], "not a whole number from 2 up"),
        (["3/8", "1/102"], "1/102 has more than 100 crossings, .* --no-limit lifts"),
        (["1/302", "--no-limit"], "more than 300 crossings, too many for an atlas$"),
        ([f"1/{10**3000}"], "more than 300 crossings"),
        (["3/8", hard_link(41)], r"has [\d,]+ families, .* at most 1,000; --no-limit lifts"),
        (["3/8", "3/7"], "is a knot"),
        (["--output", "a.pdf"], "must end in .html"),
        (["--output", "new/a.html"], "there is no folder 'new'"),
        (["--output", "a.html/"], "not the name of a file"),
    ],
)
def test_bad_input_is_refused_before_any_page_is_made(atlas, monkeypatch, words, cause):
    monkeypatch.delattr(module, "chapter_of")
    status, out, err = atlas(*words)
    assert (status, out, list(Path().iterdir())) == (2, "", [])
    assert re.search(cause, err)


def test_the_limits_can_be_lifted(atlas):
    assert atlas("1/102", "--no-limit").status == 0
    assert with_role("listed") == ["1/102"]


@pytest.mark.parametrize(
    ("links", "options", "cause"),
    [
        ([], {}, "at least one link"),
        (None, {"crossings": 1}, "fewer than 2"),
        (16, {}, "not a link"),
    ],
)
def test_python_is_told_the_cause_too(tmp_path, links, options, cause):
    with pytest.raises(oracle.InputError, match=cause):
        oracle.atlas(tmp_path / FILE, links, **options)


def test_only_force_replaces_a_file(atlas):
    FILE.write_text("mine")
    assert "--force replaces it" in atlas("3/8").err
    assert FILE.read_text() == "mine"
    assert atlas("3/8", "--force").status == 0
    assert with_role("listed") == ["3/8"]


@pytest.mark.parametrize(
    ("error", "status"), [(OSError(28, "No room"), 2), (KeyboardInterrupt, 130)]
)
def test_a_write_that_fails_leaves_the_older_file(atlas, monkeypatch, error, status):
    def fail(_):
        raise error

    FILE.write_text("mine")
    monkeypatch.setattr(os, "fsync", fail)
    assert atlas("3/8", "--force").status == status
    assert (list(Path().iterdir()), FILE.read_text()) == ([FILE], "mine")


def test_if_the_engines_differ_there_is_a_report_and_no_file(atlas, monkeypatch):
    FAULTS["flipped-d"].plant(monkeypatch)
    status, _, err = atlas("--crossings", 6)
    assert (status, list(Path().iterdir())) == (1, [])
    assert "Table 1, row D" in err


@pytest.mark.parametrize("engine", ["lash", "improved"])
def test_each_engine_is_asked_about_each_path(atlas, monkeypatch, engine):
    monkeypatch.setattr(f"{engine}.m_dt", lambda path: ((0, 0), (0, 0)))
    assert (atlas("3/8").status, list(Path().iterdir())) == (1, [])
