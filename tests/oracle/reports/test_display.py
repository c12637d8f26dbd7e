from oracle.api.all_pairs import all_pairs
from oracle.api.decide import decide_pair
from oracle.api.fill import fill
from oracle.api.show import boundary_slopes
from oracle.reports.display import Grid, Line, as_lines
from oracle.reports.latex import as_formula, as_latex
from tests.oracle.latex import compiled, in_an_article
from tests.support import hard_link

DISPLAY = ["For $t ≤ ∞$:", Grid.of([("(t^-1, t)", "at t = 2"), ("(0, φ)", "")])]


def test_text():
    assert "".join(as_lines(DISPLAY)) == "For t ≤ ∞:\n  (t^-1, t)  at t = 2\n  (0, φ)\n"


def test_a_paragraph_keeps_its_indent_and_is_not_broken_within_mathematics():
    lines = list(as_lines(["  " + "the pair $(1 + t, 2 + t)$ " * 10]))
    assert len(lines) > 1
    for line in lines:
        assert line.startswith("  ")
        assert len(line) <= 81
        assert line.count("(") == line.count("(1 + t, 2 + t)")


def test_a_line_is_not_wrapped_and_dollar_signs_take_no_room():
    assert len(list(as_lines([Line("word " * 30)]))) == 1
    assert list(as_lines([" ".join(["$x$"] * 40)])) == [" ".join(["x"] * 40) + "\n"]


def test_the_heads_of_a_grid_are_words_in_every_format():
    grid = Grid.of([("1", "22")], heads=["the $χ$", "b"])
    assert "".join(as_lines([grid])) == "  the χ  b\n  1      22\n"
    assert "the $\\chi$ & b\\\\\n\\hline\n" in "".join(as_latex([grid], is_document=False))
    assert r"\textrm{the }{\chi} & \textrm{b} \\ 1 & 22" in as_formula([grid])


def test_a_notebook_gets_one_formula():
    assert as_formula(DISPLAY) == (
        r"\begin{array}{l}\textrm{For }{t \le \infty}\textrm{:} \\ \quad \begin{array}{ll}"
        r"(t^{-1}, t) & \textrm{at }t = 2 \\ (0, \phi) & \end{array}\end{array}"
    )


def test_a_long_table_is_cut_so_that_it_can_cross_pages():
    fragment = "".join(
        as_latex([Grid.across(list(map(str, range(100))), 2, label="3/8")], is_document=False)
    )
    assert fragment.count(r"\begin{tabular}") == fragment.count(r"\end{tabular}") == 3
    assert fragment.count("$3/8$, continued") == 2
    assert all(f"${number}$" in fragment for number in range(100))


def test_fragments_compile_with_no_package_and_stay_on_the_page(linkslopes, tmp_path):
    commands = [
        ["show", "1/2", "13/34", hard_link(23)],
        ["show", "3/8", "521/1364", "--all"],
        ["show", f"1/{10**20}"],
        ["fill", "9/34", "1/3"],
        ["fill", "3/8", "0"],
        ["fill", hard_link(23), "-1/2"],
    ]
    body = "".join(linkslopes(*words, "--format", "latex-fragment").out for words in commands)
    assert body.count(r"\noindent") > len(commands)
    assert "Overfull" not in compiled(in_an_article(body), tmp_path)


def test_latex_is_a_whole_document(linkslopes, tmp_path):
    document = linkslopes("fill", "9/34", "1/3", "--format", "latex").out
    assert "Output written" in compiled(document, tmp_path)


def test_what_a_notebook_typesets_is_valid_tex(tmp_path):
    results = [boundary_slopes("3/8"), all_pairs("3/8"), fill("9/34", "1/3")]
    results += [boundary_slopes(hard_link(41)), fill(hard_link(41), 0), *results[1], *results[2]]
    results += [decide_pair("3/8", *pair) for pair in [(-6, -1), (-4, "inf"), (1, "phi")]]
    body = "\n\n".join(result._repr_latex_() for result in results)
    assert "Output written" in compiled(in_an_article(body), tmp_path)


def test_check_reads_a_fragment_back(linkslopes, tmp_path):
    table = tmp_path / "table.tex"
    table.write_text(linkslopes("show", "3/8", hard_link(20), "--format", "latex-fragment").out)
    assert "continued" in table.read_text()
    assert linkslopes("check", table).status == 0
