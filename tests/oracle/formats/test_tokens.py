import re
from pathlib import Path

import pytest
from hypothesis import example, given
from hypothesis import strategies as st

from oracle.formats.rows import Stretch
from oracle.formats.tokens import KNOWN_WORDS, LINK, PAIR, TextRow
from tests.oracle.formats.samples import refusal, rows


def tokens(text, kind="text"):
    return [word for row in Stretch(1, text, kind).rows() for word in row.words]


@pytest.mark.parametrize(
    "text",
    [
        "3/8: (0,0) (2/t,2t)",
        r"\hline \textbf{3/8} & $\left(0,0\right)$ & \multicolumn{2}{c}{\((2/t,\,2t)\)} \\",
        "| **3/8** | `(0,0)`<br>_(2/t,2t)_ |",
        '{"3/8" -> {{0, 0}, {2/t, 2 t}}}',
    ],
)
def test_every_format_gives_the_same_tokens(text):
    found = [(kind, re.sub(r"[\s(){}]", "", word)) for kind, word, _ in tokens(text)]
    assert found == [(LINK, "3/8"), (PAIR, "0,0"), (PAIR, "2/t,2t")]


@given(st.text() | st.text("0123456789-+*/^_,.:;!~'()[]{}<&|\\ stbL"))
@example("&-")
@example("|{--}|∅;—")
def test_only_named_punctuation_is_left_between_tokens(text):
    # Arrows are no tokens, and nor is a dash or ∅ that is alone in its cell.
    text = "x " + text.replace("->", "").replace("\\to", "")
    text = re.sub(r"(?<=[&|;:,\t])(?=[\s{\"]*[-—∅]+[\s}\"]*(?:[&|;,\t]|\Z))", "x", text)
    kept = "".join(token.text for token in TextRow(1, text).tokens)
    punctuation = re.compile(r'[\s&|,;:=.<>"→•]')
    assert punctuation.sub("", kept) == punctuation.sub("", text)


NEGATIVE = ["-3/8", "−3/8", "− 3/8", "- -3/8", "$- 3/8$", "$-$3/8", "- 3/8 &", "3/-8", "**-3/8**"]
NEGATIVE += ["L_{-3/8}", r"-\frac{3}{8}", r"- \tfrac38", r"\frac{-3}{8}", r"$-\,\dfrac{3}{8}$"]
MARKED = ["--3/8", "-(3/8)", "-L5a1", "-[2,1,2]", "L5a1 - 3/8", "-,3/8", "±3/8", "-1 3/8", "~3/8"]
MARKED += ["3/8'", "3/8*", "**3/8***", r"-{\frac{3}{8}}", r"\overline{3/8}", "$-\n3/8$"]


@pytest.mark.parametrize("label", NEGATIVE)
def test_the_sign_of_a_link_is_read(label):
    assert rows(f"{label} (0,0)")[0][0] == "5/8"


@pytest.mark.parametrize("label", MARKED)
def test_any_other_sign_or_mark_is_refused(label):
    assert refusal(f"{label} (0,0)").startswith("line 1: ")


@pytest.mark.parametrize("label", ["- 3/8", "+ 3/8", "* 3/8", "2) 3/8", r"\phantom{-}3/8"])
def test_a_bullet_or_a_phantom_is_no_sign(label):
    assert rows(f"{label} (0,0)")[0][0] == "3/8"


@given(st.text("0123456789-+^/st{} ", min_size=1), st.sampled_from(["", "&", "$", " & "]))
def test_the_short_cut_for_plain_pairs_finds_the_same_pairs(slope, gap):
    [row] = Stretch(1, f"{gap}(1 - 2t^{{-1}},{slope}){gap}(0,0)\n", "table").rows()
    balanced = "{" not in slope and "}" not in slope
    assert len(row.plain_pairs) == 2
    assert not balanced or row.plain_pairs == [token.text for token in row.tokens]


def test_the_manual_lists_the_known_words():
    manual = (Path(__file__).parents[3] / "docs" / "checking-others.md").read_text(encoding="utf-8")
    listed = manual.partition("**known words**")[2].partition("\n- ")[0]
    assert {word.lower().rstrip(".") for word in re.findall("`(.*?)`", listed)} == KNOWN_WORDS


def test_no_pattern_repeats_a_group_possessively():
    """Python 3.11.2, which Debian 12 has, matches those wrongly. An atomic group does the same."""
    sources = (Path(__file__).parents[3] / "oracle").rglob("*.py")
    found = [file.name for file in sources if re.search(rb"[^\\]\)[+*?]\+", file.read_bytes())]
    assert found == []
