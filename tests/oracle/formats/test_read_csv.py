import pytest

from tests.oracle.formats.samples import CSV, FAMILIES, WHITEHEAD, reading, refusal, rows

LINKED = CSV.replace("p,q", "link").replace("3,8", "3/8")

LAYOUTS = {
    "semicolons": CSV.replace(",", ";"),
    "decimal comma": CSV.replace(",", ";").replace("-4", "-4,0"),
    "tabs": CSV.replace(",", "\t"),
    "capitals": CSV.upper(),
    "reversed": "\n".join(",".join(row.split(",")[::-1]) for row in CSV.splitlines()),
    "reversed tabs": "\n".join("\t".join(row.split(",")[::-1]) for row in CSV.splitlines()),
    "quoted": "\n".join('"' + row.replace(",", '","') + '"' for row in CSV.splitlines()),
    "title": f"Slopes of 3/8, 2 May,,,,\n,,,,,\n{CSV},,,,,\n# The end\n",
    "decimals": CSV.replace("3,8", "3.0,8.0"),
    "index column": "".join(f"{n or ''},{row}\n" for n, row in enumerate(CSV.splitlines())),
    "short row": CSV.replace("1,\n", "1\n"),
    "joined": CSV + CSV,
    "link column": LINKED,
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
        ("3,8,t,0,0,", "column z is empty"),
        (",,t,0,0,0", "column p is empty"),
        ("3,8,s,0,1,2", "an s-family has no z"),
        ("3,8,u,0,0,0", "the kind must be t or s"),
        ("3,8,t,0,0,0,0", "more cells than the header"),
        ("3,8,t,3.5,0,0", "in column x, '3.5' is not a whole number"),
        ("3,8,t,1.000,0,0", "may be a decimal or thousands"),
        ("3,1.02E+08,t,0,0,0", "may have been rounded"),
        ('3,8,t,"0,0,0', "not a whole row of CSV"),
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


@pytest.mark.parametrize("row", ["1,2,t,0,1,0", "1/2 (t^-1, t)"])
def test_data_above_the_header_is_not_a_title(row):
    assert refusal(f"{row}\n{CSV}").startswith(f"line 1: '{row}' has no header above it")


def test_a_link_column_must_agree_with_p_and_q():
    assert "p and q give 3/8" in refusal("link,p,q,kind,x,y,z\n5/8,3,8,t,0,0,0")
