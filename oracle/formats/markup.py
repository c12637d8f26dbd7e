r"""The markup of LaTeX, Markdown and HTML, which is dropped by name. A sign is never named.

No macro is expanded. Whatever is not named here stays, and the grammar must account for it.
"""

import re
from functools import cache

from oracle.formats.patterns import ARGUMENT

TABLE = r"(?:array|tabu|NiceArray|\w*(?i:tabular|longtab|tblr)\w*)\*?"
LIST = r"(?:itemize|enumerate|description|compact(?:item|enum|desc))\*?"

SPANNING = r"\span"
r"""This stands where a \multicolumn stood, until the text has been cut into rows."""

# A length cannot be mistaken for a continued fraction, which may follow a rule or a row's end.
_LENGTH = r"[-+\ ]*+ (?: [0-9.,]++ \ *+ [a-z]{2} | [0-9.,]*+ \\[a-zA-Z]++ )"
ROW_END = rf"\\(?: \\\*? (?:\s*+\[{_LENGTH}\ *+\])? | (?:cr|tabularnewline)\b )"

# The arguments that a macro may take. All but the first are optional.
_MANDATORY = rf"\s*+ {ARGUMENT}"
_OPTION = r"(?: \s*+ \[[^][]*+\] )?"
_LENGTH_OPTION = rf"(?: \s*+ \[{_LENGTH}\ *+\] )?"
_ROUND_OPTION = r"(?: \s*+ \([^()]*+\) )?"
_SIDE_OR_PRIORITY = r"(?: \[[tb0-4]\] )?"  # The top, the bottom, or how much a break is wanted.
_PLACEMENT = r"(?: \[[a-zA-Z!]++\] )?"

# The macros of layout, and the arguments that are dropped with them. Any further argument is
# printed, and stays. They are tried in this order, so "hrule height" comes before "hrule".
_LAYOUT = {
    "bigstrut pagebreak nopagebreak displaybreak": [_SIDE_OR_PRIORITY],
    "hline toprule midrule bottomrule addlinespace hdashline firsthline lasthline": [
        _LENGTH_OPTION
    ],
    r"vskip hskip hrule\sheight": [_LENGTH],
    "cline hhline Xhline cdashline hspace vspace label rowfont SetRow scalebox": [_MANDATORY],
    "Xcline setlength resizebox": [_MANDATORY, _MANDATORY],
    "specialrule": [_MANDATORY, _MANDATORY, _MANDATORY],
    "cmidrule": [_LENGTH_OPTION, _ROUND_OPTION, _MANDATORY],
    "color textcolor cellcolor arrayrulecolor SetCell rotatebox": [_OPTION, _MANDATORY],
    "rowcolor": [_OPTION, _MANDATORY, _LENGTH_OPTION, _LENGTH_OPTION],
    "rule": [_OPTION, _MANDATORY, _MANDATORY],
    "parbox": [_OPTION, _OPTION, _OPTION, _MANDATORY],
    "raisebox": [_MANDATORY, _LENGTH_OPTION, _LENGTH_OPTION],
    "makecell thead shortstack": [_OPTION],
    "makebox": [_OPTION, _OPTION],
    "centering raggedright raggedleft arraybackslash nonumber notag noalign strut mathstrut": [],
    "endhead endfirsthead endfoot endlastfoot morecmidrules newpage clearpage hfill hrule": [],
    "smallskip medskip bigskip noindent": [],
}
# The same for the start of an environment, whose names are given by a pattern.
_BEGINNINGS = {
    r"tabular[*xy]|xltabular|NiceTabularX": [_MANDATORY, _OPTION, _MANDATORY],
    r"NiceTabular|NiceArray": [_OPTION, _MANDATORY, _OPTION],
    r"(?:long)?tabu \} \s*+ (?:to|spread) [^{]*+ \{ [^{}]*+": [],
    rf"{TABLE}|alignat\*?|alignedat|IEEEeqnarray\*?|minipage|subtable": [_OPTION, _MANDATORY],
    rf"{LIST}|table\*?|figure\*?": [_OPTION],
    r"[A-Za-z]++\*?": [_PLACEMENT],
}

# What is printed as a cell of several lines. Its line breaks end no row.
_STACKED = rf"""\\(?: makecell | thead | shortstack | parbox {_OPTION} {ARGUMENT} )
                    {_OPTION} {_MANDATORY}
    | (?<=&) \s*+ \\begin\{{tabular\}} (?>(?:(?!\\begin|\\end)[^&])*) \\end\{{tabular\}}"""
