"""Taking LaTeX apart, just far enough to find the rows of its tables. Nothing is expanded."""

import re
from collections.abc import Iterator

_COMMENT = re.compile(r"(\\[\\%])|%.*")
_BOUNDARY = re.compile(r"\\(begin|end)\s?\{(?:array|tabular[x*]?|longtable\*?|supertabular)\}")

# Every repeat is bounded, so that unbalanced braces cannot make a search slow.
_ARGUMENT = r"\{(?:[^{}\n]|\{(?:[^{}\n]|\{[^{}\n]{0,40}\}){0,40}\}){0,200}\}"
_LAYOUT = re.compile(
    rf"""\\begin \{{[a-z*]{{1,20}}\}} (?:\[[a-z!]{{1,5}}\])? (?:\{{[^{{}}\n]{{0,20}}width\}})?
           (?: (?=\{{[|@>*lcrpX\ ]) {_ARGUMENT} )?
       | \\end \{{[a-z*]{{1,20}}\}}
       | \\multicolumn \{{[0-9]{{1,3}}\}} {_ARGUMENT}
       | \\multirow \{{[0-9]{{1,3}}\}} \{{[*=]\}}
       | \\cline \{{[-0-9]{{1,7}}\}}
       | \\(?: hline | toprule | midrule | bottomrule | left | right | q?quad | displaystyle
             | mbox | text | textbf | mathbf | ensuremath ) (?![a-zA-Z])
       | \\[,;!\ ()]""",
    re.VERBOSE,
)
_ROW_END = re.compile(r"\\\\\*?(?:\[[-.0-9]{1,8}[a-z]{2}\])?|\\(?:cr|tabularnewline)\b")
_FRACTION = re.compile(r"\\[dt]?frac\{(-?\w+)\}\{(\w+)\}")

ROW_END = "\v"
"""Stands for `\\\\`, so that a row can end without changing the numbers of the lines."""


def stretches(text: str) -> Iterator[tuple[int, str]]:
    """Each outermost table and each stretch between two, without markup, and its first line."""
    text = _COMMENT.sub(lambda match: match[1] or "", text) if "%" in text else text
    line, start = 1, 0
    for end in [*_cuts(text), len(text)]:
        yield line, _plain(text[start:end])
        line, start = line + text.count("\n", start, end), end


def _cuts(text: str) -> Iterator[int]:
    depth = 0
    for boundary in _BOUNDARY.finditer(text):
        if boundary[1] == "begin":
            if not depth:
                yield boundary.start()
            depth += 1
        else:
            depth = max(0, depth - 1)
            if not depth:
                yield boundary.end()


def _plain(text: str) -> str:
    text = _LAYOUT.sub(" ", _ROW_END.sub(ROW_END, text))
    return _FRACTION.sub(r" \1/\2 ", text).replace("$", " ").replace("~", " ")
