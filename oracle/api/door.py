"""What every public function does at its door: its limits, its link, and the errors that leave."""

import os
import sys
import warnings
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from functools import wraps
from typing import Any, ParamSpec, Protocol, Self, SupportsIndex, TypeVar

from oracle.checks.registry import Case, Kind, select
from oracle.engines.engine import DisagreementError, EngineError, Engines
from oracle.errors import DiscrepancyError, InputError, caller, calling, note, option
from oracle.links import numbers
from oracle.links.link import Link, label_of
from oracle.links.names import Names, names_of_link
from oracle.links.notation import read_name, reduced_link
from oracle.links.numbers import Rational, pair_of, ratio_of
from oracle.links.planar import as_diagram, is_code
from oracle.reports.blocks import Block, as_text
from oracle.reports.verdict import discrepancy_blocks
from oracle.snappy import recognition
from oracle.verification.verdict import Request, examined

P = ParamSpec("P")
T = TypeVar("T")


class SnapPyLink(Protocol):
    def PD_code(self) -> object: ...


class SageLink(Protocol):
    def pd_code(self) -> object: ...


class ReginaLink(Protocol):
    def pdData(self) -> object: ...


class SnapPyManifold(Protocol):
    def num_cusps(self) -> int: ...


LinkLike = (
    Link
    | str
    | Rational
    | tuple[SupportsIndex, SupportsIndex]
    | Sequence[Sequence[SupportsIndex]]
    | SnapPyLink
    | SageLink
    | ReginaLink
    | SnapPyManifold
)
"""What a caller may give as a link. A sequence of sequences is a planar diagram code."""


class AmbiguousNameWarning(UserWarning):
    """A name was read as documented, but other people mean another link by it."""


class ReportedError(DiscrepancyError):
    """Its message is a report. It keeps the parts too, for a terminal to draw in colour."""

    blocks: tuple[Block, ...] = ()

    @classmethod
    def of(cls, blocks: Iterable[Block]) -> Self:
        blocks = tuple(blocks)
        error = cls(f"\n{as_text(blocks)}")
        error.blocks = blocks
        return error


def require_passes(checks: tuple[str, ...], cases: list[Case], engines: Engines = ()) -> None:
    if (verdict := examined(Request(checks), cases, engines)).groups:
        raise ReportedError.of(discrepancy_blocks(verdict)) from None


@contextmanager
def door(limit: bool) -> Iterator[None]:
    """Within this the limits hold or not, and an engine's failure leaves as a DiscrepancyError."""
    with calling(limit=limit):
        try:
            yield
        except DisagreementError as error:
            (link,) = error.args
            require_passes(select(), [(Kind.LINK, link)])
            cause = f"the engines disagreed on {link.label}, but agreed when asked again"
            raise DiscrepancyError(cause) from None
        except EngineError as error:
            raise DiscrepancyError(f"{error.place} gave no answer. {error}") from None


def takes_link(function: Callable[P, T]) -> Callable[P, T]:
    """If p and q are given as the first two arguments, say so before Python counts them."""

    @wraps(function)
    def checked(*args: P.args, **kwargs: P.kwargs) -> T:
        if pair := pair_of(args[:2]):
            p, q = label_of(*pair).split("/")
            raise InputError(
                f"{function.__name__} takes the link as one argument; for {p}/{q} write ({p}, {q})"
            )
        return function(*args, **kwargs)

    return checked


@takes_link
def parse_link(text: LinkLike, *, limit: bool = True) -> Link:
    """Return the `Link` that a name, a number, a pair (p, q), a diagram or an exterior stands for.

    A numerator is taken mod q. An ambiguous name gives an `AmbiguousNameWarning`.

    >>> parse_link("5^2_1") == parse_link("C(2,1,2)") == parse_link((-5, 8)) == Link(3, 8)
    True
    """
    with door(limit):
        return as_link(text)


@takes_link
def names(link: LinkLike, *, limit: bool = True) -> Names:
    """Return a link's other names, as `same`, and those of its mirror image, as `mirror`.

    >>> names("1/4")
    Names(same=('[0,4]', 'C(4)', 'b(4,1)', '4^2_1'), mirror=('3/4', 'L4a1'))
    """
    return names_of_link(parse_link(link, limit=limit))


def as_links(links: Any) -> list[Link]:
    """The links that a caller means. A lone link stands for a list of one."""
    is_one = isinstance(links, str) or ratio_of(links) or pair_of(links) or is_code(links)
    return list(map(as_link, links if isinstance(links, Iterable) and not is_one else [links]))


def as_link(given: LinkLike) -> Link:
    if isinstance(given, Link):
        return given
    if is_code(given):
        return recognition.from_diagram(as_diagram(given))
    if isinstance(given, str):
        link, ambiguity = read_name(given)
        if ambiguity:
            warn(ambiguity)
        return link
    if any(hasattr(given, method) for method in ("PD_code", "pd_code", "pdData")):
        return recognition.from_link_object(given)
    if hasattr(given, "num_cusps"):
        return recognition.from_manifold(given)
    if numbers.integer_of(given) is not None:
        raise InputError(
            f"{numbers.described(given)} is not a link; give p and q as a pair, such as (3, 8)"
        )
    if fraction := ratio_of(given) or pair_of(given):
        return reduced_link(*fraction)
    if (terms := numbers.entries_of(given)) and all(map(ratio_of, terms)):
        raise InputError(
            f"{numbers.described(given)} is not a pair of integers (p, q); "
            'write a continued fraction as text, such as "[2,1,2]"'
        )
    raise InputError(
        'a link is a linkslopes.Link, a name such as "3/8", a rational number, a pair (p, q), a '
        "planar diagram code, a Link of SnapPy's, Sage's or Regina's, or a snappy.Manifold, "
        f"not {numbers.described(given)}"
    )


def seed_for(random: int, seed: SupportsIndex | None) -> int | None:
    """The seed with which to draw so many subjects: the one given, or a new one. None if none."""
    given = None if seed is None else numbers.as_integer(seed, "seed")
    if random < 0 or (given or 0) < 0:
        raise InputError("random and seed cannot be negative")
    if given is not None and not random:
        raise InputError(option("--seed needs --random N", "a seed needs random"))
    return int.from_bytes(os.urandom(3)) if random and given is None else given


def warn(text: str, category: type[Warning] = AmbiguousNameWarning) -> None:
    """Give a note on stderr; or, in Python, a warning at the caller's own line."""
    if caller().uses_flags:
        note(f"Note: {text}.")
        return
    level, frame = 1, sys._getframe()
    while frame.f_back and frame.f_globals.get("__name__", "").startswith("oracle."):
        level, frame = level + 1, frame.f_back
    warnings.warn(text, category, stacklevel=level)
