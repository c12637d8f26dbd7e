import gzip
import json
import re
from pathlib import Path

import pytest

import improved
from oracle.api.calls import AmbiguousNameWarning
from oracle.api.check import check_file, check_function
from oracle.engines import limits
from oracle.engines.engine import Engine
from oracle.errors import DiscrepancyError, InputError, LimitError
from oracle.formats.writing import FORMATS
from oracle.links.census import census
from oracle.links.link import Link
from oracle.published import published_rows
from tests.oracle.formats.samples import CSV, JSON, TEXT

RELEASED = Path(__file__).parents[2] / "released" / "be1d396"
HOPF = "1/2 (-1/t, -t) (1/t, t)\n"


@pytest.fixture(autouse=True)
def _in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def saved(text, name="theirs"):
    Path(name).write_bytes(text.encode() if isinstance(text, str) else text)
    return name


def table(links):
    return "".join(FORMATS["json"].entry(link, published_rows()[link].families) for link in links)


def report(*arguments, **options):
    with pytest.raises(DiscrepancyError) as raised:
        check_file(*arguments, **options)
    return " ".join(str(raised.value).split())


def test_the_result_says_what_was_compared_and_what_was_not():
    checked = check_file(Path(saved(f"Title\n{TEXT}\n{HOPF}")))
    assert checked.links == (Link(3, 8), Link(1, 2))
    assert (checked.t_families, checked.s_families, checked.passed_over) == (6, 1, {"theirs": (1,)})
    assert "not checked; crossings=N demands" in repr(checked)


def test_the_result_can_be_had_as_plain_json_data():
    data = check_file([saved(f"Title\n{TEXT}"), saved(HOPF, "more")]).as_dict()
    assert data == {
        "links": ["3/8", "1/2"],
        "t_families": 6,
        "s_families": 1,
        "passed_over": {"theirs": [1], "more": []},
    }
    assert json.loads(json.dumps(data)) == data


@pytest.mark.parametrize(
    "name",
    ["links.csv", "links.jsonl", "links.jsonl.gz", "links.tex"]
    + [f"show.{suffix}" for suffix in ("csv", "json", "tex", "txt")],
)
def test_what_the_first_release_wrote_passes(name):
    assert ("promises" in check_file(RELEASED / name).report) == name.startswith("links")


def test_every_link_is_demanded_in_either_hand_and_under_either_fraction():
    lacking = table(link for link in census(7) if link != Link(5, 18))
    assert "7 1 5/18" in report(saved(lacking), crossings=7)
    assert len(check_file("theirs", crossings=6).links) == 8
    for p in 7, 11, 13:
        record = {"p": p, "q": 18, **improved.boundary_slopes(p, 18)._asdict()}
        assert (
            len(check_file(["theirs", saved(json.dumps(record), "more")], crossings=7).links) == 9
        )


@pytest.mark.parametrize("suffix", ["", ".gz"])
@pytest.mark.parametrize("described", ["theirs", "theirs.gz"])
def test_a_manifest_demands_its_links_even_after_packing_or_unpacking(suffix, described):
    manifest = saved('{"crossings": 6, "links": 6}', f"{described}.manifest.json")
    pack = gzip.compress if suffix else bytes
    file = saved(pack(table(census(6)).encode()), f"theirs{suffix}")
    assert len(check_file([file, manifest]).links) == 6
    saved(pack(table(census(5)).encode()), file)
    # Another file cannot make up for what this one has lost.
    text = report([file, saved(table(census(6)), "whole")])
    assert "promises the 6 links to 6 crossings, but its file holds 3" in text
    assert "1/6, 3/10, 5/12" in text


def test_the_manifest_of_another_file_is_left_alone():
    saved('{"crossings": 6, "links": 6}', f"{saved('', 'theirs.gz')}.manifest.json")
    assert "not checked" in check_file(saved(JSON)).report


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ('{"crossings": 6, "li', "is cut short"),
        ("[]", 'does not give "crossings"'),
        ('{"crossings": 2, "links": 7}', "counts 7 links, but there are 1"),
        ('{"crossings": 1000000, "links": 7}', "a census is limited"),
    ],
)
def test_a_manifest_that_cannot_be_used_is_refused(text, cause):
    saved(text, "theirs.manifest.json")
    with pytest.raises(InputError, match=rf"the manifest 'theirs\.manifest\.json'.*{cause}"):
        check_file(saved(HOPF))


def test_each_of_several_files_stands_alone():
    first, second = saved(CSV, "first"), saved(CSV.replace("3,8,t,0,0,0\n", ""), "second")
    assert re.search(r"In 'second':.* 3/8 2 missing \(0, 0\)", report([first, second]))
    with pytest.raises(InputError, match="'empty': no links"):
        check_file([first, saved("", "empty")])


def test_each_link_gets_one_pair_of_engines_however_many_rows_it_has(monkeypatch):
    built, build = [], Engine.__init__

    def counted(engine, name, **options):
        built.append(name)
        build(engine, name, **options)

    monkeypatch.setattr(Engine, "__init__", counted)
    check_file(saved(TEXT + HOPF + TEXT))
    assert sorted(built) == ["improved", "improved", "lash", "lash"]


def test_a_limit_names_the_argument_that_lifts_it(monkeypatch):
    monkeypatch.setattr(limits, "ALWAYS_ACCEPTED", 2)
    monkeypatch.setattr(limits, "MOST_WORK", -1)
    with pytest.raises(LimitError, match=r"'theirs': line 1: .*limit=False"):
        check_file(saved(JSON))
    assert check_file("theirs", limit=False).s_families == 1


def test_an_ambiguous_name_gives_a_warning():
    with pytest.warns(AmbiguousNameWarning, match="7/12"):
        check_file(saved(table([Link(5, 12)]).replace("5/12", "L6a1")))


def test_a_function_is_asked_for_the_links_to_10_crossings_in_both_hands():
    asked = set()
    check_function(lambda p, q: asked.add(Link(p, q)) or improved.boundary_slopes(p, q))
    assert asked == {hand for link in published_rows() for hand in (link, link.mirror)}


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: check_function(improved.boundary_slopes, []), "nothing was checked"),
        (lambda: check_function(min, convention="upside-down"), "is not a convention"),
        (lambda: check_function(None), "expected a function"),
        (lambda: check_file([]), "nothing was checked"),
        (lambda: check_file(""), "name of the file is empty"),
        (lambda: check_file(3), "by its name or its path"),
        (lambda: check_file("nowhere"), "'nowhere': No such file"),
        (lambda: check_file(saved(HOPF), crossings=2.5), "must be an integer"),
        (lambda: check_file(saved(HOPF), crossings=0), "fewer than 2"),
        (lambda: check_file(saved(HOPF), convention=None), "is not a convention"),
    ],
    ids=range(10),
)
def test_bad_arguments(call, cause):
    with pytest.raises(InputError, match=cause):
        call()
