import pytest

from tests.oracle.formats.samples import CSV, FAMILIES, WHITEHEAD, reading, refusal, rows

LINKED = CSV.replace("p,q", "link").replace("3,8", "3/8")
MARKDOWN = "".join(f"| {row.replace(',', ' | ')} |\n" for row in CSV.splitlines()).replace(
    "z |\n", "z |\n|--:|--:|:-|---|---|---|\n"
)
LISTS = """,link,crossings,t_families,s_families
0,3/8,5,"[[-4, 0, -2], [0, -2, -2], [0, 0, 0], [0, 2, 0]]","[[-3, 1]]"
"""

PAIRS = ["(-4, -2)", "(0, 0)", "(-2/t, -2 - 2*t)", "(2*t**-1, 2 * t)"]
T, S = ", ".join(PAIRS), "(-3 + s, -3 - s)"

LAYOUTS = {
    "semicolons": CSV.replace(",", ";"),
    "decimal comma": CSV.replace(",", ";").replace("-4", "-4,0"),
    "tabs": CSV.replace(",", "\t"),
    "capitals": CSV.upper(),
    "reversed": "\n".join(",".join(row.split(",")[::-1]) for row in CSV.splitlines()),
    "reversed tabs": "\n".join("\t".join(row.split(",")[::-1]) for row in CSV.splitlines()),
    "quoted": "\n".join('"' + row.replace(",", '","') + '"' for row in CSV.splitlines()),
    "title": f"Slopes of 3/8, 2 May,,,,\n,,,,,\n{CSV},,,,,\n# The end\n",
    "remarks on the columns": f"Done in 12 s, 5 links\n# x,y,z,p,q\n{CSV}",
    "a count of families": CSV.replace("p,q", "t_families,p,q").replace("3,8", "4,3,8"),
    "decimals": CSV.replace("3,8", "3.0,8.0"),
    "index column": "".join(f"{n or ''},{row}\n" for n, row in enumerate(CSV.splitlines())),
    "short row": CSV.replace("1,\n", "1\n"),
    "spaces": CSV.replace(",", "  "),
    "spaces, with the header as a comment": "# " + CSV.replace(",", " "),
    "spaces, with an unnamed index": "p q kind x y z\n"
    + "".join(f"{n} {row}\n" for n, row in enumerate(CSV.replace(",", " ").splitlines()[1:])),
    "Markdown": f"## Slopes\n\nAs computed:\n\n{MARKDOWN}\nThat is all.\n",
    "LaTeX": "\\begin{tabular}{rrlrrr}\n\\toprule\n"
    + CSV.replace(",", " & ").replace("\n", " \\\\\n")
    + "\\multicolumn{6}{r}{Continued on next page}\\\\ \\endfoot\\end{tabular}",
    "name column": CSV.replace("p,q", "name").replace("3,8", "5^2_1"),
    "a link a row": LISTS,
    "a link a row, with spaces": LISTS.replace(", ", "@").replace(",", " ").replace("@", ", "),
    "boxes": f"╒═══╕\n{MARKDOWN.replace('|', '│')}╘═══╛",
    "a link a row, as tuples": LISTS.replace("[[-3, 1]]", "((-3, 1),)"),
    "link column": LINKED,
    "a row that is commented out": CSV.replace("3,8,s", "# 3,8,t,0,4,0\n#3,8,t,9,9,9\n3,8,s"),
    "a percentage": CSV.replace("p,q", "done,p,q").replace("3,8", "50%,3,8"),
    "the pair beside its family": CSV.replace("z", "z,pair").replace("0,0,0", '0,0,0,"(0, 0)"'),
    "pairs in a cell": f'link,crossings,slopes\n3/8,5,"{T}, {S}"',
    "pairs with no quotes": f"p,q,crossings,slopes\n3,8,5,{T}, {S}",
    "pairs under t and s": f',link,crossings,t_families,s_families\n0,3/8,5,"[{T}]","[{S}]"',
    "pairs as Python's strings": f'link,pairs,volume\n3/8,"{[*PAIRS, S]}",3.66',
    "pairs before the link": f"slopes\tname\tq\tp\n{T} {S}\tmine\t8\t3",
    "pairs by kind": f'link;kind;pairs\n3/8;s;"{S}"\n3/8;t;"{T}"',
    "a pair a row": "link,path,pair\n" + "".join(f'3/8,7,"{pair}"\n' for pair in [*PAIRS, S]),
    "Conway's symbol under spaces": f"link slopes\n2 1 2 {T} {S}",
    "a sign under spaces": f"link pairs\n$- 5/8$ {T} {S}",
    "a spanning header": r"\begin{tabular}{l} link & \multicolumn{2}{c}{slopes} & volume \\"
    + rf"3/8 & {T} & {S} & 3.66 \end{{tabular}}",
}


