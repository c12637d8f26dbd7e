import errno
import os
import subprocess
import sys
from pathlib import Path

import pytest

from oracle.api import plot
from oracle.diagrams import DT
from oracle.diagrams.walks import Walk
from oracle.engines.numbering import numbered_paths
from oracle.links.link import Link
from oracle.published import table_2

pytest.importorskip("matplotlib.figure")


@pytest.fixture(autouse=True)
def _in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def figures(monkeypatch):
    """The figures that the command would have written."""
    made = []
    monkeypatch.setattr(
        "oracle.pictures.canvas.write_picture", lambda figure, _: made.append(figure)
    )
    return made


def assert_refused(ran, cause):
    assert (ran.status, ran.out, ran.err.count("\n")) == (2, "", 1)
    assert cause in ran.err


@pytest.mark.parametrize(
    ("name", "start"), [("a.svg", b"<?xml"), ("a.PDF", b"%PDF"), ("a.Png", b"\x89PNG")]
)
def test_the_suffix_chooses_the_format(linkslopes, name, start):
    status, out, _ = linkslopes("plot", "L5a1", "--output", name)
    assert (status, out.splitlines()[0]) == (0, "3/8 = [0,2,1,2], 5 crossings")
    assert list(Path().iterdir()) == [Path(name)]
    assert Path(name).read_bytes().startswith(start)


def test_a_notebooks_subprocess_gives_the_same_bytes_without_pyplot(linkslopes, request):
    choices = {"slopes.svg": [], "chain.svg": ["--path", "2"]}
    commands = [
        ["plot", "3/8", *flags, "--force", "--output", str(Path(name).resolve())]
        for name, flags in choices.items()
    ]
    script = (
        "import sys; from oracle.cli import main; "
        f"sys.exit(any(map(main, {commands!r})) or 'matplotlib.pyplot' in sys.modules)"
    )
    environment = os.environ | {"MPLBACKEND": "inline-of-another-environment"}
    run = [sys.executable, "-c", script]
    subprocess.run(run, check=True, cwd=request.config.rootpath, env=environment)
    theirs = [Path(name).read_bytes() for name in choices]
    assert [linkslopes(*words).status for words in commands] == [0, 0]
    assert [Path(name).read_bytes() for name in choices] == theirs


def test_a_family_and_a_number_choose_a_path_as_in_explain(linkslopes, figures):
    gamma_5 = Walk(DT, table_2(1)["γ5"])
    (number,) = (n for n, walk in numbered_paths(Link(3, 8)) if walk == gamma_5)
    for flags in ["--family", "0,-2,-2"], ["--path", number], ["--chain"]:
        linkslopes("plot", "3/8", *flags, "--output", "a.svg")
    bold = [f"In bold: minimal path {number}, with slopes $(-2t^{{-1}}, {{-}}2 - 2t)$"]
    assert [f.axes[0].get_title().splitlines()[1:] for f in figures] == [bold, bold, []]


@pytest.mark.parametrize("flags", ["", "--exceptional --label", "--link", "--norm", "--path 2"])
def test_any_picture_can_do_without_its_title_and_the_room_for_it(flags, linkslopes, figures):
    for more in [], ["--no-title"]:
        assert linkslopes("plot", "3/8", *flags.split(), *more, "--output", "a.svg").status == 0
    titled, bare = figures
    assert ("3/8" in titled.axes[0].get_title(), bare.axes[0].get_title()) == (True, "")
    assert bare.get_figheight() < titled.get_figheight()


def test_the_link_itself_needs_no_engine_and_so_has_twists_of_any_length(linkslopes):
    ran = linkslopes("plot", f"[{10**400},1,2]", "--link", "--output", "a.svg")
    assert (ran.status, 'id="K2"' in Path("a.svg").read_text()) == (0, True)


