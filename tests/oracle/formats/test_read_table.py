import pytest

from oracle.formats.claims import Misfit
from tests.oracle.formats.samples import LATEX, TEXT, WHITEHEAD, reading, refusal, rows

OTHER_MATTER = r"""\begin{document}
The link $3/8$ has the pair $(0,0)$. % and (1,1)
\begin{tabular}{|l|c|}
$(0, \phi),(\phi, 0)$&\\
$(2 t^{-1}, 2t)$&$0\le t \le \infty$\\
\end{tabular}
"""


@pytest.mark.parametrize(
    "text",
    [
        f"Table 5: the link 3/8 (part 1)\n-----\n# (1, 1)\n{TEXT}",
        TEXT.replace("3/8", "3/8: 5 crossings\nAlso named: b(8,3)\nMirror image: 5/8\n"),
        TEXT.replace("3/8", "5^2_1 3/8"),
        TEXT.replace("3/8", "5²₁ 3/8"),
        TEXT.replace("3/8", "Whitehead 3/8"),
        TEXT.replace("3/8", "b(8,3)"),
        TEXT.replace(") (", "), (").replace("^-1", "^(-1)"),
        LATEX.replace("\n", " "),
        LATEX.replace("&(", "&\n("),
        LATEX.replace("3/8", r"$\frac{3}{8}$").replace("&&&\\\\", r"\\[2pt] % (9,9)"),
        LATEX.replace("(", r"$\left(").replace(")", r"\right)$"),
    ],
)
def test_layouts(text):
    assert rows(text) == WHITEHEAD


def test_each_family_has_its_line():
    [claim] = reading(LATEX).claims
    assert (claim.line, claim.families[0, 0, 0], claim.families[-3, 1]) == (4, 4, 5)


def test_a_link_given_twice_is_two_claims():
    assert rows(TEXT * 2) == WHITEHEAD * 2


def test_a_pair_that_is_no_family_is_kept_for_the_report():
    [claim] = reading(f"{TEXT}(-3t^-1, 2t) (4 + 2t, 2t^-1)").claims
    assert claim.misfits == [
        Misfit(3, "(-3t^-1, 2t)", None),
        Misfit(3, "(4 + 2t, 2t^-1)", (4, 2, 0)),
    ]


def test_pairs_outside_the_tables_of_links_are_listed():
    assert rows(OTHER_MATTER + LATEX) == WHITEHEAD
    assert reading(OTHER_MATTER + LATEX).passed_over == (2, 5)


@pytest.mark.parametrize(
    "row",
    [
        "(1, 2",
        "1, 2)",
        "(1 2)",
        "(one, two)",
        "-4 -2",
        "(1, 2) and more",
        "also (1, 2)",
        "(0, φ)",
        "1/2 is not known",
        "And now for 1/2",
        "8-Mar",
        "8-Mar (0, 0)",
        "#REF! (0, 0)",
        "3/7 (0, 0)",
        "4^2_1 1/2 (t^-1, t)",
        "1/2 (t^-1, t) 1/4 (-2, -2)",
    ],
)
def test_what_looks_like_data_is_never_passed_over(row):
    assert refusal(TEXT + row).startswith("line 3: ")
    assert refusal(LATEX.replace("\\hline \\end", f"{row}\n\\end")).startswith("line 6: ")


def test_a_table_whose_only_link_is_damaged_is_still_a_table_of_links():
    damaged = LATEX.replace("5^2_{1}&3/8", "&8-Mar")
    assert refusal(LATEX + damaged).startswith("line 10: '8-Mar' looks like a date")


def test_pairs_need_a_link():
    assert refusal(f"(0, 0)\n{TEXT}").startswith("line 1: '(0, 0)' has no link before it")
