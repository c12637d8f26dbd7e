"""Right rows from Tables 5 and 6, written out in the styles that people use."""

import csv
import io
import re
from dataclasses import dataclass

from hypothesis import assume
from hypothesis import strategies as st

from oracle.api.links import names
from oracle.links.link import Link
from oracle.published import published_rows
from oracle.slopes.reading import family_with, slopes_in
from oracle.slopes.writing import written_family

SMALL = {link: row.families for link, row in published_rows().items() if link.crossings <= 7}
RIGHT = SMALL | {link.mirror: families.mirror for link, families in SMALL.items()}

TITLES = ["", "Boundary slopes", "Table 5: the link 3/8 and others", "Computed on 2 May, by Lash"]
NOTES = ["3.66386", "checked twice", "12", "-", "see 1/2"]


@dataclass
class Entry:
    """One link's part of a table, as text that a test may change before it is laid out."""

    link: Link
    name: str
    crossings: str
    pairs: list[str]


def names_of(link, tex):
    p, q = link.p, link.q
    found = [*names(link).same, f"{p}/{q}", f"-{q - p}/{q}", f"{p} / {q}", f"L_{{{p}/{q}}}"]
    if len(link.terms) > 1:
        found.append(" ".join(map(str, link.terms)))
    if tex:
        found += [rf"\frac{{{p}}}{{{q}}}", rf"{{\cal L}}_{{{p}/{q}}}"]
        found += [rf"{sign}\tfrac{{{q - p}}}{{{q}}}" for sign in ("-", "- ", r"-\,")]
    return found


PLAIN_PAIRS = [
    lambda pair: pair,
    lambda pair: pair.replace(" ", ""),
    lambda pair: pair.replace("t^-1", "t⁻¹"),
    lambda pair: re.sub(r"(\d)([st])", r"\1*\2", pair).replace("^-1", "**(-1)"),
]
TEX_PAIRS = [
    lambda pair: pair.replace("^-1", "^{-1}"),
    lambda pair: re.sub(r"(\d*)t\^-1", lambda over: rf"\frac{{{over[1] or 1}}}{{t}}", pair),
    lambda pair: re.sub(r"\((?!-)", r"(\\phantom{-}", pair).replace(", ", r",\, "),
    lambda pair: pair.replace("(", r"\left(").replace(")", r"\right)"),
]


@st.composite
def entries(draw, tex):
    any_link = st.sampled_from(list(RIGHT))
    links = draw(st.lists(any_link, min_size=1, max_size=3, unique_by=lambda link: RIGHT[link].all))
    spelling = draw(st.sampled_from(TEX_PAIRS if tex else PLAIN_PAIRS))
    return [
        Entry(
            link,
            draw(st.sampled_from(names_of(link, tex))),
            str(link.crossings),
            [spelling(written_family(family)) for family in draw(st.permutations(RIGHT[link].all))],
        )
        for link in links
    ]


def in_lines(pairs, size):
    return [pairs[start : start + size] for start in range(0, len(pairs), size)] or [[]]


def cells(draw, table, wrap="{}", size=99):
    """A header and rows, with the crossing number and any other columns in any order."""
    others = draw(st.lists(st.sampled_from(["no.", "notes", "volume"]), unique=True))
    columns = draw(st.permutations(["link", "crossings", "slopes", *others]))
    rows = [columns]
    gap = draw(st.sampled_from([" ", ", "]))
    for entry in table:
        row = {name: draw(st.sampled_from(NOTES)) for name in others}
        row |= {"link": wrap.format(entry.name), "crossings": entry.crossings}
        for pairs in in_lines(entry.pairs, size):
            row["slopes"] = gap.join(map(wrap.format, pairs))
            rows.append([row.get(name, "") for name in columns])
            row = row if size == 1 else {}
    return rows


def plain(draw, table):
    shown = "{0}: {1} crossings\nAlso named: {2}\nMirror image: {3}\nt-families, for 1 < t:\n"
    label = draw(st.sampled_from(["{0} ", "{0}: ", "Link {0}, {1} crossings\n", "{0} = ", shown]))
    size = draw(st.integers(1, 4))
    return "".join(
        label.format(entry.name, entry.crossings, entry.link.inverse, entry.link.mirror)
        + "    ".join("  ".join(pairs) + "\n" for pairs in in_lines(entry.pairs, size))
        for entry in table
    )


def headings(draw, table):
    heading = draw(st.sampled_from(["## {}", "### 2.1 The link {}", "**{}**", "Slopes of `{}`:"]))
    item = draw(st.sampled_from(["- {}\n", "* `{}`\n", "1. ${}$\n", "{}\n"]))
    return "\n".join(
        heading.format(entry.name) + "\n\n" + "".join(map(item.format, entry.pairs))
        for entry in table
    )


def markdown(draw, table):
    header, *rows = cells(draw, table, draw(st.sampled_from(["{}", "`{}`", "**{}**"])), size=4)
    text = "".join(f"| {' | '.join(row)} |\n" for row in [header, ["--:"] * len(header), *rows])
    return text.replace(") (", ")<br>(")


def spreadsheet(draw, table):
    return as_csv(draw, cells(draw, table, size=draw(st.sampled_from([1, 99]))))


def as_csv(draw, rows):
    out = io.StringIO()
    csv.writer(out, delimiter=draw(st.sampled_from(",;\t"))).writerows(rows)
    return out.getvalue().replace("\r", "")


def records(draw, table):
    """One family a row. A changed pair may be no family, and cannot then be written."""
    rows = [["link", "crossings", "kind", "x", "y", "z"]]
    for entry in table:
        families = [family_with(*slopes_in(pair)) for pair in entry.pairs]
        assume(all(families))
        for family in families:
            kind = "t" if len(family) == 3 else "s"
            rows.append([entry.name, entry.crossings, kind, *family])
    return as_csv(draw, rows)


def mathematica(draw, table):
    rules = [
        f'"{entry.name}" -> {{{", ".join(f"{{{pair[1:-1]}}}" for pair in entry.pairs)}}}'
        for entry in table
    ]
    text = draw(st.sampled_from(["slopes = {{\n{}\n}};\n", "<|{}|>\n"])).format(",\n".join(rules))
    return text.replace(", ", ",\n") if draw(st.booleans()) else text


def latex(draw, table):
    rows = cells(draw, table, draw(st.sampled_from(["${}$", r"\({}\)", r"\mbox{{${}$}}"])), size=3)
    end = draw(st.sampled_from(["\\\\\n", " \\\\ \\hline\n", "\\\\[2pt] % (9, 9)\n", "\\\\ "]))
    body = end.join(map(" & ".join, rows))
    text = f"\\begin{{tabular}}{{|r|l|p{{9cm}}|}}\n{body}\n\\end{{tabular}}\n"
    prose = "$1/4$ is a torus link, and has the pair $(-2, -2)$.\n"
    if draw(st.booleans()):
        return f"\\begin{{document}}\n{prose}{text}{prose}\\end{{document}}\n"
    return text


LAYOUTS = [plain, headings, markdown, spreadsheet, records, mathematica, latex]


def rendered(draw, layout, table):
    """The table as the bytes of a file."""
    text = f"{draw(st.sampled_from(TITLES))}\n{layout(draw, table)}"
    if draw(st.booleans()):
        text = re.sub(r"-(?=[\dst])", "−", text)
    text = text.replace("\n", draw(st.sampled_from(["\n", "\r\n", "\r"])))
    return text.encode(draw(st.sampled_from(["utf-8", "utf-8-sig", "utf-16"])))
