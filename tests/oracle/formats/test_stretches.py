"""What LaTeX does not print is not read, and a caption belongs to its own table."""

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

T_FAMILIES, _, S_FAMILY = OF_3_8.rpartition(" ")
HIDING = [
    "\\begin{{comment}}\n{}\n\\end{{comment}}",
    "\\iffalse\n{}\n\\fi",
    "\\if0 \\ifx ab\\else\\fi\n{}\\fi",
    "\\iffalse\n{}\\else\\fi",
    "\\phantom{{\n{}}}",
    "\\newcommand{{\\mine}}[1]{{\n{}\n}}",
    "\\def\\mine{{\n{}\n}}",
]


@pytest.mark.parametrize("hiding", HIDING)
def test_a_hidden_pair_is_missing_and_a_hidden_error_is_none(hiding):
    text = document(tabular(f"3/8 & {T_FAMILIES}", hiding.format(f"& {S_FAMILY}")))
    assert (status(text), reading(text).with_pairs) == (1, [6])
    assert status(document(tabular(f"3/8 & {OF_3_8}", hiding.format("& (9,9)")))) == 0


@pytest.mark.parametrize("hiding", HIDING)
def test_a_hidden_table_gives_no_link(hiding):
    assert rows(document(hiding.format(tabular(f"1/2 & {OF_1_2}")), f"3/8 {OF_3_8}")) == WHITEHEAD


def test_the_other_branch_of_a_false_condition_is_printed():
    row = f"3/8 & {T_FAMILIES} \\iffalse (9,9) \\else {S_FAMILY} \\fi"
    assert rows(tabular(row)) == WHITEHEAD


def test_nothing_outside_the_document_is_printed():
    other = tabular(f"1/2 & {OF_1_2}")
    contents = reading(other + document(f"3/8 {OF_3_8}") + other)
    assert (len(contents.claims), contents.with_pairs) == (1, [2, 9])
    assert len(reading(document(other) * 2).claims) == 2


@pytest.mark.parametrize("start", [r"\begin{comment}", r"\iffalse"])
def test_hiding_that_never_ends_is_refused(start):
    assert refusal(f"{tabular(f'3/8 & {OF_3_8}')}{start}\n").startswith(f"line 4: {start} never")


def floating(*parts):
    return environment("table", r"\centering", *parts, after="[!htbp]")


def caption(link):
    return f"\\caption[Of 3/8]{{Slopes of\n$L_{{{link}}}$.\\label{{tab:9}}}}"


ONE, OTHER = tabular(OF_1_2), tabular(OF_1_4)


@pytest.mark.parametrize(
    "parts",
    [
        [floating(caption("1/2"), ONE), floating(caption("1/4"), OTHER)],
        [floating(ONE, caption("1/2")), floating(OTHER, caption("1/4"))],
        [floating(ONE, caption("1/2")), floating(caption("1/4"), environment("center", OTHER))],
        [floating(caption("1/2"), ONE, caption("1/4"), OTHER)],
        [floating(ONE, caption("1/2"), OTHER, caption("1/4"))],
        [floating(ONE, caption("1/2")), floating(*map(tabular, OF_1_4.split()), caption("1/4"))],
        [
            environment("longtable", caption(link) + r"\\", pairs, after="[c]{l}")
            for link, pairs in [("1/2", OF_1_2), ("1/4", OF_1_4)]
        ],
    ],
    ids=range(7),
)
def test_a_caption_heads_its_own_table_from_above_or_below(parts):
    assert [link for link, _ in rows(document(*parts))] == ["1/2", "1/4"]
    assert status(document(*parts)) == 0
    assert status(document(*parts).replace("1/4", "3/4")) == 1


def test_the_caption_of_a_figure_heads_nothing():
    figure = environment("figure", caption("1/4"))
    assert status(document(r"\section{The link $1/2$}", figure, floating(ONE))) == 0


def test_a_caption_is_no_data_and_its_unknown_words_are_not_guessed_at():
    words = r"\caption{Our results, among them $(9,9)$ for $1/4$.}"
    contents = reading(document(floating(words, tabular(f"3/8 & {OF_3_8}"))))
    assert (len(contents.claims), contents.with_pairs) == (1, [5])
    assert status(document(floating(r"\caption{The mirror image of $1/4$}", OTHER))) == 2