def test_a_range_may_start_below_zero(linkslopes, figures):
    assert linkslopes("plot", "3/8", "--range", "-6,2.5", "--output", "a.svg").status == 0
    assert figures[0].axes[0].get_ylim()[1] == 2.5


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        (["3/8", "--path", "99"], "minimal paths, numbered from 1"),
        (["3/8", "--family", "9,9,9"], "is not a family of 3/8"),
        (["3/8", "--chain", "--engine", "lash"], "--engine applies to the slope pairs"),
        (["3/8", "--chain", "--range", "0,1"], "--range applies to the slope pairs"),
        (["3/8", "--range", "1"], "the range is two numbers"),
        (["3/8", "--range", "3,1"], "from a lesser slope to a greater"),
        (["3/8", "--range", "0,nan"], "from a lesser slope to a greater"),
        (["3/8", "--range", "0,1e-9"], "too narrow"),
        (["1/102", "--chain"], "has 51 quadrilaterals"),
        ([f"1/{10**100}", "--chain", "--no-limit"], "more than 500 quadrilaterals"),
        ([f"1/{10**400}", "--engine", "improved", "--no-limit"], "too large to draw"),
        (["354224848179261915075/927372692193078999176"], "has 99 terms"),
        (["[2" + ",1" * 100 + ",2]", "--link"], "has 102 twists"),
        (["[2" + ",1" * 1000 + ",2]", "--link", "--no-limit"], "more than 1,000 twists"),
    ],
)
def test_what_cannot_be_drawn_is_refused(linkslopes, words, cause):
    assert_refused(linkslopes("plot", *words, "--output", "a.svg"), cause)
    assert list(Path().iterdir()) == []


@pytest.mark.parametrize(
    ("limit", "flags"),
    [
        ("MOST_TERMS", []),
        ("MOST_FAMILIES", []),
        ("MOST_LABELS", ["--label"]),
        ("MOST_QUADRILATERALS", ["--chain"]),
        ("MOST_TWISTS", ["--link"]),
    ],
)
def test_no_limit_lifts_a_limit(linkslopes, monkeypatch, limit, flags):
    monkeypatch.setattr(plot, limit, 2)
    words = ["plot", "3/8", *flags, "--output", "a.svg"]
    assert_refused(linkslopes(*words), "--no-limit lifts")
    assert linkslopes(*words, "--no-limit").status == 0


def test_a_png_too_coarse_to_read_is_refused(linkslopes, monkeypatch):
    monkeypatch.setattr("oracle.pictures.canvas.MOST_PIXELS", 100)
    assert_refused(linkslopes("plot", "3/8", "--output", "a.png"), "too large for PNG")


@pytest.mark.parametrize(
    ("name", "cause"),
    [
        ("a.jpg", "must end in .svg, .pdf or .png"),
        ("missing/a.svg", "there is no folder 'missing'"),
        ("folder.svg", "is a directory"),
    ],
)
def test_a_bad_file_is_refused_before_the_work(linkslopes, figures, name, cause):
    Path("folder.svg").mkdir()
    assert_refused(linkslopes("plot", "3/8", "--chain", "--force", "--output", name), cause)
    assert figures == []


def test_only_force_overwrites(linkslopes):
    Path("a.svg").write_text("mine")
    assert_refused(linkslopes("plot", "3/8", "--output", "a.svg"), "--force")
    assert Path("a.svg").read_text() == "mine"
    assert linkslopes("plot", "3/8", "--output", "a.svg", "--force").status == 0
    assert b"<svg" in Path("a.svg").read_bytes()


def test_a_failure_leaves_the_old_file_and_no_other(linkslopes, monkeypatch):
    def fill_the_disk(_):
        raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(os, "fsync", fill_the_disk)
    Path("a.svg").write_text("mine")
    assert_refused(linkslopes("plot", "3/8", "--output", "a.svg", "--force"), "No space left")
    assert [file.read_text() for file in Path().iterdir()] == ["mine"]


def test_without_matplotlib_it_says_how_to_get_it(linkslopes, monkeypatch):
    monkeypatch.setitem(sys.modules, "matplotlib.figure", None)
    assert_refused(linkslopes("plot", "3/8", "--output", "a.svg"), 'pip install ".[plot]"')


@pytest.mark.parametrize(("flag", "gid"), [("--exceptional", "spheres"), ("--norm", "fibred")])
def test_the_marks_and_the_ball(flag, gid, linkslopes, figures):
    assert linkslopes("plot", "3/8", flag, "--output", "a.svg").status == 0
    assert gid in [line.get_gid() for line in figures[0].axes[0].lines]


@pytest.mark.parametrize(
    ("flags", "cause"),
    [
        ("--norm --chain", "choose one"),
        ("--norm --path 1", "choose one"),
        ("--norm --exceptional", "--exceptional applies to the slope pairs, and not to the norm"),
        ("--norm --range 0,1", "--range applies"),
        ("--link --norm", "the link and the norm are two pictures"),
        ("--link --family 0,0,0", "the link and the chain are two pictures"),
        ("--link --label", "--label applies to the slope pairs, and not to the link"),
        ("--link --engine lash", "--engine applies"),
        ("--chain --exceptional", "not to the chain"),
    ],
)
def test_flags_of_different_pictures_are_refused(flags, cause, linkslopes):
    assert_refused(linkslopes("plot", "3/8", *flags.split(), "--output", "a.svg"), cause)