@pytest.mark.parametrize("layout", LAYOUTS)
def test_layouts(layout):
    assert rows(LAYOUTS[layout]) == WHITEHEAD


def test_the_rows_of_a_link_may_be_scattered():
    first, second = reading(CSV.replace("3,8,s", "1,2,t,0,1,0\n3,8,s")).claims
    assert (set(first.families), first.line, first.families[-3, 1]) == (FAMILIES, 2, 7)
    assert (str(second.link), second.families) == ("1/2", {(0, 1, 0): 6})


def test_every_stated_crossing_number_is_kept():
    [claim] = reading("p,q,kind,x,y,z,crossings\n1,2,t,0,1,0,2\n1,2,t,0,-1,0,3").claims
    assert claim.crossings == {2: 2, 3: 3}


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ("3,8,t,0,0,", '"z" is empty'),
        (",8,t,0,0,0", '"p" is empty'),
        ("3,8,s,0,1,2", "an s-family has no z"),
        ("3,8,u,0,0,0", "the kind must be t or s"),
        ("3,8,t,0,0,0,0", "more cells than the header"),
        ("3,8,t,3.5,0,0", "in \"x\", '3.5' is not a whole number"),
        ("3,8,t,1.000,0,0", "may be a decimal or thousands"),
        ("3,1.02E+08,t,0,0,0", "may have been rounded"),
        ('3,8,t,"0,0,0', "is not a whole number"),
        ("#REF!,8,t,0,0,0", "'#REF!' is not a whole number"),
        ("p,q,kind,x,y", "no column z"),
        ("p,q,kind,x,y,z,x", "two columns named x"),
    ],
)
def test_a_bad_row_is_refused_with_its_line(row, cause):
    message = refusal(CSV + row)
    assert message.startswith("line 7: ")
    assert cause in message


@pytest.mark.parametrize("date", ["8-Mar", "Mar-08", "03/08/2024", "2024-03-08 00:00:00", "45359"])
def test_a_link_that_became_a_date(date):
    assert refusal(f"{LINKED}{date},t,0,0,0").startswith(f"line 7: '{date}' looks like a date")


@pytest.mark.parametrize("row", ["1,2,t,0,1,0", "0,1,2,t,0,1,0", "1,2,u,0", "L4a1 failed"])
def test_data_above_the_header_is_not_a_title(row):
    assert refusal(f"{row}\n{CSV}").startswith("line 1: ")


@pytest.mark.parametrize("column", ["link", "name", "Rolfsen"])
@pytest.mark.parametrize("name", ["1/4", "5/8", "b(8 5)", "L6a1", "L6a4", "4_1", "L15a1", "Hopf"])
def test_a_name_beside_p_and_q_must_agree_with_them(column, name):
    assert "beside 3/8" in refusal(f"{column},p,q,kind,x,y,z\n{name},3,8,t,0,0,0")


@pytest.mark.parametrize(
    ("name", "fraction"),
    [("L6a1", "5,12"), ("L6a1", "7,12"), ("L6a1{0}", "7,12"), ("11/18", "5,18"), ("L16a9", "1,16")],
)
def test_names_that_agree(name, fraction):
    contents = reading(f"id,link,p,q,kind,x,y,z\n7,{name},{fraction},t,0,0,0")
    assert (len(contents.claims), contents.unread) == (1, {"id"})


