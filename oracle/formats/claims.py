"""What somebody else says about a link, in whatever format they said it."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import NamedTuple

from oracle.errors import InputError, LimitError
from oracle.links.link import Link
from oracle.slopes.families import Family


class NonFamily(NamedTuple):
    """A pair of slopes that can be read, but is no family."""

    line: int
    text: str
    swapped: Family | None
    """The family that it stands for if the two components have changed places, if any."""


@dataclass
class Claim:
    """The slopes given for one link. Lines count from 1, and are 0 where there is no text."""

    link: Link
    line: int
    families: dict[Family, int] = field(default_factory=dict)
    """Each family, and the first line that gives it."""
    non_families: list[NonFamily] = field(default_factory=list)
    crossings: dict[int, int] = field(default_factory=dict)
    """Each crossing number stated, and the first line that states it."""
    note: str | None = None
    """A warning that the link was given only by a name which other people read otherwise."""
    file: str = ""

    @property
    def size(self) -> int:
        return len(self.families) + len(self.non_families)

    def absorb(self, part: "Claim") -> None:
        """Add what a later row says about the same link."""
        self.families |= part.families
        self.non_families += part.non_families
        self.crossings |= part.crossings


@dataclass
class Contents:
    """All of a text. What is not in a claim, a header or markup is listed here."""

    claims: list[Claim] = field(default_factory=list)
    passed_over: list[int] = field(default_factory=list)
    suspect: list[int] = field(default_factory=list)
    """Those of the lines passed over that mention a link or hold a pair."""
    with_pairs: list[int] = field(default_factory=list)
    """Those of them that hold a pair, or a family as a row of CSV gives it."""
    unread: set[str] = field(default_factory=set)
    """The columns, or keys, whose values were not compared."""


def on_line(line: int, error: InputError | str) -> InputError:
    """Return the error with its line in front. A LimitError stays one."""
    advice = "; save the file as UTF-8" if "\N{REPLACEMENT CHARACTER}" in str(error) else ""
    kind = LimitError if isinstance(error, LimitError) else InputError
    return kind(f"line {line}: {error}{advice}")


@contextmanager
def placed(place: str) -> Iterator[None]:
    """Within this, bad input and the system's errors are raised with their place in front."""
    try:
        yield
    except (InputError, OSError) as error:
        kind = LimitError if isinstance(error, LimitError) else InputError
        cause = getattr(error, "strerror", None) or error
        raise kind(f"{place}: {cause}") from error
