"""Layout is no data."""

import pytest

from tests.oracle.formats.samples import (
    OF_1_2,
    OF_1_4,
    OF_3_8,
    WHITEHEAD,
    environment,
    reading,
    refusal,
    rows,
    status,
    tabular,
)

BETWEEN_ROWS = r"""[0.5ex] | [-2pt] \hline | [.5\baselineskip] | \toprule[1.5pt]
    | \addlinespace[3pt]
    | \cmidrule[1pt](l{2pt}r{2pt}){1-2} \morecmidrules | \specialrule{.1em}{.05em}{.05em}
    | \hhline{|=|=|} | \hdashline | \cdashline{1-2} | \Xhline{2\arrayrulewidth} | \Xcline{1-2}{1pt}
    | \noalign{\smallskip} | \noalign{\vskip 2pt} | \noalign{\hrule height 1pt} | \pagebreak[3]
    | \rowcolor[gray]{.9}[2pt][2pt] | \arrayrulecolor{black!30}\midrule | \SetRow{gray9}
    | \rule[-1ex]{0pt}{2.5ex} | \nonumber | \bigstrut[t]"""


@pytest.mark.parametrize("layout", [each.strip() for each in BETWEEN_ROWS.split(" | ")])
def test_rules_spaces_and_colours(layout):
    text = tabular("link & slopes", f"3/8 & {OF_3_8}").replace("\\\\", f"\\\\ {layout}")
    assert (rows(text), reading(text).passed_over) == (WHITEHEAD, [])


@pytest.mark.parametrize("layout", [r"\hline", r"\toprule", ""])
def test_a_continued_fraction_is_no_optional_argument(layout):
    assert rows(tabular("link & slopes", f"{layout} [2,1,2] & {OF_3_8}")) == WHITEHEAD
    assert status(environment("align", f"[4] & {OF_1_4}")) == 0


@pytest.mark.parametrize(
    ("name", "arguments"),
    [
        ("tabular", "[t]{@{}l>{$}p{3cm}<{$}l@{}}"),
        ("tabularx", r"{0.9\textwidth}{lXl}"),
        ("tabu", r" to \linewidth {lXl}"),
        ("longtblr", "[\n caption = {Slopes},\n]{\n colspec = {lXl}, row{1} = {gray9},\n}"),
        ("NiceTabular", "{lll}[hvlines]"),
    ],
)
def test_the_start_of_a_table(name, arguments):
    text = environment(
        name, r"link & slopes & volume \\", f"3/8 & {OF_3_8} & 3.66", after=arguments
    )
    assert (rows(text), reading(text).passed_over) == (WHITEHEAD, [])


STACKED = OF_3_8.replace(" ", r" \\ ")


@pytest.mark.parametrize(
    "cell",
    [
        rf"\makecell[l]{{{STACKED}}}",
        rf"\shortstack{{{STACKED}}}",
        rf"\parbox[t]{{5cm}}{{\raggedright {STACKED}}}",
        rf"\begin{{tabular}}[c]{{@{{}}l@{{}}}}{STACKED}\end{{tabular}}",
        rf"\cellcolor[HTML]{{EFEFEF}}\scalebox{{0.8}}{{$\bm{{{OF_3_8}}}$}}",
        rf"\multirow[t]{{2}}{{=}}[2pt]{{{OF_3_8}}}",
        "\n" + OF_3_8.replace(" ", "\n") + "\n",
    ],
)
def test_a_cell_keeps_its_column(cell):
    assert rows(tabular("link & slopes & note", f"3/8 & {cell} & checked twice")) == WHITEHEAD


@pytest.mark.parametrize("count", ["-3", "-2.5", "-9"])
def test_a_negative_multirow_labels_the_rows_above_it(count):
    first, second, third = OF_1_4.split()
    label = rf"\multirow{{{count}}}{{*}}{{\cellcolor{{red}}$1/4$}}"
    table = tabular(f"1/2 & {OF_1_2}", rf"\hline & {first}", f"& {second}", f"{label} & {third}")
    assert status(table) == 0
    assert reading(table).claims[1].families[0, 2, 0] == 5
    assert status(table.replace(count, "-2")) == status(table.replace(count, "3")) == 1


def test_an_alignment_may_number_its_rows_or_not():
    table = rf"1/2 &: {OF_1_2} \nonumber \\", rf"1/4 &\colon {OF_1_4} \tag{{2.1}} \label{{a}}"
    assert len(rows(text := environment("alignat", *table, after="{2}"))) == 2
    assert (status(text), status(text.replace("(-2,-2)", "(2,-2)"))) == (0, 1)


def test_html_in_markdown():
    pairs = OF_3_8.replace("^{-1}", "<sup>&minus;1</sup>").replace(" ", "<br>")
    assert rows(f"| <b>5<sup>2</sup><sub>1</sub></b> | {pairs} |") == WHITEHEAD
    for marked in "3/8<sup>*</sup>", "<del>3/8</del>":
        assert refusal(f"| {marked} | {pairs} |").startswith("line 1: ")
