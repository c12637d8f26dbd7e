"""Drawing a report with rich."""

import io
from collections.abc import Iterable
from typing import TextIO

import rich.box
import rich.console
import rich.table
import rich.text

from oracle.reports.ascii import fitted
from oracle.reports.blocks import Block, Command, Heading, Table, Text

_STYLES = {"plain": "", "good": "green", "bad": "bold red", "note": "yellow"}


class _Console(rich.console.Console):
    def on_broken_pipe(self) -> None:
        # rich would exit with status 1, which here means a discrepancy.
        raise BrokenPipeError


def draw(blocks: Iterable[Block], stream: TextIO, width: int | None = None) -> None:
    console = _Console(file=stream, width=width, highlight=False)

    def text(cell: str | Text, style: str = "") -> rich.text.Text:
        words, tone = Text(cell) if isinstance(cell, str) else cell
        printable = "".join(c if c.isprintable() or c == "\n" else ascii(c)[1:-1] for c in words)
        return rich.text.Text(fitted(printable, console.encoding), style or _STYLES[tone])

    for position, block in enumerate(blocks):
        if position:
            console.print()
        if isinstance(block, Heading):
            console.print(text(f"== {block.text} ==", "bold"))
        elif isinstance(block, Command):
            console.print(text(f"  {block.text}", "bold"), soft_wrap=True)
        elif isinstance(block, Table):
            if block.caption:
                console.print(text(block.caption))
            table = rich.table.Table(
                box=rich.box.SIMPLE_HEAD if block.columns else None,
                show_header=bool(block.columns),
                show_edge=False,
                pad_edge=False,
                padding=(0, 1, 0, 0) if block.columns else (0, 2, 0, 0),
            )
            for column in block.columns or [""] * len(block.rows[0]):
                table.add_column(text(column), overflow="fold")
            for row in block.rows:
                table.add_row(*map(text, row))
            console.print(table)
        else:
            console.print(text(block))


def as_text(blocks: Iterable[Block]) -> str:
    """The report at 80 columns and without colour, as for an exception or a log."""
    stream = io.StringIO()
    draw(blocks, stream, width=80)
    lines = rich.text.Text.from_ansi(stream.getvalue()).plain.splitlines()
    return "\n".join(line.rstrip() for line in lines)
