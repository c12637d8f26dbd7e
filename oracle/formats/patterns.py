"""The pieces from which the reader builds its regular expressions."""

import re
from collections.abc import Iterator


def nested(flat: str) -> str:
    """Return a pattern for a run of `flat` and of brackets around it, to a depth of four."""
    pattern = flat
    for _ in range(4):
        pattern = rf"(?>(?:{flat}|[({{\[](?:{pattern})?[)}}\]])+)"
    return pattern


def run_of(unit: str) -> str:
    """Return a pattern for one or more units. A plain + would take memory for each of millions."""
    return rf"(?>(?:(?>(?:{unit}){{1,1000}}))+)"


ARGUMENT = rf"\{{(?:{nested('[^{}]')})?\}}"
"""An argument of a macro of LaTeX, with its braces."""


def with_lines(
    pattern: re.Pattern[str], text: str, line: int
) -> Iterator[tuple[int, re.Match[str]]]:
    """Yield each match in a text that starts on this line, with the line on which it starts."""
    counted_to = 0
    for match in pattern.finditer(text):
        start = match.start()
        line += text.count("\n", counted_to, start)
        counted_to = start
        yield line, match
