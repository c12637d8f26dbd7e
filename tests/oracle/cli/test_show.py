import json
import sys

import pytest

import improved
from oracle.engines.engine import Engine
from oracle.published import link_k, table_4, table_4_row
from tests.faults import FAULTS
from tests.support import hard_link, words


def test_the_slopes_are_written_as_in_the_paper(linkslopes):
    status, out, err = linkslopes("show", "3/8")
    assert (status, err) == (0, "")
    assert out.splitlines()[-1].startswith("Cross-checked")
    assert out.startswith(
        "3/8 = [0,2,1,2], 5 crossings\n"
        "t-families, for 1 < t < ∞:\n"
        "  (-4, -2)           (-2t^-1, -2 - 2t)  (0, 0)             (2t^-1, 2t)\n"
        "s-families, for -1 ≤ s ≤ 1:\n"
        "  (-3 + s, -3 - s)\n"
    )


def test_json_is_one_record_a_line_and_never_swaps_in_the_mirror_image(linkslopes):
    first, second = map(
        json.loads, linkslopes("show", "3/8", "--format", "json", "-3/8").out.splitlines()
    )
    assert (
        first.items()
        >= {
            "link": "3/8",
            "crossings": 5,
            "t_families": [[-4, 0, -2], [0, -2, -2], [0, 0, 0], [0, 2, 0]],
            "s_families": [[-3, 1]],
            "cross_checked": True,
        }.items()
    )
    assert (second["link"], second["s_families"]) == ("5/8", [[3, 1]])


def test_a_name_is_answered_with_its_fraction_and_its_other_names(linkslopes):
    title = "1/4 = [0,4], 4 crossings\n"
    out = linkslopes("show", "4^2_1").out
    assert out.startswith(title)
    assert "Also named: C(4), b(4,1), 4^2_1\nMirror image: 3/4, L4a1\n" in out
    assert linkslopes("show", "4^2_1", "--format", "csv").err == title
    record = json.loads(linkslopes("show", "4^2_1", "--format", "json").out)
    assert (record["link"], record["mirror_names"]) == ("1/4", ["3/4", "L4a1"])


def test_one_name_for_both_hands_is_explained_and_check_reads_it_all(linkslopes, tmp_path):
    out = linkslopes("show", "L8a12", "L8a12{0}", "3/8", "3/10", "1/2").out
    assert words(out).count("SnapPy's L8a12 and LinkInfo's L8a12{0} are mirror images") == 2
    assert "L5a1{0}" not in out
    (tmp_path / "show.txt").write_text(out, "utf-8")
    ran = linkslopes("check", tmp_path / "show.txt")
    assert (ran.status, "5 links" in ran.out) == (0, True)


@pytest.mark.parametrize("flag", ["--all", "--at=1,3", "--at=4,phi", "--at=-2,phi"])
def test_check_does_not_take_other_answers_for_families(flag, linkslopes, tmp_path):
    (tmp_path / "show.txt").write_text(linkslopes("show", "23/72", flag).out, "utf-8")
    ran = linkslopes("check", tmp_path / "show.txt")
    assert (ran.status, "no list of families" in ran.err) == (2, True)


def test_all_marks_what_is_not_proved_and_adds_what_is(linkslopes):
    lines = map(words, linkslopes("show", "23/72", "--all").out.splitlines())
    assert [line for line in lines if "not proved" in line] == [
        "(4, φ) not proved",
        "(φ, 4) not proved",
    ]
    for format in "text", "latex":
        out = linkslopes("show", "13/34", "--all", "--format", format).out
        assert "not proved" not in out
        assert "(4, φ)" in out.replace(r"\phi", "φ")


def test_csv_has_one_header(linkslopes):
    out = linkslopes("show", "1/2", "1/2", "--format", "csv").out
    assert out == "p,q,kind,x,y,z\n" + "1,2,t,0,-1,0\n1,2,t,0,1,0\n" * 2


@pytest.mark.parametrize("engine", ["lash", "improved"])
def test_one_engine_is_not_a_cross_check(linkslopes, engine):
    closing = linkslopes("show", "3/8", "--engine", engine).out.splitlines()[-1]
    assert engine in closing
    assert "not cross-checked" in closing


@pytest.mark.parametrize("fault", ["lash-lost-family", "improved-raises", "lemma-r1-m1-1"])
def test_slopes_on_which_the_engines_differ_are_refused(linkslopes, monkeypatch, fault):
    FAULTS[fault].plant(monkeypatch)
    status, out, err = linkslopes("show", "3/8")
    assert (status, out) == (1, "")
    assert FAULTS[fault].place in err


