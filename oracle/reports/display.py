"""An answer is described once, and then written as text, as LaTeX, or for a notebook.

A display is a series of paragraphs and grids. A paragraph is a string with its mathematics between
dollar signs, and every cell of a grid is mathematics, in the notation of `written_family`. All of
it is our own text, never a user's. A grid may have a million rows, so rich is not used.
"""

import re
import textwrap
from collections.abc import Iterable, Iterator, Sequence
from itertools import starmap, zip_longest
from math import inf
from typing import NamedTuple, TypeVar

from oracle.batches import batches
from oracle.slopes.families import as_tex

T = TypeVar("T")

WIDTH = 80

_LINES_AT_ONCE = 4096
_ROWS_TO_A_TABULAR = 20
"""A tabular cannot break across pages, so a long table is cut into several."""

_MATHEMATICS = re.compile(r"\$(.*?)\$")
_LONG_NUMBER = re.compile(r"[0-9][0-9,]{50,}[0-9]")
_HARD_SPACE = "\N{NO-BREAK SPACE}"


class Grid(NamedTuple):
    rows: Iterable[Sequence[str]]
    columns: Sequence[str]
    """The alignment and width of each column, such as `<18` or `>7`."""
    label: str = ""
    """Heads the table in LaTeX, where it may be pasted far from its paragraph."""

    @classmethod
    def of(cls, rows: Sequence[Sequence[str]]) -> "Grid":
        return cls(rows, [f"<{max(map(len, column))}" for column in zip(*rows, strict=True)])

    @classmethod
    def across(cls, cells: Iterable[str], most: int, width: int = 0, label: str = "") -> "Grid":
        """The cells from left to right, in as many columns as fit, but at most `most`.

        If the width of the widest cell is given, the cells are not kept.
        """
        if not width:
            cells = list(cells)
            width = max(map(len, cells))
        count = max(1, min(most, WIDTH // (width + 2)))
        return cls(zip_longest(*[iter(cells)] * count, fillvalue=""), [f"<{width}"] * count, label)


Display = Iterable[str | Grid]

FIRST_FEW = 12
MOST_SOURCES = 3


class Shortening(NamedTuple):
    """When a display gives only its first few entries, and how it says to get the rest."""

    most_families: float = inf
    advice: str = ""

    def notice(self, entries: str, shown: str = "") -> str:
        first = f"only the first {FIRST_FEW}{shown}"
        return f"Shortened: there are {entries}, and {first} follow. {self.advice}"


WHOLE = Shortening()
ON_A_TERMINAL = Shortening(1000, "To get them all, pipe the output or redirect it to a file.")
AT_A_PROMPT = Shortening(60, "The result's attributes hold them all.")


def as_lines(display: Display) -> Iterator[str]:
    """Plain text, in pieces that each end with a line break."""
    for part in display:
        if isinstance(part, Grid):
            layout = "".join(f"  {{:{column}}}" for column in part.columns)
            lines = map(str.rstrip, starmap(layout.format, part.rows))
            yield from ("\n".join(batch) + "\n" for batch in batches(lines, _LINES_AT_ONCE))
        else:
            yield from (line.replace("$", "") + "\n" for line in _wrapped(part))


def as_latex(display: Display, *, is_document: bool) -> Iterator[str]:
    """A whole document, or LaTeX to paste into a paper: that needs no package, and no macro."""
    if is_document:
        yield "\\documentclass{article}\n\\usepackage[margin=2cm]{geometry}\n\\begin{document}\n\n"
    for part in display:
        if not isinstance(part, Grid):
            yield f"\\noindent {_MATHEMATICS.sub(_breakable, part.strip())}\n\n"
            continue
        for position, rows in enumerate(batches(part.rows, _ROWS_TO_A_TABULAR)):
            yield f"\\begin{{center}}\n\\begin{{tabular}}{{{_alignments(part)}}}\n"
            if part.label:
                label = f"${part.label}${', continued' if position else ''}"
                yield f"\\multicolumn{{{len(part.columns)}}}{{l}}{{{label}}}\\\\\n\\hline\n"
            for row in rows:
                yield " & ".join(cell and f"${as_tex(cell)}$" for cell in row).rstrip() + "\\\\\n"
            yield "\\end{tabular}\n\\end{center}\n\n"
    if is_document:
        yield "\\end{document}\n"


def as_formula(display: Display) -> str:
    """One formula, which is what a notebook can typeset."""
    lines: list[str] = []
    for part in display:
        if isinstance(part, Grid):
            rows = (" & ".join(map(as_tex, row)) for row in part.rows)
            lines.append(r"\quad " + _array(_alignments(part), rows))
        else:
            lines += map(_line_as_mathematics, _wrapped(part))
    return _array("l", lines)


def abridged(display: Display) -> Display:
    """The same, with the middle left out of each long number. Its tables must be short."""

    def cut(text: str) -> str:
        return _LONG_NUMBER.sub(lambda number: f"{number[0][:12]}...{number[0][-6:]}", text)

    for part in display:
        if isinstance(part, Grid):
            rows = list(part.rows)
            shorter = [tuple(map(cut, row)) for row in rows]
            same = shorter == list(map(tuple, rows))
            yield part._replace(rows=rows) if same else Grid.of(shorter)
        else:
            yield cut(part)


def _wrapped(paragraph: str) -> list[str]:
    """The paragraph's lines, never broken within mathematics. Its indent is kept."""
    whole = _MATHEMATICS.sub(lambda formula: formula[0].replace(" ", _HARD_SPACE), paragraph)
    indent = " " * (len(whole) - len(whole.lstrip(" ")))
    lines = textwrap.wrap(
        whole, WIDTH, subsequent_indent=indent, break_long_words=False, break_on_hyphens=False
    )
    return [line.replace(_HARD_SPACE, " ") for line in lines]


def _breakable(formula: re.Match[str]) -> str:
    """A fraction can have hundreds of digits, so the line may break after each twenty."""
    return "$" + re.sub(r"(\d{20})(?=\d)", r"\1\\allowbreak ", as_tex(formula[1])) + "$"


def _line_as_mathematics(line: str) -> str:
    pieces = line.strip().split("$")
    written = (
        f"{{{as_tex(p)}}}" if i % 2 else p and rf"\textrm{{{p}}}" for i, p in enumerate(pieces)
    )
    return r"\quad " * ((len(line) - len(line.lstrip())) // 2) + "".join(written)


def _alignments(table: Grid) -> str:
    return "".join("r" if column.startswith(">") else "l" for column in table.columns)


def _array(alignments: str, rows: Iterable[str]) -> str:
    return rf"\begin{{array}}{{{alignments}}}" + r" \\ ".join(rows) + r"\end{array}"
