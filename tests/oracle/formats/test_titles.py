"""A table, a list or the headings of links are read whole or not at all."""

import pytest

from tests.oracle.formats.samples import (
    CSV,
    JSON,
    OF_1_2,
    OF_1_4,
    OF_3_8,
    TEXT,
    document,
    environment,
    reading,
    refusal,
    status,
    tabular,
)


def in_environment(name, form):
    return lambda rows: document(environment(name, *(form.format(*row) for row in rows)))


def in_lines(form, header=""):
    return lambda rows: header + "\n".join(form.format(*row) for row in rows)


BLOCKS = {
    "tabular": lambda rows: document(tabular("link & slopes", *map(" & ".join, rows))),
    "align": in_environment("align*", r"{} &: {} \\"),
    "eqnarray": in_environment("eqnarray", r"{} &:& {} \\"),
    "itemize": in_environment("itemize", r"\item {}: {}"),
    "description": in_environment("description", r"\item[{}] {}"),
    "Markdown": in_lines("| {} | {} |", "| link | slopes |\n|--|--|\n"),
    "Markdown with no header": in_lines("| {} | {} |"),
    "CSV": in_lines('{},"{}"', "link,slopes\n"),
    "tabs with no header": in_lines("{}\t{}"),
    "spaces": in_lines("{}  {}", "link slopes\n"),
    "bullets": in_lines("- {}: {}"),
    "numbers, with empty lines": in_lines("1. {}: {}\n"),
}
RIGHT = [("1/2", OF_1_2), ("1/4", OF_1_4)]
STRAYS = [
    ("3/8", rf"{OF_3_8} \mine"),
    ("3/8", "(4,-2) and so on"),
    ("see 3/8", "failed"),
    ("Borromean", "(9,9)"),
    ("Borromean", "timed out"),
]


@pytest.mark.parametrize("block", BLOCKS)
def test_the_right_rows_pass(block):
    assert status(BLOCKS[block](RIGHT)) == 0
    assert len(reading(BLOCKS[block](RIGHT)).claims) == 2


@pytest.mark.parametrize("block", BLOCKS)
@pytest.mark.parametrize("place", [0, 1, 2])
def test_once_a_row_is_read_no_other_is_passed_over(block, place):
    # With no header, a first row of words alone may be the table's own head.
    for stray in STRAYS if place else STRAYS[:-1]:
        text = BLOCKS[block]([*RIGHT[:place], stray, *RIGHT[place:]])
        line = text[: text.index(stray[0])].count("\n") + 1
        assert refusal(text).startswith(f"line {line}: ")


def test_a_list_of_which_no_row_is_read_is_passed_over_whole():
    other = environment("itemize", r"\item $3/8$ has $(0,0)$.", r"\item So has $5/12$.")
    contents = reading(document(other, tabular(f"1/2 & {OF_1_2}")))
    assert (len(contents.claims), contents.suspect, contents.with_pairs) == (1, [4, 5], [4])


@pytest.mark.parametrize(
    "text",
    [
        tabular("Knot & Its pairs", f"1/2 & {OF_1_2}", r"\multicolumn{2}{c}{Torus links}"),
        tabular(r"\multicolumn{2}{c}{From 3/8 upward}", "link & slopes", f"1/2 & {OF_1_2}"),
        f"| link | slopes |\n|-|-|\n| **Two crossings** | |\n| 1/2 | {OF_1_2} |\nThat is all.",
        f"| 1/2 | {OF_1_2} |\n\n| program | version |\n|-|-|\n| mine | two |",
        f"- 1/2\n  - t-families: {OF_1_2}\n  - s-families: none\n\nNotes\n\n- We checked it.",
        f'Slopes of 3/8 and others,,\nlink,slopes,note\n1/2,"{OF_1_2}",checked\n,,twice',
    ],
)
def test_the_head_of_a_table_and_what_lies_outside_it_are_no_rows(text):
    assert status(text) == 0


def test_a_last_line_of_one_cell_is_a_row_of_a_spreadsheet():
    assert refusal(f'link,slopes\n1/2,"{OF_1_2}"\nKilled').startswith("line 3: 'Killed' is not")


def under_headings(form, entries):
    text = "\n".join(f"{form.format(link)}\n{pairs}" for link, pairs in entries)
    return document(text) if form.startswith("\\") else text


HEADINGS = ["## {}", "### 2.1 The link {}", "Slopes of {}:", r"\subsection*{{The link ${}$}}"]


@pytest.mark.parametrize("form", HEADINGS)
@pytest.mark.parametrize("place", [0, 1, 2])
def test_a_heading_among_those_of_other_links_must_have_its_pairs(form, place):
    def with_entry(*entry):
        return under_headings(form, [*RIGHT[:place], entry, *RIGHT[place:]])

    assert status(with_entry("3/8", OF_3_8)) == 0
    for entry in ("3/8", ""), ("3/4", "To be done."), ("3/8 failed", ""):
        assert "stands among the headings of other links" in refusal(with_entry(*entry))


def test_the_other_links_may_be_named_again_in_their_rows():
    text = f"## 1/2\n1/2 {OF_1_2}\n## 3/8\n## 1/4\n1/4 {OF_1_4}"
    assert refusal(text).startswith("line 3: '## 3/8' stands among")


@pytest.mark.parametrize(
    "text",
    [
        f"# The link 3/8 and its neighbours\n## 1/2\n{OF_1_2}\nCompare 3/8.",
        f"# Slopes of 1/2\n## 1/2\n{OF_1_2}\nMirror image: 1/2",
        f"Slopes of 3/8:\n{OF_3_8}\nMirror image: 5/8",
        f"# 1/4 failed\n# 1/2 took a second\n1/2 {OF_1_2}",
    ],
)
def test_other_mentions_of_a_link_are_no_headings(text):
    assert status(text) == 0


@pytest.mark.parametrize(
    ("text", "lines"),
    [
        (f"Slopes of 3/8 and 1/4\n{TEXT}", []),
        (f"{TEXT}# 1/4 (-2,-2)", [3]),
        (f"{TEXT}% (9,9)\n(* (9,9) *)", [3, 4]),
        (f"{TEXT}<!-- 1/4\n(-2,-2) -->", [4]),
        (f"{CSV}# 3,8,t,9,9,9", [7]),
        (f"{JSON}// (9,9)", [2]),
        (document("We have $(0,0)$.", tabular(f"3/8 & {OF_3_8}")), [3]),
    ],
)
def test_the_lines_with_a_pair_that_are_passed_over_are_known(text, lines):
    assert reading(text).with_pairs == lines