def test_a_lone_engine_that_raises_gives_one_line(linkslopes, monkeypatch):
    FAULTS["lash-raises"].plant(monkeypatch)
    status, out, err = linkslopes("show", "3/8", "--engine", "lash")
    assert (status, out, err.count("\n")) == (1, "", 1)


@pytest.mark.parametrize("k", [10**30, 10**3000], ids=["10^30", "10^3000"])
def test_a_long_twist_is_table_4_from_one_engine_and_says_so(linkslopes, k):
    status, out, err = linkslopes("show", link_k(k), "--format", "json")
    record = json.loads(out)
    assert status == 0
    assert record["t_families"] == [list(family) for family in table_4_row(k).t_families]
    assert record["s_families"] == [list(family) for family in table_4_row(k).s_families]
    assert (record["engines"], record["cross_checked"]) == (["improved"], False)
    assert "not cross-checked" in err


@pytest.mark.parametrize(
    "arguments",
    [
        [hard_link(2999)],
        ["1/" + "2" * 100_000],
        [link_k(10**30), "--engine", "lash"],
        [link_k(10**30), "--engine", "both"],
    ],
    ids=["2999 crossings", "100,000 digits", "lash", "both"],
)
def test_too_much_work_is_refused_before_any_output(linkslopes, arguments):
    status, out, err = linkslopes("show", "3/8", *arguments)
    assert (status, out, err.count("\n")) == (2, "", 1)
    assert "--no-limit" in err
    assert len(err) < 300


def test_the_limit_on_digits_can_be_lifted(linkslopes):
    status, out, _ = linkslopes("show", link_k(10**5000), "--engine", "improved", "--no-limit")
    assert status == 0
    assert f"(-4{'0' * 5000}, -2)" in out


@pytest.mark.parametrize("k", [1, 2, 50])
def test_all_is_table_4(linkslopes, k):
    out = linkslopes("show", link_k(k), "--all").out
    lines = [" ".join(line.split()) for line in out.splitlines() if line.startswith("  (")]
    assert sorted(lines) == sorted(" ".join(p.columns).strip() for p in table_4(k))


def test_all_in_json(linkslopes):
    pairs = json.loads(linkslopes("show", "3/8", "--all", "--format", "json").out)["pairs"]
    for piece in (
        {"point": ["φ", "-4"]},
        {"arc": [0, 2, 0], "t": ["0", "1/0"]},
        {"segment": [-3, 1]},
    ):
        assert piece in pairs


@pytest.mark.parametrize(
    ("pair", "source"),
    [
        ("1,4", "(2t^-1, 2t) at t = 2"),
        ("-5/2,-7/2", "(-3 + s, -3 - s) at s = 1/2"),
        ("(-6, -1)", "(-2 - 2t^-1, -2t) at t = 1/2, which is the family (-2t^-1, -2 - 2t)"),
        ("-4,phi", "(-4, -2) at t = ∞"),
        ("(-5,2),(-7,2)", "(-3 + s, -3 - s) at s = 1/2"),
        ("((1,1), 4)", "(2t^-1, 2t) at t = 2"),
        ("-inf,0", "(2t^-1, 2t) at t = 0"),
    ],
)
def test_at_finds_the_family_and_a_witness(linkslopes, pair, source):
    status, out, _ = linkslopes("show", "3/8", "--at", pair)
    assert status == 0
    assert "Yes: " in out
    assert "minimal path in D_" in words(out).partition(f"from {source} ")[2]


