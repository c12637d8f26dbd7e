"""Conventions: the systematic ways in which correct slopes can differ from the paper's."""

from collections.abc import Iterable, Iterator
from enum import StrEnum
from itertools import chain, combinations

from oracle.errors import InputError
from oracle.slopes.families import Families, Family
from oracle.wording import quoted


class Departure(StrEnum):
    """One way to depart from the paper. A convention is a set of them."""

    MIRROR = "mirror"
    UNFRAMED = "unframed"
    SWAPPED = "swapped"
    NO_S = "no-s"


Convention = frozenset[Departure]

CONVENTIONS: tuple[Convention, ...] = tuple(
    frozenset(chosen) for n in range(len(Departure) + 1) for chosen in combinations(Departure, n)
)


def parse_convention(names: str | Iterable[str]) -> Convention:
    """Return the convention that "mirror,no-s" or ["mirror", "no-s"] declares."""
    is_several = isinstance(names, Iterable) and not isinstance(names, str)
    text = ",".join(map(str, names)) if is_several else str(names)
    words = text.lower().replace(",", " ").split()
    for word in words:
        if word not in set(Departure):
            choices = ", ".join(Departure)
            raise InputError(f"{quoted(word)} is not a convention; choose from {choices}")
    return frozenset(map(Departure, words))


def converted(ours: Families, l: int, convention: Convention) -> Iterator[Family]:
    """Yield a link's families as the convention gives them; l is its framing (Equation 1)."""
    if not convention:  # Much the commonest, and there may be millions.
        yield from chain(*ours)
        return
    sign = -1 if Departure.MIRROR in convention else 1
    # The mirror image has framing −l, so it does not matter which change comes first.
    shift = l if Departure.UNFRAMED in convention else 0
    swapped = Departure.SWAPPED in convention
    for x, y, z in ours.t_families:
        first = sign * (x - shift)
        second = sign * (z - shift)
        yield (second, sign * y, first) if swapped else (first, sign * y, second)
    if Departure.NO_S not in convention:
        yield from ((sign * (x - shift), y) for x, y in ours.s_families)
