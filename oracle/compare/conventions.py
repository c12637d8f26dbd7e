"""The systematic ways in which correct slopes can differ from the paper's."""

from collections.abc import Iterable, Iterator
from enum import StrEnum
from itertools import chain, combinations

from oracle.errors import InputError, quoted
from oracle.slopes.families import Families, Family


class Departure(StrEnum):
    MIRROR = "mirror"
    UNFRAMED = "unframed"
    SWAPPED = "swapped"
    NO_S = "no-s"


Convention = frozenset[Departure]

PAPER: Convention = frozenset()

CONVENTIONS: tuple[Convention, ...] = tuple(
    frozenset(chosen) for n in range(len(Departure) + 1) for chosen in combinations(Departure, n)
)


def parse_convention(names: str | Iterable[str]) -> Convention:
    """The convention that "mirror,no-s" or ["mirror", "no-s"] declares."""
    several = isinstance(names, Iterable) and not isinstance(names, str)
    text = ",".join(map(str, names)) if several else str(names)
    words = text.lower().replace(",", " ").split()
    if unknown := [quoted(word) for word in words if word not in set(Departure)]:
        raise InputError(f"{unknown[0]} is not a convention; choose from {', '.join(Departure)}")
    return frozenset(map(Departure, words))


def written_convention(convention: Convention) -> str:
    return ",".join(departure for departure in Departure if departure in convention)


def converted(ours: Families, l: int, convention: Convention) -> Iterator[Family]:
    """A link's families as that convention gives them; l is the link's framing (Equation 1)."""
    if not convention:  # Much the commonest, and there may be millions.
        yield from chain(*ours)
        return
    sign = -1 if Departure.MIRROR in convention else 1
    # The mirror image has framing −l, so it does not matter which change comes first.
    shift = l if Departure.UNFRAMED in convention else 0
    swapped = Departure.SWAPPED in convention
    for x, y, z in ours.t_families:
        first, second = sign * (x - shift), sign * (z - shift)
        yield (second, sign * y, first) if swapped else (first, sign * y, second)
    if Departure.NO_S not in convention:
        yield from ((sign * (x - shift), y) for x, y in ours.s_families)