@pytest.mark.parametrize(
    ("link", "pair", "opening", "value"),
    [
        ("3/8", "1,4", "Yes: (1, 4) is a slope pair.", True),
        ("3/10", "2,phi", "Yes: (2, φ) is a slope pair.", True),
        ("3/8", "1,3", "No: (1, 3) is not a slope pair.", False),
        ("3/8", "-2,phi", "No: (-2, φ) is not a slope pair.", False),
        ("3/8", "inf,inf", "No: (∞, ∞) is not a slope pair.", False),
        ("3/8", "-4,inf", "No: (-4, ∞) is not a slope pair.", False),
        ("3/8", "[(-5,2),(-7,2)]", "Yes: (-5/2, -7/2) is a slope pair.", True),
        ("3/8", "(5,2)(7,2)", "No: (5/2, 7/2) is not a slope pair.", False),
        ("3/8", "[(-4.0, 1.0), (0.0, 0.0)]", "Yes: (-4, φ) is a slope pair.", True),
        ("3/8", "-4,*", "Yes: (-4, φ) is a slope pair.", True),
        ("3/8", "(0,0)", "Yes: (0, 0) is a slope pair.", True),
        (r"-\frac{3}{8}", r"\frac52,\frac72", "Yes: (5/2, 7/2) is a slope pair.", True),
        ("19/40", "0,phi", "Yes: (0, φ) is a slope pair.", True),
        ("23/72", "4,phi", "Not proved: (4, φ) is expected to be a slope pair.", True),
        ("1/14", "phi,0", "Not decided: (φ, 0) may or may not be a slope pair.", None),
    ],
)
def test_at_leads_with_its_answer_and_gives_the_same_reason_in_json(
    linkslopes, link, pair, opening, value
):
    status, out, _ = linkslopes("show", link, "--at", pair)
    record = json.loads(linkslopes("show", link, "--at", pair, "--format", "json").out)
    assert (status, record["is_slope_pair"]) == (0, value)
    assert out.splitlines()[1] == opening
    assert record["reason"] in words(out)
    assert record["proved"] == out.splitlines()[-1].startswith("Proved") == (opening[:4] != "Not ")


def test_compute_decides_past_the_table_and_is_suggested_only_where_it_may_help(linkslopes):
    asked = "show", "3/32", "--at", "-5,phi"
    assert "--compute" in linkslopes(*asked).err
    record = json.loads(linkslopes(*asked, "--compute", "--format", "json").out)
    assert (record["is_slope_pair"], record["rests_on"]) == (True, "ideal-point")
    for link, pair in ("3/32", "0,inf"), ("1/4", "0,phi"), ("1/1000", "0,phi"), ("19/40", "0,phi"):
        assert "--compute" not in linkslopes("show", link, "--at", pair).err
    status, out, err = linkslopes("show", "1/1000", "--at", "0,phi", "--compute")
    assert (status, out) == (2, "")
    assert "only for q up to 300" in err


def test_a_no_for_the_whitehead_link_comes_with_its_other_hand(linkslopes):
    _, out, err = linkslopes("show", "Whitehead", "--at", "4,phi")
    assert "No: " in out
    assert "mirror image, 5/8" in err
    assert "Yes: " in linkslopes("show", "5/8", "--at", "4,phi").out


def test_each_engine_is_built_once(linkslopes, monkeypatch):
    built, build = [], Engine.__init__

    def counting(self, name, **options):
        built.append(name)
        build(self, name, **options)

    monkeypatch.setattr(Engine, "__init__", counting)
    assert linkslopes("show", "3/8", "--all", "--at", "1,4").status == 0
    assert built == ["lash", "improved"]


@pytest.mark.parametrize("words", [["show"], ["show", "--all"], ["fill", "1/3"]], ids=" ".join)
def test_only_a_terminal_gets_a_long_answer_shortened(linkslopes, monkeypatch, words):
    command = [words[0], hard_link(41), *words[1:]]
    piped = linkslopes(*command).out
    monkeypatch.setattr(sys.stdout, "isatty", lambda: True)
    seen = linkslopes(*command).out
    assert len(seen.splitlines()) < 50 < 400 < len(piped.splitlines())
    assert "Shortened" not in piped + linkslopes(words[0], "521/1364", *words[1:]).out
    assert "Shortened: " in seen
    assert "pipe the output" in " ".join(seen.split())


def test_at_decides_where_no_path_can_be_written(linkslopes):
    out = linkslopes("show", link_k(10**30), "--at", "1,4").out
    assert "Yes: (1, 4)" in out
    assert "minimal path" not in out


def test_a_wrong_witness_is_refused(linkslopes, monkeypatch):
    monkeypatch.setattr(
        improved, "witnesses_dt", lambda p, q, _: [next(improved.minimal_paths_dt(p, q))]
    )
    results = [linkslopes("show", "3/8", "--at", pair) for pair in ("1,4", "-4,phi")]
    assert any(status == 1 and "not confirmed" in err and not out for status, out, err in results)


@pytest.mark.parametrize(
    "arguments",
    [
        ["--compute"],
        ["--at", "1"],
        ["--at", "1,x"],
        ["--at", "1,2,3"],
        ["--at", "(1,2),"],
        ["--all", "--format", "csv"],
        ["--at", "1,4", "--format", "latex"],
    ],
)
def test_bad_questions_are_refused(linkslopes, arguments):
    status, out, err = linkslopes("show", "3/8", *arguments)
    assert (status, out, err.count("\n")) == (2, "", 1)
