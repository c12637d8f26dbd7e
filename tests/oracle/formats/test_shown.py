"""The text of `show`, whose names follow its pairs. Those of earlier releases came first."""

import pytest

from oracle.errors import InputError
from oracle.links.link import Link
from tests.oracle.formats.samples import TEXT, WHITEHEAD, reading, refusal, rows, status

SHOWN = """\
5/16 = [0,3,5], 8 crossings
t-families, for 1 < t < ∞:
  (-2 - 2t^-1, -2 - 2t)  (-2 + 2t^-1, 2t)       (-4t^-1, -4t)
  (0, 2)                 (4t^-1, 4t)            (3 - t^-1, 1 - t)
  (3 + t^-1, 3 + t)
s-families, for -1 ≤ s ≤ 1:
  (1 + s, 1 - s)
Each pair also occurs in the other order. --all gives the pairs for every t.
Also named: 13/16, C(3,5), b(16,5), L8a12
Mirror image: 11/16, 8^2_2, L8a12{0}
SnapPy's L8a12 and LinkInfo's L8a12{0} are mirror images, because the two tables
draw the link in opposite hands. The {0} only chooses an orientation.
Cross-checked: the independent engines lash and improved agree.

1/4 = [0,4], 4 crossings
t-families, for 1 < t < ∞:
  (-2, -2) (-2t^-1, -2t) (2t^-1, 2t)
No s-families.
Each pair also occurs in the other order. --all gives the pairs for every t.
Also named: C(4), b(4,1), 4^2_1
Mirror image: 3/4, L4a1
Cross-checked: the independent engines lash and improved agree.

3/10 = [0,3,3], 6 crossings
t-families, for 1 < t < ∞:
  (-2 - t^-1, -2 - t)  (-2 + t^-1, t)       (-3t^-1, -3t)
  (3t^-1, 3t)          (2 - t^-1, -t)       (2 + t^-1, 2 + t)
s-families, for -1 ≤ s ≤ 1:
  (s, -s)
Also named: 7/10, C(3,3), b(10,3), 6^2_2, L6a2
Mirror image: the same link
Computed by the engine lash alone, and not cross-checked.
"""
NAMES = "Also named: C(2,1,2), L5a1\nMirror image: 5/8\n"


def line_of(words):
    return SHOWN[: SHOWN.index(words)].count("\n") + 1


def test_each_link_has_its_own_pairs_and_passes():
    sizes = [(link, len(families)) for link, families in rows(SHOWN)]
    assert sizes == [("5/16", 8), ("1/4", 3), ("3/10", 7)]
    assert status(SHOWN) == 0


def test_no_line_of_names_is_passed_over():
    lines = SHOWN.splitlines()
    passed_over = [lines[number - 1] for number in reading(SHOWN).passed_over]
    assert [line for line in passed_over if line.startswith(("Also", "Mirror"))] == []


@pytest.mark.parametrize(
    ("right", "wrong"),
    [
        ("5/16 = [0,3,5]", "11/16 = [0,3,5]"),
        ("[0,3,5]", "[0,3,3]"),
        ("13/16", "3/16"),
        ("C(3,5)", "C(3,3)"),
        ("b(16,5), L8a12", "b(16,5), L6a2"),
        ("Mirror image: 11/16", "Mirror image: 5/16"),
        ("8^2_2", "8^2_3"),
        ("8^2_2, L8a12{0}", "8^2_2, L6a2{0}"),
        ("3/4, L4a1", "the same link"),
        ("the same link", "3/8"),
    ],
)
def test_a_wrong_name_is_refused_on_its_line(right, wrong):
    message = refusal(SHOWN.replace(right, wrong))
    assert message.startswith(f"line {line_of(right)}: ")
    assert "stands beside" in message


def test_a_wrong_crossing_number_is_a_discrepancy():
    assert status(SHOWN.replace("8 crossings", "9 crossings")) == 1


@pytest.mark.parametrize("pairs", ["(0, 0)", "s-families: (s, -s)", "The end\n\n{9, 9}"])
@pytest.mark.parametrize("asked", [None, Link(3, 8)])
def test_pairs_after_the_names_belong_to_neither_hand(pairs, asked):
    with pytest.raises(InputError, match="under line 4, 'Mirror image: 5/8'"):
        reading(TEXT + NAMES + pairs, asked=asked)


@pytest.mark.parametrize("label", ["5/8", "## 5/8\n"])
def test_a_new_link_may_follow_the_names(label):
    assert rows(f"{TEXT}{NAMES}{label} (0, 0)") == [*WHITEHEAD, ("5/8", {(0, 0, 0)})]


@pytest.mark.parametrize("between", ["\n", "A remark\n", "(0, 0)\n"])
def test_apart_from_the_other_names_the_mirror_image_is_a_heading(between):
    text = TEXT + NAMES.replace("Mirror", f"{between}Mirror") + "(9, 9)"
    assert rows(text) == [*WHITEHEAD, ("5/8", {(9, 0, 9)})]


def test_the_remark_on_two_tables_is_passed_over_but_raises_no_suspicion():
    contents = reading(SHOWN)
    assert line_of("SnapPy's") in contents.passed_over
    assert contents.suspect == []


def test_a_further_link_in_that_remark_does():
    text = SHOWN.replace("because", "unlike 3/8 and")
    assert reading(text).suspect == [line_of("SnapPy's")]


def test_a_pair_in_that_remark_is_refused():
    assert refusal(SHOWN.replace("because", "(1, 2)")).startswith(f"line {line_of('SnapPy')}: ")


@pytest.mark.parametrize(
    "opening",
    [
        "All slope pairs. t and s are rational:",
        "Slope pairs of all meridionally incompressible surfaces:",
        "The slope pairs that the paper lists. t and s are rational:",
        "Slope pairs, for rational t and s:",
        "Yes: (1, 4) is a slope pair.",
        "No: (1, 5) is not a slope pair.",
        "Not decided: (1, φ) may or may not be a slope pair.",
        "Not proved: the paper lists (0, φ).",
    ],
)
def test_the_answers_of_all_and_at_are_refused(opening):
    message = refusal(f"3/8 = [0,2,1,2], 5 crossings\n{opening}\n(0, 0)")
    assert message.startswith("line 2: `show --all` or `show --at`")


def test_a_title_may_say_that_something_else_is_not_proved():
    assert rows(f"Not proved: that this is all (see Lash)\n{TEXT}") == WHITEHEAD


def test_the_words_on_how_a_link_was_read_are_passed_over(linkslopes):
    shown = linkslopes("show", "[4,3,4]^-", "[-2,-1,-2]", "2 1 1 1 1 2").out
    assert shown.count("read as") == 3
    assert rows(shown) == rows(linkslopes("show", "11/40", "5/8", "13/34").out)


@pytest.mark.parametrize("name", ["[3,3]^-", "$L_{[3,3]^{-}}$", "[3,3]<sup>-</sup>", "[3,3]⁻"])
def test_a_table_may_subtract_its_terms(name):
    assert rows(TEXT.replace("3/8", name)) == WHITEHEAD