@pytest.mark.parametrize("name", ["L6a1", "mine"])
def test_a_fraction_decides_the_link_beside_a_name(name):
    assert rows(f"name,p/q,kind,x,y,z\n{name},7/12,t,0,0,0") == [("7/12", {(0, 0, 0)})]


def test_a_name_from_linkinfo_fixes_the_hand_in_any_column():
    assert "beside 5/12" in refusal("id,p,q,kind,x,y,z\nL6a1{0},5,12,t,0,0,0")


@pytest.mark.parametrize("table", [CSV, MARKDOWN, CSV.replace(",", " ")])
def test_a_repeated_header_starts_a_new_table(table):
    short = "".join(table.splitlines(keepends=True)[:-1])
    assert rows(table + short) == [("3/8", FAMILIES), ("3/8", FAMILIES - {(-3, 1)})]


def test_what_is_not_read_is_listed():
    contents = reading(f"Slopes\n# 1/4 failed\n\n{CSV.replace('z', 'z,paths')}3,8,t,0,0,0,2\n# End")
    assert (contents.passed_over, contents.suspect) == ([1, 2, 11], [2])
    assert contents.unread == {"paths"}


@pytest.mark.parametrize("row", ["L4a1 failed", "1,4,t,0,2,0", "| 1 | 4 | ... |"])
def test_data_after_a_markdown_table_is_not_prose(row):
    assert refusal(f"{MARKDOWN}\n{row}").startswith("line 9: ")


@pytest.mark.parametrize("row", ["Killed", "...,...,...,...,...,...", "3,8,t,0"])
def test_the_end_of_a_csv_file_that_was_cut_short(row):
    assert refusal(CSV + row).startswith("line 7: ")


def test_a_row_that_mentions_the_columns_is_no_header():
    assert refusal(f"{CSV}3,8,t,9,9,9,p,q,kind,x,y,z").startswith("line 7: ")


def test_a_list_that_pandas_shortened():
    assert "must hold a whole list" in refusal(LISTS.replace("[0, 2, 0]]", "[0, ..."))


def test_a_cell_may_be_longer_than_the_csv_module_allows():
    assert rows(LISTS.replace("[0, 0, 0], ", "[0, 0, 0], " * 13_000)) == WHITEHEAD


@pytest.mark.parametrize("gap", [" | ", ",", "\t", " & ", " "])
def test_a_column_of_crossings_is_compared_beside_pairs(gap):
    text = gap.join(["crossings", "p/q", "slopes\n7", "3/8", "(0,0)"])
    assert reading(text).claims[0].crossings == {7: 2}


@pytest.mark.parametrize(
    ("text", "unread"),
    [
        ("7 3/8 (0,0)", {"column 1"}),
        ("| 1 | 5 | 3/8 | (0,0) |", {"column 1", "column 2"}),
        ("sign,link,slopes\n-,3/8,(0,0)", {"sign"}),
        ("link,slopes,mirror,note\n3/8,(0,0),5/8,old", {"note"}),
        ("name,p/q,t-families,s-families\n-,3/8,(0,0),none", set()),
    ],
)
def test_a_cell_that_is_not_compared_has_its_column_named(text, unread):
    assert (rows(text), reading(text).unread) == ([("3/8", {(0, 0, 0)})], unread)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("link,slopes,mirror image\n3/8,(0,0),(0,0)", "need a row of their own"),
        ("link,slopes,other,its slopes\n3/8,(0,0),5/8,(0,0)", "give each link its own row"),
        ("link,slopes\nreflected 3/8,(0,0)", "'reflected' is neither"),
        ("link,slopes\n8-Mar,(0,0)", "looks like a date"),
        ("link,slopes,note\n3/8,(0;0),", "'0' is neither"),
        ("id,link,slopes\nL4a1,3/8,(0,0)", "stands beside 3/8"),
        ("p,q,first,second\n3,8,0,0", "'0' is neither"),
        ('p,q,kind,x,y,z,pair\n3,8,t,0,0,0,"(9, 9)"', "is no family of its record"),
    ],
)
def test_a_cell_that_might_change_the_meaning_is_refused(text, cause):
    assert refusal(text).startswith("line 2: ")
    assert cause in refusal(text)


