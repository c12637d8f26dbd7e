"""What the answer to any question offers, and the one way from that to text, JSON and LaTeX.

A record can run to hundreds of megabytes, so all output is written in pieces and never held whole.
"""

import gc
import json
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, nullcontext
from itertools import chain
from typing import TYPE_CHECKING, Any, Self, TypeVar

from oracle.batches import batches
from oracle.links.link import Link
from oracle.links.names import title
from oracle.links.numbers import ANY_DIGITS
from oracle.progress import Progress
from oracle.reports import display
from oracle.reports.display import AT_A_PROMPT, ON_A_TERMINAL, WHOLE, Display, Shortening

T = TypeVar("T")

Json = dict[str, Any]
"""A value is either for `json` to write, or an iterator over pieces of its finished JSON."""

WRITING = "writing the answer"

as_json = json.JSONEncoder(separators=(",", ":"), check_circular=False).encode


class Result:
    """The answer to a question about one link. It prints as its display, and can be typeset."""

    _short = AT_A_PROMPT
    _caption = ""
    """In LaTeX, this comes once before the results for all the links."""

    if TYPE_CHECKING:

        @property
        def link(self) -> Link: ...

    def _display(self, short: Shortening) -> Display:
        raise NotImplementedError

    def _for_paper(self) -> Display:
        return self._display(WHOLE)

    def _record(self) -> Json:
        raise NotImplementedError

    def _at_prompt(self) -> Display:
        yield f"${self.link.label}$: {self.link.crossings:,} crossings"
        yield from self._display(self._short)

    def __repr__(self) -> str:
        with ANY_DIGITS:
            return "".join(display.as_lines(display.abridged(self._at_prompt()))).rstrip()

    def _repr_latex_(self) -> str:
        return f"${self._latex_()}$"

    def _latex_(self) -> str:
        with ANY_DIGITS:
            return display.as_formula(display.abridged(self._at_prompt()))


class Entries(tuple[T, ...]):
    """A result's entries as a tuple, which prints and is typeset as the result is."""

    _result: Any

    @classmethod
    def of(cls, result: Result, entries: Iterable[T]) -> Self:
        with collector_paused():
            made = cls(entries)
        made._result = result
        result._short = AT_A_PROMPT._replace(advice="The result is a tuple that holds them all.")
        return made

    def __repr__(self) -> str:
        # `dataclasses.asdict` and its like rebuild a tuple from its entries alone.
        return repr(self._result if vars(self) else tuple(self))

    def _latex_(self) -> str:
        return Result._latex_(self._result)

    _repr_latex_ = Result._repr_latex_


def write_results(results: Iterable[Result], format: str) -> None:
    """Print them as "text", "json", "latex" or "latex-fragment". The first two keep none."""
    if format.startswith("latex"):
        every = list(results)
        parts = chain(filter(None, [every[0]._caption]), *(each._for_paper() for each in every))
        write_output(display.as_latex(parts, is_document=format == "latex"))
        return
    short = ON_A_TERMINAL if sys.stdout.isatty() else WHOLE
    for position, result in enumerate(results):
        if format == "json":
            write_output(_json_line(result._record()))
        else:
            heading = "\n" * bool(position) + "".join(f"{line}\n" for line in title(result.link))
            write_output(chain([heading], display.as_lines(result._display(short))))


def write_output(pieces: Iterable[str]) -> None:
    """Write text to stdout as it is made, with progress unless the text is there to be seen."""
    with nullcontext(Progress("")) if sys.stdout.isatty() else Progress(WRITING) as progress:
        sys.stdout.writelines(progress.counting(pieces))


def streamed(items: Iterable[str], brackets: str = "[]", at_once: int = 4096) -> Iterator[str]:
    """A JSON list, or an object, in pieces. Each item is finished JSON."""
    yield brackets[0]
    for position, batch in enumerate(batches(items, at_once)):
        yield "," * bool(position) + ",".join(batch)
    yield brackets[1]


@contextmanager
def collector_paused() -> Iterator[None]:
    """For making millions of tuples, which the garbage collector would scan again and again."""
    collecting = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if collecting:
            gc.enable()


def _json_line(record: Json) -> Iterator[str]:
    for position, (key, value) in enumerate(record.items()):
        yield f"{',' if position else '{'}{as_json(key)}:"
        yield from value if isinstance(value, Iterator) else [as_json(value)]
    yield "}\n"
