import pytest

from oracle.errors import InputError
from oracle.formats.claims import NonFamily
from oracle.links.link import Link
from tests.oracle.formats.samples import (
    CSV,
    LATEX,
    TEXT,
    WHITEHEAD,
    document,
    reading,
    refusal,
    rows,
    tabular,
)

OTHER_MATTER = r"""\begin{document}
The link $3/8$ has the pair $(0,0)$. % and (1,1)
\begin{tabular}{|l|c|}
$(0, \phi),(\phi, 0)$&\\
$(2 t^{-1}, 2t)$&$0\le t \le \infty$\\
\end{tabular}
"""
END = "\\end{document}"
END_ARRAY = "\\end{array}"
MATHEMATICA = """(* Wolfram Language *)
slopes = {1/2 -> {{-t^(-1), -t}, {t^(-1), t}}, 3/8 ->
  {{-4, -2}, {0, 0}, {-2/t, -2*(1 +
   t)}, {2/t, 2*t},
  {-3 + s, -3 - s}}
};
"""


@pytest.mark.parametrize(
    "text",
    [
        f"Table 5: the link 3/8 (part 1)\n-----\n# (1, 1)\n{TEXT}",
        TEXT.replace("3/8", "3/8: 5 crossings\nAlso named: b(8,3)\nMirror image: 5/8\n"),
        TEXT.replace("3/8", "5^2_1 3/8"),
        TEXT.replace("3/8", "Whitehead link slopes\n\n**3/8**\n3/8"),
        TEXT.replace("3/8", "## 3/8\nAlso named: L5a1\n").replace("\n ", "\n# s-families of 3/8\n"),
        TEXT + "And now for 1/2\nMirror image: 5/8",
        "\\section{The link $3/8$}\\begin{array}{l}"
        + TEXT[3:].replace(") ", ")\\\\")
        + "\\end{array}",
        f"\\begin{{document}}\\begin{{verbatim}}\n{TEXT}\\end{{verbatim}}{END}",
        f"{LATEX}\\end{{center}}\n\\end{{table}}\n{END}",
        TEXT.replace("3/8", "5²₁ 3/8"),
        TEXT.replace("3/8", "Whitehead 3/8"),
        TEXT.replace("3/8", "b(8,3)"),
        TEXT.replace(") (", "), (").replace("^-1", "^(-1)"),
        TEXT.replace("3/8", "Whitehead link"),
        TEXT.replace("3/8", "2 1 2"),
        TEXT.replace("3/8", "p,q,slopes\n3,8,"),
        TEXT.replace("3/8", "{'3/8': [") + "]}",
        "link,pair\n" + TEXT[3:].replace("(", "\n3/8,("),
        TEXT.replace("3/8", "3. [2,1,2]:"),
        TEXT.replace("3/8", "- **3/8** (L5a1)"),
        TEXT.replace("3/8", "5^2_1(0,0)(0,0)"),
        TEXT.replace("(", "[").replace(")", "]"),
        TEXT.replace("3/8", "3/8 = [") + "]",
        "| link | t-families | s-families |\n|--|--|--|\n| 3/8 |" + TEXT[3:].replace("\n", " |"),
        LATEX.replace("&&(-3", "\\end{array}\\begin{array}{ll}{3/8, continued}&(-3"),
        LATEX.replace("3/8", r"{\cal L}_{3/8}").replace("-2t^{-1}", r"-\frac{2}{t}"),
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
    assert rows(TEXT + "3/8 (0, 0)") == [*WHITEHEAD, ("3/8", {(0, 0, 0)})]


def test_a_pair_that_is_no_family_is_kept_for_the_report():
    [claim] = reading(f"{TEXT}(-3t^-1, 2t) (4 + 2t, 2t^-1)").claims
    assert claim.non_families == [
        NonFamily(3, "(-3t^-1, 2t)", None),
        NonFamily(3, "(4 + 2t, 2t^-1)", (4, 2, 0)),
    ]


def test_pairs_outside_the_tables_of_links_are_listed():
    assert rows(OTHER_MATTER + LATEX + END) == WHITEHEAD
    contents = reading(OTHER_MATTER + LATEX + END)
    assert (contents.passed_over, contents.suspect) == ([2, 4, 5], [2, 4, 5])
    one_line = (OTHER_MATTER + LATEX + END).replace("%", "").replace("\n", " ")
    assert reading(one_line).suspect == [1]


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
        "8-Mar",
        "1,4,t,0,2,0,computed",
        "(1, 2]",
        "1 4 failed",
        "1/2 [[0, -1, 0], [0, 1, 0]]",
        "(1, 2, 3)",
        "Borromean {9, 9}",
        "mirror 3/8 (0, 0)",
        "1/2, continued (t^-1, t)",
        "...",
        "& \\vdots &",
        "(0, 0), …",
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


NAMES = ["1/4", "L4a1", "L4a1{0}", "4^2_1", "4²₁", "Hopf", "Whitehead link", "2 1 2", "b(8,3)"]
NAMES += ["C(2,1,2)", f"[{'2,' * 50}2]", "L_{3/8}", "L5a1(0,0)(0,0)", "L6a4", "L15a3", "PD[X[1]]"]


@pytest.mark.parametrize("name", NAMES, ids=lambda name: name[:15])
def test_a_line_that_starts_with_any_name_is_never_passed_over(name):
    for row in (form.format(name) for form in ("{} failed", "| 7 | {} | none |", "* {}: unknown")):
        for text in (
            f"{row}\n{TEXT}",
            TEXT + row,
            LATEX + row,
            f"{LATEX}\\begin{{tabular}}{{l}}\n{row}\\end{{tabular}}",
        ):
            line = text[: text.rindex(row)].count("\n") + 1
            assert refusal(text).startswith(f"line {line}: ")


@pytest.mark.parametrize(
    "title", ["2-bridge links", "10 crossings", "12/22/2026 run", "[1] Lash", "Runs {1, 2} only"]
)
def test_a_title_may_start_with_a_number(title):
    assert reading(f"{title}\n{TEXT}").passed_over == [1]


@pytest.mark.parametrize("name", ["L4a1", r"\textit{L4a1}", "$4^2_1$", "[4]", r"L4a1\{0\}"])
def test_a_second_table_may_give_its_links_by_name(name):
    second = rf"\begin{{tabular}}{{ll}} {name} & (9,9) \end{{tabular}}"
    claim = reading(LATEX + second).claims[1]
    assert (claim.link.q, claim.families) == (4, {(9, 0, 9): 7})


def test_macros_and_verbatim_text_need_not_end_what_they_begin():
    preamble = "\\newcommand{\\ec}{\\end{center}}\n"
    verbatim = "\\begin{verbatim}\n\\begin{table}\n\\end{verbatim}\n"
    assert rows(preamble + OTHER_MATTER + verbatim + LATEX + END) == WHITEHEAD


def test_a_mathematica_list_may_break_anywhere():
    hopf, whitehead = reading(MATHEMATICA).claims
    assert (str(hopf.link), set(hopf.families)) == ("1/2", {(0, -1, 0), (0, 1, 0)})
    assert [(str(whitehead.link), set(whitehead.families))] == WHITEHEAD
    assert (whitehead.line, whitehead.families[0, -2, -2], whitehead.families[-3, 1]) == (2, 3, 5)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (LATEX.partition("\\hline \\end")[0], "line 1: \\begin{array} never ends"),
        (OTHER_MATTER + LATEX, "line 1: \\begin{document} never ends"),
        (LATEX.replace("\\end", "%\\end"), "never ends"),
        (LATEX.partition("\n")[2], "line 5: \\end{array} was never begun"),
        (
            LATEX.replace("\\hline \\end", "\\input{more}\\end"),
            "line 6: '\\\\input' stands for rows",
        ),
        (MATHEMATICA.removesuffix("};\n"), "is never closed"),
        ("<|1/2 -> {{-1/t, -t}, {1/t, t}},", "is never closed"),
        ("1/2 -> {{-1/t, -t}, {1/t, t}}}", "a bracket was never opened"),
        (f"Shortened: the first 5 families\n{TEXT}", "the short form that `show` prints"),
    ],
    ids=range(9),
)
def test_a_table_that_is_not_whole_is_refused(text, cause):
    assert cause in refusal(text)


