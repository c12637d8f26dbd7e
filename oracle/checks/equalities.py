"""What a check yields: values that must be equal, and remarks on how much it covers."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from typing import Any, NamedTuple, TypeVar

from oracle.diagrams import Diagram, Path
from oracle.diagrams.walks import Walk
from oracle.slopes.families import Families, Family, M
from oracle.slopes.writing import written_family, written_m

T = TypeVar("T")


class Equality(NamedTuple):
    """Two values that must be equal. Of two sets, a report lists what is missing and extra."""

    what: str
    """What is compared, in the plural, such as "t-families"."""
    expected: Any
    got: Any
    write: Callable[[Any], str] = str
    """The function that writes a value in the paper's notation; or, for sets, one element."""
    size: int = 1
    """How many of `what` this compares."""
    walk: Walk | None = None
    """The path that the values belong to."""
    place: str | None = None
    """Where the paper prints the expected value."""
    culprit: str | None = None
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
    """Compare the t-families, and then the s-families."""
    for what, ours, theirs in zip(("t-families", "s-families"), expected, got, strict=True):
        equality = Equality(what, ours, ours, write=written_family, size=len(ours), place=place)
        # There can be millions, so they are put in sets only to show how they differ.
        if ours != theirs:
            equality = equality._replace(expected=set(ours), got=set(theirs))
        yield equality


def same_m(what: str, expected: M, got: M, walk: Walk, place: str | None = None) -> Equality:
    """Compare two values of M for a path."""
    write = partial(written_m, diagram=walk.diagram)
    return Equality(what, expected, got, write=write, walk=walk, place=place)


def all_equal(
    cases: Iterable[tuple[Any, Any, T]], equality_of: Callable[[Any, Any, T], Equality]
) -> Equalities:
    """Compare many cases, each of which is (expected, got, what they belong to).

    An Equality for each path would be slow. So only one is made, which stands for all so far: that
    of the first case that differs, or else of the last.
    """
    size = 0
    for case in cases:
        size += 1
        expected, got, _ = case
        if expected != got:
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
    """Return an equality that is true unless one of the paths has a fault to describe."""
    for size, path in enumerate(paths, 1):
        if fault := fault_of(path):
            return Equality(what, statement, fault, size=size, walk=Walk(diagram, path))
    return Equality(what, statement, statement, size=len(paths))


def written_or_none(family: Family | None) -> str:
    """Write the family of a path, which is None if its M breaks Theorem 2 or 6."""
    return written_family(family) if family else "an M that does not have the form of a family"
