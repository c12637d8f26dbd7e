"""What a check is, what it runs on, and the list of all the checks."""

from collections.abc import Callable, Hashable, Iterable
from enum import Enum
from typing import Any, NamedTuple, TypeVar

from oracle.checks.equalities import Equalities
from oracle.errors import InputError
from oracle.links.link import Link
from oracle.wording import quoted, shortened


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
    """Return a short name for a link, a matrix, a crossing number or a path."""
    match subject:
        case Link():
            return subject.label
        case int():
            return f"{subject} crossings"
        case (a, b, c, d):
            return shortened(f"g = ({a} {b}; {c} {d})", 200)
    return shortened(str(subject), 200)


def fingerprint(subject: Hashable) -> int:
    """Return a number by which to remember a subject, since millions would fill the memory."""
    return hash(str(subject))  # Its own hash would not do, since hash(-1) = hash(-2).


class Evidence(Enum):
    """What a check holds an engine against. Reports list the checks in this order."""

    ENGINES = "the other engine"
    TABLES = "the paper's tables"
    THEOREMS = "the paper's theorems"
    SURFACES = "the built surfaces"
    PATHS = "the minimal paths"
    HARD_LINKS = "hard links"
    FACTS = "known facts"
    GROUP = "the link's group"
    STATES = "the link's diagram"
    CHARACTER_VARIETY = "the character variety"
    SNAPPY = "SnapPy"


class NotApplicableError(Exception):
    """The check has nothing to compare for this subject. The message says why."""


class Check(NamedTuple):
    """A registered check: what it states, and how its function is to be called."""

    name: str
    kind: Kind
    evidence: Evidence
    source: str
    statement: str
    function: Callable[..., Equalities]
    engines: int = 1
    """How many engines the function takes, before the subject: 2 to compare them, 1 or 0."""
    both_ways: bool = False
    """Whether the function is called again with its two engines exchanged."""
    computes: bool = False
    """Whether the function takes the keyword `compute`."""
    optional: bool = False
    """Whether it runs only when it is asked for by name."""
    main: bool = False
    """Whether its counts stand for its kind of evidence in the short summary."""
    also: Kind | None = None
    """A second kind of subject on which it runs."""

    @property
    def kinds(self) -> tuple[Kind, ...]:
        return (self.kind, self.also) if self.also else (self.kind,)

    @property
    def runs_on(self) -> str:
        """What a report calls its subjects."""
        return "cases" if self.also else self.kind.value

    @property
    def tries_each_engine(self) -> bool:
        """Whether a failure is one engine's own, and not just a difference between two."""
        return self.engines == 1 or self.both_ways


CHECKS: dict[str, Check] = {}

F = TypeVar("F", bound=Callable[..., Equalities])


def check(name: str, kind: Kind, evidence: Evidence, source: str, **more: Any) -> Callable[[F], F]:
    """Register a check. The first paragraph of its docstring is what `verify --list` prints."""

    def register(function: F) -> F:
        first_paragraph, _, _ = (function.__doc__ or "").partition("\n\n")
        statement = " ".join(first_paragraph.split())
        CHECKS[name] = Check(name, kind, evidence, source, statement, function, **more)
        _sort_by_evidence()
        return function

    return register


def _sort_by_evidence() -> None:
    """Sort CHECKS in place, so that its order does not depend on the order of the imports."""
    order = list(Evidence)
    for each in sorted(CHECKS.values(), key=lambda each: order.index(each.evidence)):
        CHECKS[each.name] = CHECKS.pop(each.name)


def select(
    only: Iterable[str] = (), skip: Iterable[str] = (), also: Iterable[str] = ()
) -> tuple[str, ...]:
    """Return the names of the checks to run. An optional one must be named in `only` or `also`."""
    only = _known_names(only)
    skip = _known_names(skip)
    also = _known_names(also)
    by_default = [name for name in CHECKS if not CHECKS[name].optional]
    asked = (only or by_default) + also
    chosen = tuple(name for name in CHECKS if name in asked and name not in skip)
    if not chosen:
        raise InputError("every check is skipped, so nothing would be verified")
    return chosen


def _known_names(given: Iterable[str]) -> list[str]:
    """Return the names as a list, if each is that of a check. A lone name is a list of one."""
    names = [given] if isinstance(given, str) else list(given)
    for name in names:
        if name not in CHECKS:
            raise InputError(
                f"no check is named {quoted(str(name))}; `linkslopes verify --list` names them all"
            )
    return names
