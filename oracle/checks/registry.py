"""What a check is, what it yields, and the list of all the checks."""

from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from enum import Enum
from functools import partial
from typing import Any, NamedTuple, TypeVar

from oracle.diagrams.diagram import Diagram, Path
from oracle.diagrams.walks import Walk
from oracle.errors import InputError
from oracle.links.link import Link
from oracle.slopes.families import Families, M
from oracle.slopes.writing import written_family, written_m
from oracle.words import quoted, shortened


class Kind(Enum):
    """What a check is run on: its subjects. The value is what a report calls several of them."""

    LINK = "links"
    K = "values of k"
    MATRIX = "matrices"
    SIDE_WALK = "A-B paths"
    WALK = "walks"
    BOX = "ranges of values"
    CROSSINGS = "crossing numbers"
    TWISTED = "twisted links"
    TRICKY = "cases"


Case = tuple[Kind, Hashable]
"""A subject, and the kind of check to run on it."""


def label(subject: Hashable) -> str:
    """A short name for a link, a matrix, a crossing number or a path."""
    match subject:
        case Link():
            return subject.label
        case int():
            return f"{subject} crossings"
        case (a, b, c, d):
            return shortened(f"g = ({a} {b}; {c} {d})", 200)
    return shortened(str(subject), 200)


def fingerprint(subject: Hashable) -> int:
    """A number by which to remember a subject, since millions of them would fill the memory."""
    return hash(str(subject))  # Its own hash would not do, since hash(-1) = hash(-2).


class Evidence(Enum):
    """What a check holds an engine against. Reports list the checks in this order."""

    ENGINES = "the other engine"
    TABLES = "the paper's tables"
    THEOREMS = "the paper's theorems"
    PATHS = "the minimal paths"
    HARD_LINKS = "hard links"
    FACTS = "known facts"
    CHARACTER_VARIETY = "the character variety"
    SNAPPY = "SnapPy"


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
    """The path that the values belong to."""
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
    """What is true of the part."""


Equalities = Iterator[Equality | Count]


class NotApplicableError(Exception):
    """The check has nothing to compare for this subject. The message says why."""


class Check(NamedTuple):
    name: str
    kind: Kind
    evidence: Evidence
    source: str
    statement: str
    function: Callable[..., Equalities]
    engines: int
    """How many engines the function takes, before the subject: 2 to compare them, 1 or 0."""
    both_ways: bool
    """Whether the function is called again with its two engines exchanged."""
    computes: bool
    """Whether the function takes the keyword `compute`."""
    optional: bool
    """Whether it runs only when it is asked for by name."""
    main: bool
    """Whether its counts stand for its kind of evidence in the short summary."""

    @property
    def tries_each_engine(self) -> bool:
        """Whether a failure is one engine's own, and not just a difference between two."""
        return self.engines == 1 or self.both_ways


CHECKS: dict[str, Check] = {}

F = TypeVar("F", bound=Callable[..., Equalities])


def check(
    name: str,
    kind: Kind,
    evidence: Evidence,
    source: str,
    *,
    engines: int = 1,
    both_ways: bool = False,
    computes: bool = False,
    optional: bool = False,
    main: bool = False,
) -> Callable[[F], F]:
    """Register a check. The first paragraph of its docstring is what `verify --list` prints."""

    def register(function: F) -> F:
        statement = " ".join((function.__doc__ or "").partition("\n\n")[0].split())
        flags = both_ways, computes, optional, main
        CHECKS[name] = Check(name, kind, evidence, source, statement, function, engines, *flags)
        # The order of the checks must not depend on the order of the imports.
        for each in sorted(CHECKS.values(), key=lambda c: list(Evidence).index(c.evidence)):
            CHECKS[each.name] = CHECKS.pop(each.name)
        return function

    return register


def select(
    only: Iterable[str] = (), skip: Iterable[str] = (), also: Iterable[str] = ()
) -> tuple[str, ...]:
    """The names of the checks to run. An optional one must be named in `only` or `also`."""
    # A lone name stands for a list of one.
    only, skip, also = ([some] if isinstance(some, str) else [*some] for some in (only, skip, also))
    for name in only + skip + also:
        if name not in CHECKS:
            raise InputError(
                f"no check is named {quoted(str(name))}; `linkslopes verify --list` names them all"
            )
    asked = (only or [name for name in CHECKS if not CHECKS[name].optional]) + also
    chosen = tuple(name for name in CHECKS if name in asked and name not in skip)
    if not chosen:
        raise InputError("every check is skipped, so nothing would be verified")
    return chosen


def same_families(expected: Families, got: Families, place: str | None = None) -> Equalities:
    """Two equalities: of the t-families, and of the s-families."""
    for what, ours, theirs in zip(("t-families", "s-families"), expected, got, strict=True):
        # There can be millions, so they are put in sets only to show how they differ.
        one, other = (ours, ours) if ours == theirs else (set(ours), set(theirs))
        yield Equality(what, one, other, written_family, len(ours), place=place)


def same_m(what: str, expected: M, got: M, walk: Walk, place: str | None = None) -> Equality:
    """The equality of two values of M for a path."""
    write = partial(written_m, diagram=walk.diagram)
    return Equality(what, expected, got, write, 1, walk, place)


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
