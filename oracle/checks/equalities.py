"""What a check yields: values that must be equal, and remarks on how much it covers."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from typing import Any, NamedTuple, TypeVar

from oracle.diagrams import Diagram, Path
from oracle.diagrams.walks import Walk
from oracle.slopes.families import Families, M, written_family, written_m

T = TypeVar("T")


class Equality(NamedTuple):
    """Two values that must be equal. Of two sets, a report lists what is missing and extra."""

    what: str
    """What is compared, in the plural, such as "t-families"."""
    expected: Any
    got: Any
    write: Callable[[Any], str] = str
    """Writes a value in the paper's notation; for sets, one element."""
    size: int = 1
    """How many of `what` this compares."""
    walk: Walk | None = None
    place: str | None = None
    """Where the paper prints the expected value."""
    engine: str | None = None
    """In a check of two engines, the one that is at fault if the values differ."""


class Count(NamedTuple):
    """A remark on how much a check covers, such as "39 of 775 fillings were skipped"."""

    part: int
    whole: int
    what: str
    """What the whole counts, in the plural."""
    remark: str


Equalities = Iterator[Equality | Count]


def same_families(expected: Families, got: Families, place: str | None = None) -> Equalities:
    for what, ours, theirs in zip(("t-families", "s-families"), expected, got, strict=True):
        # There can be millions, so they are put in sets only to show how they differ.
        one, other = (ours, ours) if ours == theirs else (set(ours), set(theirs))
        yield Equality(what, one, other, written_family, len(ours), place=place)


def same_m(what: str, expected: M, got: M, walk: Walk, place: str | None = None) -> Equality:
    write = partial(written_m, diagram=walk.diagram)
    return Equality(what, expected, got, write, 1, walk, place)


def all_equal(
    cases: Iterable[tuple[Any, Any, T]], equality_of: Callable[[Any, Any, T], Equality]
) -> Equalities:
    """Compare the first two entries of each case, which is quicker than an equality for each.

    The equality of the first case that differs, or else of the last, stands for all so far.
    """
    size = 0
    for case in cases:
        size += 1
        if case[0] != case[1]:
            break
    if size:
        yield equality_of(*case)._replace(size=size)


def holds(
    what: str,
    statement: str,
    diagram: Diagram,
    paths: Sequence[Path],
    fault_of: Callable[[Path], str | None],
) -> Equality:
    """An equality that is true unless one of the paths has a fault to describe."""
    for size, path in enumerate(paths, 1):
        if fault := fault_of(path):
            return Equality(what, statement, fault, size=size, walk=Walk(diagram, path))
    return Equality(what, statement, statement, size=len(paths))