def test_a_table_whose_only_link_is_damaged_is_still_a_table_of_links():
    damaged = LATEX.replace("5^2_{1}&3/8", "&8-Mar")
    assert refusal(LATEX + damaged).startswith("line 10: '8-Mar' looks like a date")


@pytest.mark.parametrize(
    "heading",
    ["## 5/8", "### 2.1 Link 5/8", "Results for b(8,5):", "Mirror image: L5a1", "# Mirror image"],
)
def test_a_pair_belongs_to_the_last_link_that_was_named(heading):
    assert rows(f"{TEXT}{heading}\n(0, 0)") == [*WHITEHEAD, ("5/8", {(0, 0, 0)})]
    assert reading(f"{TEXT}{heading}\n(0, 0)").passed_over == ([3] if "2.1" in heading else [])


@pytest.mark.parametrize(
    "heading", ["Now not 3/8", "# 3/8 reversed", "# 1/4 (2, 2)", "Reflected:", "Link - 3/8"]
)
def test_pairs_under_a_heading_with_an_unknown_word_are_refused(heading):
    assert refusal(f"{TEXT}{heading}\n(0, 0)").startswith("line 4: this is under line 3")


@pytest.mark.parametrize(
    "line",
    [
        "Also named: 5/8",
        "Also named: C(2,1,2), L4a1",
        "Mirror image: 3/8",
        "Mirror image: the same link",
    ],
)
def test_the_names_that_show_prints_are_checked(line):
    assert refusal(TEXT.replace("3/8", f"3/8\n{line}\n")).startswith("line 2: ")