_MULTIROW = rf"""\\multirow {_OPTION} \s*+ \{{ \s*+ (?P<count>[-+]?[0-9.]{{1,6}}) \s*+ \}}
    {_OPTION} \s*+ (?:[*=]|{ARGUMENT}) {_LENGTH_OPTION}"""

_SPELLINGS = {
    r"{\cal L}": "L", r"\mathcal{L}": "L", r"\{": "{", r"\}": "}", r"\_": "_", r"\colon": ":",
    r"\textendash": "-", r"\textminus": "-", r"\textemdash": "—",
    r"\emptyset": "∅", r"\varnothing": "∅",
    "<sup>": "^{", "</sup>": "}", "<sub>": "_{", "</sub>": "}",
}  # fmt: skip
_SIGN_OF_MARKUP = re.compile(r"[\\$`<~*_']")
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
    """Return a space to take the place of the text, which keeps the numbers of later lines."""
    return " " + "\n" * text.count("\n")


def without_layout(text: str) -> str:
    r"""Return LaTeX without its rules, widths and colours, and each cell in its first row.

    >>> without_layout(r"\toprule[1pt] \multicolumn{2}{c}{3/8} \\").split()
    ['&\\span', '{3/8}', '\\\\']
    """
    if "\\" not in text:
        return text
    text = re.sub(_STACKED, _on_one_row, text, flags=re.VERBOSE)
    text = _layout_pattern().sub(_in_place_of, text)
    return _without_multirows(text) if r"\multirow" in text else text


def without_markup(row: str) -> str:
    """Return one row without its fonts, its spaces and the marks around its mathematics."""
    if not _SIGN_OF_MARKUP.search(row):
        return row
    for spelling, plain in _SPELLINGS.items():
        row = row.replace(spelling, plain)
    row = re.sub(_INLINE, " ", row, flags=re.VERBOSE)
    return _EMPHASIS.sub(r" \2 ", row)


def _on_one_row(cell: re.Match[str]) -> str:
    return re.sub(ROW_END, " ", cell[0], flags=re.VERBOSE)


@cache  # It is compiled when it is first used, or every command would be slow to start.
def _layout_pattern() -> re.Pattern[str]:
    macros = [
        rf"(?:{'|'.join(names.split())}) (?![a-zA-Z]) \*? {''.join(arguments)}"
        for names, arguments in _LAYOUT.items()
    ]
    beginnings = [
        rf"(?:{names}) \}} {''.join(arguments)}" for names, arguments in _BEGINNINGS.items()
    ]
    return re.compile(
        rf"""\\(?: (?P<kept> \\ )
                 | multicolumn \s*+ \{{ (?P<columns>[0-9]{{1,2}}) \}} {_MANDATORY}
                 | (?P<heading> (?:sub)*section ) {_OPTION}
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
    r"""Drop each \multirow. One with a negative count moves from its last row to its first."""
    parts = re.split(f"({ROW_END})", table, flags=re.VERBOSE)  # Rows and their ends, in turn.
    rows = [row.split("&") for row in parts[::2]]
    for number, cells in enumerate(rows):
        for column, cell in enumerate(cells):
            multirow = re.search(_MULTIROW, cell, re.VERBOSE)
            if not multirow:
                continue
            cells[column] = cell.replace(multirow[0], blanked(multirow[0]), 1)
            highest = max(0, number - _rows_above(multirow["count"]))
            top = number
            while top > highest and _is_empty(rows[top - 1], column):
                top -= 1
            if top < number:
                rows[top][column] += cells[column].replace("\n", " ")
                cells[column] = blanked(cells[column])
    parts[::2] = map("&".join, rows)
    return "".join(parts)


def _rows_above(count: str) -> int:
    r"""Return how many rows above its own a \multirow with this count covers."""
    if not count.startswith("-"):
        return 0
    whole, _, fraction = count.removeprefix("-").partition(".")
    covered = int(whole or 0)
    if fraction.strip("0"):  # People write -2.5, to centre a label beside rows of unequal height.
        covered += 1
    return max(0, covered - 1)


def _is_empty(cells: list[str], column: int) -> bool:
    return column < len(cells) and not without_markup(cells[column]).strip("{ }\n\t")
