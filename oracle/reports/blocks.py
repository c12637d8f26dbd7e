"""What a report is made of, and drawing it with rich. All its text stays text.

rich is slow to import, so it waits until there is a report to draw.
"""

import io
import os
import sys
from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING, Any, Literal, NamedTuple, Self, TextIO

from oracle.errors import DiscrepancyError
from oracle.terminal import IN_ASCII, printable

if TYPE_CHECKING:
    import rich.console
    import rich.text

Tone = Literal["plain", "good", "bad", "note"]
_STYLES = {"plain": "", "good": "green", "bad": "bold red", "note": "yellow"}


class Heading(NamedTuple):
    text: str


class Text(NamedTuple):
    """A paragraph or a cell. Its tone only adds colour: the words must be enough without it."""

    text: str
    tone: Tone = "plain"


class Table(NamedTuple):
    columns: Sequence[str]
    """The headers; none for a table of labels and values."""
    rows: Sequence[Sequence[str | Text]]
    caption: str = ""
    narrow: "Table | None" = None
    """The same content in a layout that can wrap, for a terminal that this one does not fit."""


class Command(NamedTuple):
    """A line to copy, which is never wrapped."""

    text: str


Block = Heading | Text | Table | Command


def console_on(stream: TextIO, **options: Any) -> "rich.console.Console":
    import rich.console

    class Console(rich.console.Console):
        def on_broken_pipe(self) -> None:
            # rich would exit with status 1, which here means a discrepancy.
            raise BrokenPipeError

    # An empty NO_COLOR means nothing (no-color.org), but rich 13 takes it for a yes.
    options["no_color"] = bool(os.environ.get("NO_COLOR"))
    # In a notebook, rich would otherwise display the text itself and write none to the stream.
    return Console(file=stream, force_jupyter=False, highlight=False, **options)


def draw(blocks: Iterable[Block], stream: TextIO, **options: Any) -> None:
    console = console_on(stream, **options)
    for position, block in enumerate(blocks):
        if position:
            console.print()
        if isinstance(block, Heading):
            console.print(_words(console, f"== {block.text} ==", "bold"))
        elif isinstance(block, Command):
            console.print(_words(console, f"  {block.text}", "bold"), soft_wrap=True)
        elif isinstance(block, Table):
            _draw_table(block, console)
        else:
            console.print(_words(console, block))


def as_text(blocks: Iterable[Block]) -> str:
    """Return the report at 80 columns and without colour, as for an exception or a log."""
    stream = io.StringIO()
    draw(blocks, stream, width=80, color_system=None, force_terminal=False, legacy_windows=False)
    return "\n".join(line.rstrip() for line in stream.getvalue().splitlines())


def _words(console: "rich.console.Console", cell: str | Text, style: str = "") -> "rich.text.Text":
    """Return the text as it stands: never markup, and in characters that the stream can carry."""
    import rich.text

    text, tone = Text(cell) if isinstance(cell, str) else cell
    carried = printable(text).encode(console.encoding, IN_ASCII).decode(console.encoding)
    return rich.text.Text(carried, style or _STYLES[tone])


def _draw_table(block: Table, console: "rich.console.Console") -> None:
    import rich.table

    table = rich.table.Table(
        box=rich.box.SIMPLE_HEAD if block.columns else None,
        show_header=bool(block.columns),
        show_edge=False,
        pad_edge=False,
        padding=(0, 1, 0, 0) if block.columns else (0, 2, 0, 0),
    )
    for column in block.columns or [""] * len(block.rows[0]):
        table.add_column(_words(console, column), overflow="fold")
    for row in block.rows:
        table.add_row(*(_words(console, cell) for cell in row))
    unbounded = console.options.update_width(sys.maxsize)
    if block.narrow and console.measure(table, options=unbounded).maximum > console.width:
        _draw_table(block.narrow, console)
        return
    if block.caption:
        console.print(_words(console, block.caption))
    console.print(table)


class ReportedError(DiscrepancyError):
    """A discrepancy whose message is a report. It keeps the blocks, to be drawn in colour."""

    blocks: tuple[Block, ...] = ()

    @classmethod
    def of(cls, blocks: Iterable[Block]) -> Self:
        blocks = tuple(blocks)
        error = cls(f"\n{as_text(blocks)}")
        error.blocks = blocks
        return error
