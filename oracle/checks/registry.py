"""The list of checks, and the decorators that add to it."""

from collections.abc import Callable, Iterable
from enum import Enum
from typing import NamedTuple, TypeVar

from oracle.checks.comparison import Comparisons
from oracle.errors import InputError, quoted


class Kind(Enum):
    """What a check is run on. The value is what a report calls several of them."""

    LINK = "links"
    K = "values of k"
    MATRIX = "matrices"
    SIDE_WALK = "A-B paths"
    WALK = "walks"
    BOX = "boxes"
    CROSSINGS = "crossing numbers"


class Check(NamedTuple):
    name: str
    kind: Kind
    engines: int
    """How many engines one call takes, before the subject: 2 to compare them, 1 or 0."""
    source: str
    statement: str
    function: Callable[..., Comparisons]
    optional: bool = False
    """Whether it runs only when it is asked for by name."""


CHECKS: dict[str, Check] = {}

F = TypeVar("F", bound=Callable[..., Comparisons])


def check(
    name: str, kind: Kind, source: str, *, engines: int = 1, optional: bool = False
) -> Callable[[F], F]:
    """Register a check. Its docstring is the statement that `verify --list` prints."""

    def register(function: F) -> F:
        statement = " ".join((function.__doc__ or "").split())
        CHECKS[name] = Check(name, kind, engines, source, statement, function, optional)
        return function

    return register


def select(
    only: Iterable[str] = (), skip: Iterable[str] = (), also: Iterable[str] = ()
) -> tuple[str, ...]:
    """The names of the checks to run. An optional one must be named in `only` or `also`."""
    only, skip, also = list(only), list(skip), list(also)
    for name in only + skip + also:
        if name not in CHECKS:
            raise InputError(
                f"no check is named {quoted(name)}; `linkslopes verify --list` has them"
            )
    asked = (only or [name for name in CHECKS if not CHECKS[name].optional]) + also
    chosen = tuple(name for name in CHECKS if name in asked and name not in skip)
    if not chosen:
        raise InputError("every check is skipped, so nothing would be verified")
    return chosen


def link_checks() -> tuple[str, ...]:
    """The names of the checks that every link gets, which leaves out the optional ones."""
    return tuple(name for name in select() if CHECKS[name].kind is Kind.LINK)
