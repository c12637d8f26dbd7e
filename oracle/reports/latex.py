"""A display as LaTeX: for a paper, or as one formula for a notebook."""

import re
from collections.abc import Iterable, Iterator, Sequence

from oracle.reports.display import Display, Grid, wrapped
from oracle.slopes.writing import as_tex

ROWS_TO_A_TABULAR = 20
"""A tabular cannot break across pages, so a long table is cut into several."""

_MATHEMATICS = re.compile(r"\$(.*?)\$")
_SIGNS = {"_": r"\_", "#": r"\#", "|": "|", "~": "∼"}
_FORMULA_OR_SIGN = re.compile(rf"(\$.*?\$)|[{''.join(_SIGNS)}]")
_TWENTY_DIGITS = re.compile(r"(\d{20})(?=\d)")


def as_latex(display: Display, *, is_document: bool) -> Iterator[str]:
    """Yield a whole document, or LaTeX to paste into a paper. That needs no package or macro."""
    if is_document:
        yield "\\documentclass{article}\n\\usepackage[margin=2cm]{geometry}\n\\begin{document}\n\n"
    for part in display:
        if isinstance(part, Grid):
            yield from _tabulars(part)
        else:
            yield f"\\noindent {_paragraph(part)}\n\n"
    if is_document:
        yield "\\end{document}\n"


def as_formula(display: Display) -> str:
    """Return the display as one formula, which is what a notebook can typeset."""
    lines: list[str] = []
    for part in display:
        if isinstance(part, Grid):
            rows = [" & ".join(map(_cell, row)) for row in part.rows]
            if part.heads:
                rows.insert(0, " & ".join(map(_words_as_mathematics, part.heads)))
            lines.append(r"\quad " + _array(_alignments(part), rows))
        else:
            lines += map(_words_as_mathematics, wrapped(part))
    return _array("l", lines)


def _tabulars(grid: Grid) -> Iterator[str]:
    label = f"${grid.label}$"
    for rows in _cut(grid.rows):
        yield f"\\begin{{center}}\n\\begin{{tabular}}{{{_alignments(grid)}}}\n"
        if grid.label:
            yield _row([f"\\multicolumn{{{len(grid.columns)}}}{{l}}{{{label}}}"])
        if grid.heads:
            yield _row(map(_paragraph, grid.heads))
        if grid.label or grid.heads:
            yield "\\hline\n"
        for row in rows:
            yield _row(f"${_cell(cell)}$" if cell else "" for cell in row)
        yield "\\end{tabular}\n\\end{center}\n\n"
        label = f"${grid.label}$, continued"


def _cut(rows: Iterable[Sequence[str]]) -> Iterator[list[Sequence[str]]]:
    """Yield the rows of each tabular. One that starts blank stays with the row before it."""
    kept: list[Sequence[str]] = []
    for row in rows:
        if len(kept) >= ROWS_TO_A_TABULAR and row[0][:1].strip():
            yield kept
            kept = []
        kept.append(row)
    if kept:
        yield kept


def _row(cells: Iterable[str]) -> str:
    return " & ".join(cells).rstrip() + "\\\\\n"


def _paragraph(text: str) -> str:
    return _MATHEMATICS.sub(_breakable, _signs_as_mathematics(text.strip()))


def _signs_as_mathematics(text: str) -> str:
    """Make a formula of each sign in the words that TeX would misread, as in the name 5_2."""
    return _FORMULA_OR_SIGN.sub(lambda found: found[1] or f"${_SIGNS[found[0]]}$", text)


def _breakable(formula: re.Match[str]) -> str:
    """Return a formula in which a line may break after each twenty digits of a long number."""
    return "$" + _TWENTY_DIGITS.sub(r"\1\\allowbreak ", as_tex(formula[1])) + "$"


def _cell(text: str) -> str:
    return _indent_of(text) + as_tex(text)


def _indent_of(line: str) -> str:
    spaces = len(line) - len(line.lstrip())
    return r"\quad " * (spaces // 2)


def _words_as_mathematics(line: str) -> str:
    written = _indent_of(line)
    for position, piece in enumerate(_signs_as_mathematics(line.strip()).split("$")):
        if position % 2:  # It stood between dollar signs.
            written += f"{{{as_tex(piece)}}}"
        elif piece:
            written += rf"\textrm{{{piece}}}"
    return written


def _alignments(grid: Grid) -> str:
    return "".join("r" if column.is_flush_right else "l" for column in grid.columns)


def _array(alignments: str, rows: Iterable[str]) -> str:
    return rf"\begin{{array}}{{{alignments}}}" + r" \\ ".join(rows) + r"\end{array}"