def test_a_link_in_the_wrong_column_is_not_lost():
    found = rows("no.,link,slopes\n1,3/8,(0,0)\n5/8,,(4,2)")
    assert found == [("3/8", {(0, 0, 0)}), ("5/8", {(4, 0, 2)})]


def test_rows_of_one_pair_may_be_scattered_within_a_table():
    table = "link,pair\n3/8,(0,0)\n1/2,(1/t,t)\n3/8,(-4,-2)\n1/2,(-1/t,-t)\n"
    found = [("3/8", {(0, 0, 0), (-4, 0, -2)}), ("1/2", {(0, 1, 0), (0, -1, 0)})]
    assert rows(table * 2) == found * 2


@pytest.mark.parametrize("delimiter", ",;\t")
def test_a_cell_may_have_several_lines(delimiter):
    pairs = "\n".join([*PAIRS, S])
    text = delimiter.join(["link", "slopes", "note\n3/8", f'"{pairs}"', '"checked\n""twice"""'])
    assert (rows(text), reading(text).claims[0].families[-3, 1]) == (WHITEHEAD, 6)
    assert rows(CSV.replace("z", "z,note").replace("1,\n", '1,,"a\nb"\n')) == WHITEHEAD


@pytest.mark.parametrize("merged", [",,t", ",,"])
def test_merged_cells_are_saved_as_empty_ones(merged):
    assert rows(CSV.replace("3,8,t,0", f"{merged},0").replace("3,8,s", ",,s")) == WHITEHEAD
    assert refusal(f"{CSV}p,q,kind,x,y,z\n,,t,0,0,0").startswith("line 8: no link is given")


@pytest.mark.parametrize("none", ["—", "–", "-", "∅", r"$\emptyset$", r"\textemdash"])
@pytest.mark.parametrize("header", ["| link | t-families | s-families |\n", ""])
def test_a_dash_alone_in_a_cell_means_none(header, none):
    assert rows(f"{header}| 1/2 | (1/t, t) | {none} |") == [("1/2", {(0, 1, 0)})]
    assert rows(f"{header}| 1/2 | {none} | {none} |") == [("1/2", set())]
    assert rows(CSV.replace("1,\n", f"1,{none}\n")) == WHITEHEAD
    assert rows(f'link,t_families,s_families\n1/2,"[[0,1,0]]",{none}') == [("1/2", {(0, 1, 0)})]


def test_a_cell_before_a_link_may_be_its_sign_unless_a_header_says_otherwise():
    assert "may be a sign or a bullet" in refusal("| - | 3/8 | (0,0) |")


def test_a_column_of_ranges_is_read():
    table = "| link | pair | for |\n| 1/2 | (1/t, t) | {} |"
    assert rows(table.format("1 < t < ∞")) == [("1/2", {(0, 1, 0)})]
    assert refusal(table.format("0 < t < 1")).startswith("line 2: ")


@pytest.mark.parametrize("braces", ["{%s}", r"\mbox{$%s$}", r"\textbf{{%s}}"])
@pytest.mark.parametrize("terms", ["[2,1,2]", "[3,-3]"])
@pytest.mark.parametrize(
    "table", [r"slopes & link \\ (0,0) & %s", r"link & slopes & expansion \\ 3/8 & (0,0) & %s"]
)
def test_terms_in_the_braces_of_latex_are_no_list_of_families(table, terms, braces):
    text = r"\begin{tabular}{lll} " + table % (braces % terms) + r" \end{tabular}"
    assert rows(text) == [("3/8", {(0, 0, 0)})]
