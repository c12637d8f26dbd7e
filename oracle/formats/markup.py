r"""The markup of LaTeX, Markdown and HTML, which is dropped by name. A sign is never named.

No macro is expanded. Whatever is not named here stays, and the grammar must account for it.
"""

import re
from functools import cache

from oracle.formats.tokens import ARGUMENT

TABLE = r"(?:array|tabu|NiceArray|\w*(?i:tabular|longtab|tblr)\w*)\*?"
LIST = r"(?:itemize|enumerate|description|compact(?:item|enum|desc))\*?"

SPANNING = r"\span"
r"""This stands where a \multicolumn stood, until the text has been cut into rows."""

_OPTION = r"\[[^][]*+\]"
# A length cannot be mistaken for a continued fraction, which may follow a rule or a row's end.
_LENGTH = r"[-+\ ]*+ (?: [0-9.,]++ \ *+ [a-z]{2} | [0-9.,]*+ \\[a-zA-Z]++ )"
ROW_END = rf"\\(?: \\\*? (?:\s*+\[{_LENGTH}\ *+\])? | (?:cr|tabularnewline)\b )"

_ARGUMENTS = {
    "m": rf"\s*+ {ARGUMENT}",  # Mandatory.
    "o": rf"(?: \s*+ {_OPTION} )?",  # Optional.
    "l": rf"(?: \s*+ \[{_LENGTH}\ *+\] )?",  # An optional length.
    "p": r"(?: \s*+ \([^()]*+\) )?",  # Optional, in round brackets.
    "b": r"(?: \[[tb0-4]\] )?",  # The top, the bottom, or how much a page break is wanted.
    "h": r"(?: \[[a-zA-Z!]++\] )?",  # Where an environment is placed.
    "w": _LENGTH,  # A length, as plain TeX takes it.
}

# The macros of layout, under the arguments that are dropped with them. Any further argument is
# printed, and stays.
_LAYOUT = {
    "": "centering raggedright raggedleft arraybackslash nonumber notag noalign strut mathstrut "
    "endhead endfirsthead endfoot endlastfoot morecmidrules newpage clearpage hfill hrule "
    "smallskip medskip bigskip noindent",
    "b": "bigstrut pagebreak nopagebreak displaybreak",
    "l": "hline toprule midrule bottomrule addlinespace hdashline firsthline lasthline",
    "w": r"vskip hskip hrule\sheight",
    "m": "cline hhline Xhline cdashline hspace vspace label rowfont SetRow scalebox",
    "mm": "Xcline setlength resizebox",
    "mmm": "specialrule",
    "lpm": "cmidrule",
    "om": "color textcolor cellcolor arrayrulecolor SetCell rotatebox",
    "omll": "rowcolor",
    "omm": "rule",
    "ooom": "parbox",
    "mll": "raisebox",
    "o": "makecell thead shortstack",
    "oo": "makebox",
}
# The same for the start of an environment.
_BEGINNINGS = {
    r"tabular[*xy]|xltabular|NiceTabularX": "mom",
    r"NiceTabular|NiceArray": "omo",
    r"(?:long)?tabu \} \s*+ (?:to|spread) [^{]*+ \{ [^{}]*+": "",
    rf"{TABLE}|alignat\*?|alignedat|IEEEeqnarray\*?|minipage|subtable": "om",
    rf"{LIST}|table\*?|figure\*?": "o",
    r"[A-Za-z]++\*?": "h",
}

# What is printed as a cell of several lines. Its line breaks end no row.
_STACKED = rf"""\\(?: makecell | thead | shortstack | parbox {_ARGUMENTS["o"]} {ARGUMENT} )
                    {_ARGUMENTS["o"]} \s*+ {ARGUMENT}
    | (?<=&) \s*+ \\begin\{{tabular\}} (?>(?:(?!\\begin|\\end)[^&])*) \\end\{{tabular\}}"""
_MULTIROW = rf"""\\multirow {_ARGUMENTS["o"]} \s*+ \{{ \s*+ (?P<rows>[-+]?[0-9.]{{1,6}}) \s*+ \}}
    {_ARGUMENTS["o"]} \s*+ (?:[*=]|{ARGUMENT}) {_ARGUMENTS["l"]}"""

_SPELLINGS = {
    r"{\cal L}": "L", r"\mathcal{L}": "L", r"\{": "{", r"\}": "}", r"\_": "_", r"\colon": ":",
    r"\textendash": "-", r"\textminus": "-", r"\textemdash": "—",
    r"\emptyset": "∅", r"\varnothing": "∅",
    "<sup>": "^{", "</sup>": "}", "<sub>": "_{", "</sub>": "}",
}  # fmt: skip
_MARK = re.compile(r"[\\$`<~*_']")
_INLINE = r"""\\(?: (?: left | right | [bB]igg?[lr]? | q?quad | (?:display|text|script)style
                      | ensuremath | allowbreak | mbox | text | intertext | emph | bm | boldmath
                      | boldsymbol | (?:text|math)?(?:bf|it|rm|sf|tt|sc|cal) | bfseries | itshape
                      | tiny | small | [lL]arge | (?:footnote|script|normal)size | newline | span
                      | (?:sub)*(?:section|paragraph)\*? ) (?![a-zA-Z])
                  | tag\*? \{ [\w.*]*+ \} | [,;:!\ ()\[\]] )
    | [$`] | <br\ ?/?> | </?(?:b|i|em|strong|code)> | (?<=[^\s~])~(?!~)"""