@pytest.mark.parametrize("start", [TEXT, "3/8\n"])
def test_pairs_on_a_line_of_names_are_compared(start):
    assert rows(f"{start}Mirror image: 5/8 (9,9)")[1] == ("5/8", {(9, 0, 9)})


@pytest.mark.parametrize("heading", ["## -C(2)", "## 3/8*", "Slopes of mL5a1", "## -Hopf"])
def test_pairs_under_a_name_that_cannot_be_read_do_not_pass_as_repeats(heading):
    assert "is given again under line 3" in refusal(f"{TEXT}{heading}\n(0, 0)")
    assert rows(f"{TEXT}Path 2\n(0, 0)") == WHITEHEAD


def test_a_second_table_may_give_p_and_q():
    second = r"\begin{tabular}{lll} p & q & slopes\\ 1 & 4 & $(5,5)$ \end{tabular}"
    assert rows(OTHER_MATTER + LATEX + second + END) == [*WHITEHEAD, ("1/4", {(5, 0, 5)})]


@pytest.mark.parametrize(
    "table", ["link & volume \\\\ 3/8 & 3.66", "$P$ & $(1,2)$", "1/2 \\\\ 1/4"]
)
def test_a_document_may_have_other_tables_and_prose_that_starts_with_a_link(table):
    other = f"$3/8$ is hyperbolic.\n\\begin{{tabular}}{{ll}}{table}\\end{{tabular}}\n$(1, 2)$\n"
    contents = reading(OTHER_MATTER + LATEX + other + END)
    assert (len(contents.claims), contents.suspect[-3:]) == (1, [13, 14, 15])


def test_lost_superscripts_are_explained():
    assert "line 1: superscripts seem to be lost" in refusal("1/2 (−t−1, −t) (t−1, t)")


def test_a_further_table_of_pairs_alone_is_not_other_matter():
    assert "no link before it" in refusal(LATEX + r"\begin{array}{lll}&&(9,9)\end{array}")


def test_pairs_need_a_link():
    assert refusal(f"(0, 0)\n{TEXT}").startswith("line 1: this has no link before it")


OF_T = ["1 < t < ∞", r"$1<t<\infty$", "for t > 1", "(1<t<inf)", "t ∈ (1, ∞)"]
OF_S = ["-1 ≤ s ≤ 1", r"$-1\le s\leq 1$", "for |s| <= 1", "(−1≤s≤1)", "s in [-1, 1]"]


@pytest.mark.parametrize(("of_t", "of_s"), list(zip(OF_T, OF_S, strict=True)))
def test_the_true_ranges_may_stand_beside_the_pairs(of_t, of_s):
    assert rows(TEXT.replace("\n ", f", {of_t}\n ").replace("s)\n", f"s) {of_s}\n")) == WHITEHEAD
    assert "is not the range of" in refusal(f"3/8 (2/t, 2t), {of_s}")
    assert "is not the range of" in refusal(f"3/8 (s - 3, -s - 3), {of_t}")


@pytest.mark.parametrize(
    "other",
    [
        *["0 < t < ∞", "1 ≤ t < ∞", "1 < t ≤ ∞", "-1 < t < ∞", "11 < t < ∞", "1 < t < 2"],
        *["t > 10", "t > 1/2", "t > 1.5", "t >= 1", "t ∈ (0, ∞)", "2 > t > 1"],
        *["0 ≤ s ≤ 1", "-1 < s < 1", "-1 ≤ s ≤ 1/2", "-11 ≤ s ≤ 1", "s in [0, 1]"],
    ],
)
def test_any_other_range_is_refused(other):
    assert refusal(f"3/8 (2/t, 2t) (s - 3, -s - 3), {other}").startswith("line 1: ")


@pytest.mark.parametrize(
    "text",
    [
        TEXT[3:],
        "Slopes:\n" + TEXT[3:].replace(") ", ")\n"),
        "[" + TEXT[3:].replace(") ", "), ").replace("\n", ",\n") + "]",
        "\\begin{array}{l}" + TEXT[3:].replace("\n ", "\\end{array}\\begin{array}{l}") + END_ARRAY,
        CSV.replace("p,q,", "").replace("3,8,", ""),
    ],
)
def test_a_programs_pairs_with_no_link_belong_to_the_one_that_was_asked_about(text):
    assert rows(text, asked=Link(3, 8)) == WHITEHEAD
    assert "no link" in refusal(text)


def test_but_not_under_a_heading_that_may_mean_another():
    assert rows(f"## 5/8\n{TEXT[3:]}", asked=Link(3, 8))[0][0] == "5/8"
    with pytest.raises(InputError, match="this is under line 1"):
        reading(f"Its mirror image\n{TEXT[3:]}", asked=Link(3, 8))


def test_a_faulty_header_in_latex_is_refused_on_its_own_line():
    text = document(tabular("p & q & kind & y & z", "1 & 2 & t & 1 & 0"))
    assert refusal(text).startswith("line 4: the header has no column x")
