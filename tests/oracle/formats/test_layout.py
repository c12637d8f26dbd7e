"""A dash is never guessed, and a table that continues another is read with it."""

import pytest

from tests.oracle.formats.samples import (
    OF_1_2,
    OF_1_4,
    OF_3_8,
    WHITEHEAD,
    document,
    environment,
    reading,
    refusal,
    rows,
    status,
    tabular,
)

HOPF = f"1/2 & {OF_1_2}"


@pytest.mark.parametrize("dash", ["--", "–", r"\textendash ", "$-$"])
def test_the_en_dash_of_latex_is_one_minus(dash):
    pairs = OF_1_4.replace("(-2,-2)", f"({dash}2, {dash}2)")
    assert status(tabular(f"1/4 & {pairs}")) == status(f"1/4 & {pairs} \\\\") == 0
    assert status(tabular(f"3/4 & {pairs}")) == status(tabular(f"{dash}1/4 & {pairs}")) == 1


@pytest.mark.parametrize(
    "text", ["3/4 (--2,--2)", "3/4\n(––2,2)", environment("verbatim", "3/4 (--2,--2)")]
)
def test_two_dashes_are_refused_where_latex_does_not_join_them(text):
    assert "may be one minus sign, as in LaTeX, or two" in refusal(text)


@pytest.mark.parametrize("dash", ["-", "–", "−"])
@pytest.mark.parametrize(
    "table",
    [
        'link,slopes\n{} 5/8,"{}"',
        'link;slopes\n"{} 5/8";"{}"',
        "link\tslopes\n{} 5/8\t{}",
        "link | slopes\n--|--\n{} 5/8 | {}",
        "| {} 5/8 | {} |",
        "{} 5/8 & {}",
        "\\begin{{tabular}}{{l}}\n{} 5/8: {}\n\\end{{tabular}}",
    ],
)
def test_a_cell_has_no_bullets(table, dash):
    assert rows(table.format(dash, OF_3_8)) == WHITEHEAD


def test_nor_has_a_record_or_a_cell_with_a_star():
    assert rows("link,kind,x,y,z\n- 5/8,t,0,0,0") == [("3/8", {(0, 0, 0)})]
    assert "'*' is neither" in refusal(f'link,slopes\n* 3/8,"{OF_3_8}"')


@pytest.mark.parametrize(
    "text",
    [
        f"– 3/8 {OF_3_8}",
        f"‒ **3/8**\n{OF_3_8}",
        f"— 3/8: {OF_3_8}",
        f"  – L5a1 {OF_3_8}",
        f'- 3/8,"{OF_3_8}"',
        f"- 3/8\t{OF_3_8}",
        f"- 3/8 | {OF_3_8}",
        f"link slopes\n- 3/8 {OF_3_8}",
        f"- 3/8 {OF_3_8} \\\\",
        document(f"-- 3/8: {OF_3_8}"),
        document(f"- $3/8$: {OF_3_8}"),
        document(environment("itemize", f"\\item -- 3/8: {OF_3_8}")),
        environment("verbatim", f"- 3/8 {OF_3_8}"),
    ],
)
def test_a_dash_that_may_be_a_sign_or_a_bullet_is_refused(text):
    assert "may be a sign or a bullet" in refusal(text)


@pytest.mark.parametrize(
    "text",
    [
        f"- 3/8: {OF_3_8}",
        f"- 3/8, {OF_3_8}",
        f"Slopes\n  - $3/8$\n    - {OF_3_8}",
        f"– Link 3/8 {OF_3_8}",
        "3/8\n– " + OF_3_8.replace(" ", "\n– "),
        document("-- $5/8$ is its mirror image.", tabular(f"3/8 & {OF_3_8}")),
    ],
)
def test_a_hyphen_that_starts_an_item_is_a_bullet_and_so_is_a_dash_before_no_link(text):
    assert rows(text) == WHITEHEAD


def test_a_hyphen_that_ends_a_line_of_a_list_is_no_empty_cell():
    assert refusal("{1/2 -> {{1/t, t}, {-1/t, -t}}, -\n3/8 -> {{0, 0}}}").startswith("line 1: ")


RECORDS = tabular("p & q & kind & x & y & z", "1 & 2 & t & 0 & 1 & 0")


@pytest.mark.parametrize("between", ["", r"\newpage", "The table goes on below."])
def test_records_go_on_in_a_table_with_no_header(between):
    right, wrong = "1 & 2 & t & 0 & -1 & 0", "1 & 2 & s & 9 & 9"
    assert status(document(RECORDS, between, tabular(right))) == 0
    assert status(document(RECORDS, between, tabular(right), between, tabular(wrong))) == 1


@pytest.mark.parametrize(
    ("first", "second", "result"),
    [
        (["p & q & slopes", f"1 & 2 & {OF_1_2}"], [f"1 & 4 & {OF_1_4}"], 0),
        (["p & q & slopes", f"1 & 2 & {OF_1_2}"], ["1 & 4 & (9,9)"], 1),
        (["link & slopes & volume", f"{HOPF} & 0"], [f"3/8 & {OF_3_8} & 3.66"], 0),
        (["1/2 & (t^{-1},t)"], ["& (-t^{-1},-t)"], 0),
        (["link & slopes", "1/2 & (t^{-1},t)"], ["link & slopes", "& (-t^{-1},-t)"], 0),
        ([HOPF], ["(9,9) & (8,8)"], 1),
        ([HOPF], ["1/4 &"], 1),
        ([HOPF], ["1/4 & timed out"], 2),
        ([HOPF], [r"\multicolumn{2}{c}{More links}", "1/4 & timed out"], 2),
    ],
)
def test_a_table_that_continues_another_is_read_whole(first, second, result):
    assert status(document(tabular(*first), tabular(*second))) == result


@pytest.mark.parametrize("other", [["link & volume", "3/8 & 3.66"], ["1 & 0", "2 & 1"], ["3/8"]])
def test_a_table_about_something_else_continues_nothing(other):
    text = document(tabular("link & slopes", HOPF), tabular(*other))
    assert status(text) == 0
    assert reading(text).passed_over[-1] > 7