_EMPHASIS = re.compile(  # Both ends must match, so the star of 3/8* stays, and so does that of 2*t.
    r"""(?<![\w)}\]*']) (\*{1,3}+|_{1,3}+|') (?!\s)
        ((?:[^*_'] | (?<=[\w)}*])[*_] | \*\ )+?) (?<!\s) \1 (?![\w({*-])""",
    re.VERBOSE,
)


def blanked(text: str) -> str:
    """A space that takes the place of the text, and keeps the numbers of the later lines."""
    return " " + "\n" * text.count("\n")


def without_layout(text: str) -> str:
    r"""LaTeX without its rules, widths and colours, and with each cell in the row that it starts.

    >>> without_layout(r"\toprule[1pt] \multicolumn{2}{c}{3/8} \\").split()
    ['&\\span', '{3/8}', '\\\\']
    """
    if "\\" not in text:
        return text
    text = re.sub(
        _STACKED, lambda cell: re.sub(ROW_END, " ", cell[0], flags=re.X), text, flags=re.X
    )
    text = _layout().sub(_in_place_of, text)
    return _without_multirows(text) if r"\multirow" in text else text


def without_markup(row: str) -> str:
    """One row, without its fonts and spaces and the marks that start and end mathematics."""
    if not _MARK.search(row):
        return row
    for spelling, plain in _SPELLINGS.items():
        row = row.replace(spelling, plain)
    return _EMPHASIS.sub(r" \2 ", re.sub(_INLINE, " ", row, flags=re.VERBOSE))


@cache  # It is compiled when it is first used, or every command would be slow to start.
def _layout() -> re.Pattern[str]:
    def taking(letters: str) -> str:
        return "".join(_ARGUMENTS[letter] for letter in letters)

    # A macro that may take a length is tried with it first.
    macros = [
        rf"(?:{'|'.join(names.split())}) (?![a-zA-Z]) \*? {taking(letters)}"
        for letters, names in reversed(_LAYOUT.items())
    ]
    beginnings = [rf"(?:{names}) \}} {taking(letters)}" for names, letters in _BEGINNINGS.items()]
    return re.compile(
        rf"""\\(?: (?P<kept> \\ )
                 | multicolumn \s*+ \{{ (?P<columns>[0-9]{{1,2}}) \}} {taking("m")}
                 | (?P<heading> (?:sub)*section ) {taking("o")}
                 | begin \s? \{{ (?: {"|".join(beginnings)} ) | end \s? \{{ [A-Za-z]++\*? \}}
                 | {"|".join(macros)} )""",
        re.VERBOSE,
    )


def _in_place_of(layout: re.Match[str]) -> str:
    if layout["kept"]:
        return layout[0]
    if layout["heading"]:  # Its short title is printed only in the table of contents.
        return f"\\{layout['heading']}"
    if layout["columns"]:  # A cell that spans columns keeps their places.
        return " " + "&" * (int(layout["columns"]) - 1) + SPANNING + blanked(layout[0])
    return blanked(layout[0])


def _without_multirows(table: str) -> str:
    r"""A \multirow with a negative count stands in the last of its rows. Move it to the first."""
    parts = re.split(f"({ROW_END})", table, flags=re.VERBOSE)
    rows = [row.split("&") for row in parts[::2]]
    for number, cells in enumerate(rows):
        for column, cell in enumerate(cells):
            if not (multirow := re.search(_MULTIROW, cell, re.VERBOSE)):
                continue
            cells[column] = cell.replace(multirow[0], blanked(multirow[0]), 1)
            top = number
            while _may_rise(multirow["rows"], number - top) and _is_free(rows, top - 1, column):
                top -= 1
            if top < number:
                rows[top][column] += cells[column].replace("\n", " ")
                cells[column] = blanked(cells[column])
    parts[::2] = map("&".join, rows)
    return "".join(parts)


def _may_rise(count: str, risen: int) -> bool:
    """People give counts such as -2.5, to centre a label beside rows of unequal height."""
    whole, _, fraction = count.partition(".")
    rows = int(whole.lstrip("+-") or 0) + bool(fraction.strip("0"))
    return count.startswith("-") and risen + 1 < rows


def _is_free(rows: list[list[str]], number: int, column: int) -> bool:
    is_there = number >= 0 and column < len(rows[number])
    return is_there and not without_markup(rows[number][column]).strip("{ }\n\t")
