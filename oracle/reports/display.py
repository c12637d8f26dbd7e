"""An answer is described once, as a display, and then written as text or as LaTeX.

A display is a series of paragraphs and grids. A paragraph is a string with its mathematics between
dollar signs, and every cell of a grid is mathematics, in the notation of `written_family`. All of
it is our own text, never a user's. A grid may have a million rows, so rich is not used.
"""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, starmap, zip_longest
from math import inf
from typing import NamedTuple

from oracle.batches import batches

WIDTH = 80
FIRST_FEW = 12
"""How many entries a shortened display gives."""

_GAP = "  "
_LINES_AT_ONCE = 4096
_LONG_NUMBER = re.compile(r"[0-9][0-9,]{50,}[0-9]")
_WORD = re.compile(r"(?:\$.*?\$|\S)+")
"""A formula is part of one word, whatever spaces it has."""


class Line(str):
    """A paragraph that stays on one line of text, however long it is."""


class Column(NamedTuple):
    width: int
    head: str = ""
    """Words, with any mathematics between dollar signs."""
    is_flush_right: bool = False


class Grid(NamedTuple):
    """A table. Its rows may be made only as they are written."""

    rows: Iterable[Sequence[str]]
    columns: Sequence[Column]
    label: str = ""
    """Heads the table in LaTeX, where it may be pasted far from its paragraph."""

    @classmethod
    def of(cls, rows: Sequence[Sequence[str]], heads: Sequence[str] = ()) -> "Grid":
        """Return a grid whose columns are as wide as their cells."""
        widths = [max(map(len, cells)) for cells in zip(*rows, strict=True)]
        heads = heads or [""] * len(widths)
        return cls(rows, [Column(width, head) for width, head in zip(widths, heads, strict=True)])

    @classmethod
    def across(cls, cells: Iterable[str], most: int, width: int = 0, label: str = "") -> "Grid":
        """Return the cells from left to right, in as many columns as fit, but at most `most`.

        If the width of the widest cell is given, the cells are not kept.
        """
        if not width:
            cells = list(cells)
            width = max(map(len, cells))
        count = max(1, min(most, WIDTH // (width + len(_GAP))))
        remaining = iter(cells)
        rows = zip_longest(*[remaining] * count, fillvalue="")  # Each row takes the next few.
        return cls(rows, [Column(width)] * count, label)

    @property
    def heads(self) -> list[str]:
        """The heads of the columns, or an empty list if none has one."""
        heads = [column.head for column in self.columns]
        return heads if any(heads) else []

    @property
    def width(self) -> int:
        """The width of the grid as text."""
        return sum(len(_GAP) + _text_width(column) for column in self.columns)


Display = Iterable[str | Grid]


class Shortening(NamedTuple):
    """When a display gives only its first few entries, and how it says to get the rest."""

    most_entries: float = inf
    advice: str = ""

    def notice(self, entries: str, shown: str = "") -> str:
        first = f"only the first {FIRST_FEW}{shown}"
        return f"Shortened: there are {entries}, and {first} follow. {self.advice}"


WHOLE = Shortening()
ON_A_TERMINAL = Shortening(1000, "To get them all, pipe the output or redirect it to a file.")
AT_A_PROMPT = Shortening(60, "The result itself holds them all.")


def as_lines(display: Display) -> Iterator[str]:
    """Yield the display as plain text, in pieces that each end with a line break."""
    for part in display:
        if isinstance(part, Grid):
            yield from _grid_as_lines(part)
        else:
            yield from (plain(line) + "\n" for line in wrapped(part))


def plain(paragraph: str) -> str:
    """Return a paragraph without the signs that mark its mathematics."""
    return paragraph.replace("$", "")


def wrapped(paragraph: str) -> list[str]:
    """Return the paragraph's lines, never broken within mathematics. Its indent is kept.

    `textwrap` would count the dollar signs, which are not printed.
    """
    if isinstance(paragraph, Line):
        return [paragraph]
    indent = " " * (len(paragraph) - len(paragraph.lstrip(" ")))
    first, *others = _WORD.findall(paragraph)
    lines = [indent + first]
    for word in others:
        longer = f"{lines[-1]} {word}"
        if len(plain(longer)) <= WIDTH:
            lines[-1] = longer
        else:
            lines.append(indent + word)
    return lines


def abridged(display: Display) -> Display:
    """Yield the same, with the middle left out of each long number. Its tables must be short."""
    for part in display:
        if isinstance(part, Grid):
            rows = [list(row) for row in part.rows]
            shorter = [list(map(_abridged, row)) for row in rows]
            yield part._replace(rows=rows) if shorter == rows else Grid.of(shorter, part.heads)
        elif isinstance(part, Line):
            yield Line(_abridged(part))
        else:
            yield _abridged(part)


def _abridged(text: str) -> str:
    return _LONG_NUMBER.sub(lambda number: f"{number[0][:12]}...{number[0][-6:]}", text)


def _grid_as_lines(grid: Grid) -> Iterator[str]:
    rows = grid.rows
    if grid.heads:
        rows = chain([list(map(plain, grid.heads))], rows)
    layout = "".join(_GAP + _field(column) for column in grid.columns)
    lines = map(str.rstrip, starmap(layout.format, rows))
    for batch in batches(lines, _LINES_AT_ONCE):
        yield "\n".join(batch) + "\n"


def _field(column: Column) -> str:
    """Return the field of `str.format` that pads a cell of the column, such as `{:<18}`."""
    alignment = ">" if column.is_flush_right else "<"
    return f"{{:{alignment}{_text_width(column)}}}"


def _text_width(column: Column) -> int:
    return max(column.width, len(plain(column.head)))
