"""Comparing what a program or a function replies: on the listed links, and then on drawn ones."""

import traceback
from collections.abc import Callable, Generator, Iterable, Mapping
from contextlib import closing
from functools import lru_cache
from pathlib import PurePath

from oracle.compare.comparison import (
    Comparison,
    Convention,
    Draws,
    Failure,
    OurSlopes,
    findings,
    our_answer,
)
from oracle.engines.engine import engines_for
from oracle.errors import InputError, one_line
from oracle.formats.claims import Contents
from oracle.formats.records import SHAPES, Records
from oracle.links.link import Link, table_order
from oracle.links.numbers import entries_of
from oracle.workers.progress import Progress

Reply = Contents | Failure
Replies = Generator[Reply, None, None]
Ask = Callable[[Iterable[Link]], Replies]
"""Gives the reply for each of some links, in order."""
Function = Callable[[int, int], object]
"""Takes p and q. Returns a record, (t_families, s_families), or an object with those names."""


def compare_replies(
    ask: Ask,
    links: Iterable[Link],
    total: int,
    convention: Convention,
    draws: Draws | None = None,
) -> Comparison:
    """Compare the replies for `total` links as they come.

    If they all agree, add drawn links until one does not, and then the link that it shrinks to.
    """
    if not (total or draws):
        raise InputError("there are no links, so nothing was checked")
    comparison = Comparison(convention, draws)

    @lru_cache(maxsize=1)  # A drawn link is judged, and then added.
    def ours(link: Link) -> OurSlopes:
        return our_answer(link, engines_for(link, None))

    def is_wrong(reply: Reply) -> bool:
        if isinstance(reply, Failure):
            return True
        return any(findings(reply.claims[0], ours(reply.claims[0].link), convention))

    def add(replies: Iterable[Reply]) -> None:
        for reply in replies:
            if isinstance(reply, Failure):
                comparison.failures.append(reply)
                continue
            comparison.add(reply.claims[0], ours(reply.claims[0].link))
            comparison.printed.passed_over += reply.passed_over
            comparison.printed.suspect += reply.suspect
            comparison.printed.unread |= reply.unread

    with closing(ask(links)) as replies, Progress("checking", total) as progress:
        add(progress.counting(replies))
    if draws and (comparison.passed or not total):
        add(_searched(ask, is_wrong, draws, frozenset(comparison.links)))
    return comparison


def _searched(
    ask: Ask, is_wrong: Callable[[Reply], bool], draws: Draws, known: frozenset[Link]
) -> Replies:
    from oracle.search import Search
    from oracle.strategies import links

    search = Search(links(draws.max_crossings), draws.number, draws.seed, table_order)
    with (
        closing(ask(search.drawn(known.__contains__))) as replies,
        Progress(f"checking links drawn with seed {draws.seed}", draws.number) as progress,
    ):
        for reply in progress.counting(replies):
            draws.tried += 1
            if is_wrong(reply):
                break
            yield reply
        else:
            return
    found = reply.link if isinstance(reply, Failure) else reply.claims[0].link
    met = {found: reply}

    def fails(link: Link) -> bool:
        [met[link]] = ask([link])
        return is_wrong(met[link])

    least = search.shrunk(found, fails)
    draws.shrunk = found, least
    yield met[least]


def reply_for(link: Link, contents: Contents) -> Reply:
    """The contents, if they are one claim about the link that was asked for."""
    if others := [claim.link for claim in contents.claims if claim.link != link]:
        return Failure(link, "answered for another link", f"a record for {others[0].label}")
    return contents if len(contents.claims) == 1 else Failure(link, "printed more than one record")


def replies_of(function: Function, links: Iterable[Link]) -> Replies:
    for link in links:
        contents = Contents()
        try:
            value = function(link.p, link.q)
            try:  # A generator runs only now, so it may still raise.
                Records(contents, asked=link).add(_record(value), 0)
                reply = reply_for(link, contents)
            except InputError as error:
                reply = Failure(link, "returned what cannot be read", str(error))
        except (Exception, SystemExit) as error:
            reply = Failure(link, f"raised {type(error).__name__}", _evidence(error))
        yield reply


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
    message = one_line("".join(traceback.format_exception_only(error)), 200)
    _, *frames = traceback.extract_tb(error.__traceback__)
    if not frames:  # The call itself failed.
        return message
    return f"{message}\nat {PurePath(frames[-1].filename).name}:{frames[-1].lineno}"
