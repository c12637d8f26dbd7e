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
_Paired = tuple[Contents, Answer] | Failure
"""A reply with our answer for its link, unless the reply is a failure."""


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
            _add(comparison, _with_ours(reply, limit))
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
            paired = _with_ours(reply, limit)
            if _is_wrong(paired, comparison.declared):
                break
            _add(comparison, paired)
        else:
            return
    found = reply.link if isinstance(reply, Failure) else reply.claims[0].link
    met = {found: paired}

    def fails(link: Link) -> bool:
        [reply] = ask([link])
        met[link] = _with_ours(reply, limit)
        return _is_wrong(met[link], comparison.declared)

    least = search.shrunk(found, fails)
    draws.shrunk = found, least
    _add(comparison, met[least])


def _with_ours(reply: Reply, limit: bool) -> _Paired:
    if isinstance(reply, Failure):
        return reply
    link = reply.claims[0].link
    return reply, our_answer(link, engines_for(link, None, limit=limit))


def _is_wrong(paired: _Paired, convention: Convention) -> bool:
    if isinstance(paired, Failure):
        return True
    contents, ours = paired
    return not Case(contents.claims[0], ours).agrees(convention)


def _add(comparison: Comparison, paired: _Paired) -> None:
    if isinstance(paired, Failure):
        comparison.failures.append(paired)
        return
    contents, ours = paired
    comparison.add(contents.claims[0], ours)
    comparison.printed.passed_over += contents.passed_over
    comparison.printed.suspect += contents.suspect
    comparison.printed.unread |= contents.unread
