"""Asking somebody else's Python function, once for each link."""

import traceback
from collections.abc import Callable, Generator, Iterable, Mapping, Sequence
from pathlib import PurePath

from oracle.compare.comparison import Comparison, Draws, Failure
from oracle.compare.conventions import PAPER, Convention
from oracle.compare.replies import Reply, compare_replies, reply_for
from oracle.errors import InputError, shortened
from oracle.formats.claims import Contents
from oracle.formats.read_records import SHAPES, Records
from oracle.links.link import Link
from oracle.links.numbers import entries_of

Function = Callable[[int, int], object]
"""Takes p and q. Returns a record, (t_families, s_families), or an object with those names."""


def compare_function(
    function: Function,
    links: Sequence[Link],
    convention: Convention = PAPER,
    draws: Draws | None = None,
    *,
    limit: bool = True,
) -> Comparison:
    if not callable(function):
        raise InputError(f"expected a function of p and q, not {type(function).__name__}")

    def ask(links: Iterable[Link]) -> Generator[Reply, None, None]:
        return (_reply(function, link, limit) for link in links)

    return compare_replies(ask, links, len(links), convention, draws, limit=limit)


def _reply(function: Function, link: Link, limit: bool) -> Reply:
    contents = Contents()
    try:
        value = function(link.p, link.q)
        try:  # A generator runs only now, so it may still raise.
            Records(contents, limit=limit, asked=link).add(_record(value), 0)
        except InputError as error:
            return Failure(link, "returned what cannot be read", str(error))
    except (Exception, SystemExit) as error:
        return Failure(link, f"raised {type(error).__name__}", _evidence(error))
    return reply_for(link, contents)


def _record(value: object) -> object:
    if isinstance(value, Mapping):
        return value
    if hasattr(value, "t_families"):
        return {key: getattr(value, key, None) for key in SHAPES}
    if pair := entries_of(value, 2):
        return dict(zip(SHAPES, pair, strict=True))
    raise InputError(
        "expected a record, a pair (t_families, s_families) or an object with those "
        f"attributes, but got {type(value).__name__}"
    )


def _evidence(error: BaseException) -> str:
    message = shortened(" ".join("".join(traceback.format_exception_only(error)).split()), 200)
    _, *frames = traceback.extract_tb(error.__traceback__)
    if not frames:  # The call itself failed.
        return message
    return f"{message}\nat {PurePath(frames[-1].filename).name}:{frames[-1].lineno}"
