"""Comparing what a program or a function replies: on the listed links, and then on drawn ones."""

from collections.abc import Callable, Generator, Iterable
from contextlib import closing

from oracle.compare.case import Answer, Case, our_answer
from oracle.compare.comparison import Comparison, Draws, Failure
from oracle.compare.conventions import Convention
from oracle.engines.agreement import engines_for
from oracle.errors import InputError
from oracle.formats.claims import Contents
from oracle.links.link import Link, table_order
from oracle.workers.progress import Progress

Reply = Contents | Failure
Ask = Callable[[Iterable[Link]], Generator[Reply, None, None]]
"""Gives the reply for each of some links, in order."""


def reply_for(link: Link, contents: Contents) -> Reply:
    """The contents, if they are one claim about the link that was asked for."""
    if others := [claim.link for claim in contents.claims if claim.link != link]:
        return Failure(link, "answered for another link", f"a record for {others[0].label}")
    return contents if len(contents.claims) == 1 else Failure(link, "printed more than one record")


def compare_replies(
    ask: Ask,
    links: Iterable[Link],
    total: int,
    convention: Convention,
    draws: Draws | None = None,
    *,
    limit: bool,
) -> Comparison:
    """Compare the replies for `total` links as they come. If they all agree, make the draws."""
    if not (total or draws):
        raise InputError("there are no links, so nothing was checked")
    comparison = Comparison(convention)
    comparison.draws = draws
    with closing(ask(links)) as replies, Progress("checking", total) as progress:
        for reply in progress.counting(replies):
            _add(comparison, reply, limit)
    if draws and (comparison.passed or not total):
        _search(ask, comparison, draws, limit)
    return comparison


def _search(ask: Ask, comparison: Comparison, draws: Draws, limit: bool) -> None:
    """Add the drawn links that agree, until one does not. Then add the link that it shrinks to."""
    from oracle.search import Search
    from oracle.strategies import links

    search = Search(links(draws.max_crossings), draws.number, draws.seed, table_order)
    with (
        closing(ask(search.drawn(frozenset(comparison.links).__contains__))) as replies,
        Progress(f"checking links drawn with seed {draws.seed}", draws.number) as progress,
    ):
        for reply in progress.counting(replies):
            draws.tried += 1
            if not _add_if_right(comparison, reply, limit):
                break
        else:
            return
    found = reply.link if isinstance(reply, Failure) else reply.claims[0].link
    replied = {found: reply}

    def fails(link: Link) -> bool:
        [replied[link]] = ask([link])
        return not _add_if_right(Comparison(comparison.declared), replied[link], limit)

    least = search.shrunk(found, fails)
    draws.shrunk = found, least
    _add(comparison, replied[least], limit)


def _add_if_right(comparison: Comparison, reply: Reply, limit: bool) -> bool:
    if isinstance(reply, Failure):
        return False
    ours = _ours(reply, limit)
    if right := Case(reply.claims[0], ours).agrees(comparison.declared):
        _add(comparison, reply, limit, ours)
    return right


def _add(comparison: Comparison, reply: Reply, limit: bool, ours: Answer | None = None) -> None:
    if isinstance(reply, Failure):
        comparison.failures.append(reply)
        return
    comparison.add(reply.claims[0], ours or _ours(reply, limit))
    comparison.printed.passed_over += reply.passed_over
    comparison.printed.suspect += reply.suspect
    comparison.printed.unread |= reply.unread


def _ours(reply: Contents, limit: bool) -> Answer:
    link = reply.claims[0].link
    return our_answer(link, engines_for(link, None, limit=limit))
