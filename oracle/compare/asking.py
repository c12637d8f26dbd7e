"""Asking a program or a function about the given links, and then about drawn ones."""

from collections.abc import Callable, Iterable
from contextlib import closing
from functools import lru_cache, partial

from oracle.compare.comparison import Comparison, Draws, Failure, OurSlopes, findings, our_answer
from oracle.compare.replies import Replies, Reply
from oracle.engines.engine import engines_for
from oracle.errors import InputError
from oracle.links.census import table_order
from oracle.links.link import Link
from oracle.progress import Progress

Ask = Callable[[Iterable[Link]], Replies]


def compare_replies(ask: Ask, links: Iterable[Link], total: int, comparison: Comparison) -> None:
    """Compare the replies for `total` links as they come.

    If they all agree, add drawn links until one does not, and then the link that it shrinks to.
    """
    if not (total or comparison.draws):
        raise InputError("there are no links, so nothing was checked")
    judge = _Judge(comparison)
    with closing(ask(links)) as replies, Progress("checking", total) as progress:
        for reply in progress.counting(replies):
            judge.add(reply)
    if comparison.draws and (comparison.passed or total == 0):
        _search(ask, judge, comparison.draws, known=frozenset(comparison.links))


class _Judge:
    """Compares replies with our slopes, under the convention that was declared."""

    def __init__(self, comparison: Comparison) -> None:
        self._comparison = comparison
        self._ours = lru_cache(maxsize=1)(_our_slopes)  # A drawn link is judged, and then added.

    def is_wrong(self, reply: Reply) -> bool:
        if isinstance(reply, Failure):
            return True
        [claim] = reply.claims
        return any(findings(claim, self._ours(claim.link), self._comparison.declared))

    def add(self, reply: Reply) -> None:
        if isinstance(reply, Failure):
            self._comparison.failures.append(reply)
            return
        [claim] = reply.claims
        self._comparison.add(claim, self._ours(claim.link))
        printed = self._comparison.printed
        printed.passed_over += reply.passed_over
        printed.suspect += reply.suspect
        printed.with_pairs += reply.with_pairs
        printed.unread |= reply.unread


def _our_slopes(link: Link) -> OurSlopes:
    return our_answer(link, engines_for(link, None))


def _search(ask: Ask, judge: _Judge, draws: Draws, known: frozenset[Link]) -> None:
    """Add the replies for drawn links. In place of a wrong one, add the one that it shrinks to."""
    # hypothesis is slow to import, and only a search needs it.
    from oracle.search import Search
    from oracle.strategies import links

    search = Search(partial(links, draws.max_crossings), draws.number, draws.seed, table_order)
    wrong = _first_wrong(ask(search.drawn(known.__contains__)), judge, draws)
    if wrong is None:
        return
    found = wrong.link if isinstance(wrong, Failure) else wrong.claims[0].link
    replies = {found: wrong}

    def fails(link: Link) -> bool:
        [reply] = ask([link])
        replies[link] = reply
        return judge.is_wrong(reply)

    least = search.shrunk(found, fails)
    draws.shrunk = found, least
    judge.add(replies[least])


def _first_wrong(replies: Replies, judge: _Judge, draws: Draws) -> Reply | None:
    """Add replies until one is wrong, and return that one."""
    title = f"checking links drawn with seed {draws.seed}"
    with closing(replies), Progress(title, draws.number) as progress:
        for reply in progress.counting(replies):
            draws.tried += 1
            if judge.is_wrong(reply):
                return reply
            judge.add(reply)
    return None
