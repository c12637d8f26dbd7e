"""What a report is made of. The terminal and HTML each draw these, and all text stays text."""

import re
from collections.abc import Sequence
from typing import Literal, NamedTuple

Tone = Literal["plain", "good", "bad", "note"]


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


def joined(names: Sequence[str]) -> str:
    """Such as "a and b" or "a, b and c"."""
    return " and ".join(filter(None, [", ".join(names[:-1]), *names[-1:]]))


def counted(number: int, plural: str) -> str:
    """A number of things, such as "1 t-family" or "2,837 links"."""
    if number != 1:
        return f"{number:,} {plural}"
    for ending, singular in ("matrices", "matrix"), ("ies", "y"):
        if ending in plural:
            return f"1 {plural.replace(ending, singular, 1)}"
    return "1 " + re.sub(r"s\b", "", plural, count=1)
