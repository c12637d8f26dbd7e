"""What somebody else says about a link, in whatever format they said it."""

from dataclasses import dataclass, field
from typing import NamedTuple

from oracle.errors import InputError, LimitError
from oracle.links.link import Link
from oracle.slopes.families import Family


class Misfit(NamedTuple):
    """A pair of slopes that can be read, but is no family."""

    line: int
    text: str
    swapped: Family | None
    """The family that it becomes when its two slopes change places, if any."""


@dataclass
class Claim:
    """One link's row. Lines count from 1, and are 0 for a claim that came from no text."""

    link: Link
    line: int
    families: dict[Family, int] = field(default_factory=dict)
    """Each family, and the first line that gives it."""
    misfits: list[Misfit] = field(default_factory=list)
    crossings: dict[int, int] = field(default_factory=dict)
    """Each crossing number stated, and the first line that states it."""


class Reading(NamedTuple):
    claims: list[Claim]
    passed_over: tuple[int, ...] = ()
    """The lines of a LaTeX document that hold a pair, but lie outside its tables of links."""


def on_line(line: int, error: InputError | str) -> InputError:
    """The error, with its place in front."""
    kind = LimitError if isinstance(error, LimitError) else InputError
    advice = "; save the file as UTF-8" if "\N{REPLACEMENT CHARACTER}" in str(error) else ""
    return kind(f"line {line}: {error}{advice}")
