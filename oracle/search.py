"""The search of `--random`: hypothesis draws the subjects, and shrinks one that fails.

While hypothesis runs, it changes the recursion limit and reseeds `random`, for every thread. Code
that was tried then could fail for that reason alone. So hypothesis has a process of its own, and
the caller tries each subject in the ordinary way, or shares them out among workers.

Hypothesis is slow to import, so import this module only for a search.
"""

from collections.abc import Callable, Hashable, Iterator
from contextlib import suppress
from functools import partial
from itertools import count, filterfalse
from random import Random
from tempfile import TemporaryDirectory
from typing import Any, Generic, TypeVar

from hypothesis import Phase, Verbosity, find, settings
from hypothesis import strategies as st
from hypothesis.configuration import set_hypothesis_home_dir
from hypothesis.errors import NoSuchExample

from oracle.checks.registry import Kind, fingerprint
from oracle.diagrams import D1, DT
from oracle.diagrams.walks import Walk
from oracle.errors import InputError
from oracle.progress import Progress
from oracle.published import link_k
from oracle.strategies import links, matrices, side_paths, walks_d1, walks_dt
from oracle.workers.apart import DiedError, ask_caller, run_apart

T = TypeVar("T", bound=Hashable)
Strategy = Callable[[], st.SearchStrategy[T]]
"""A function that makes a strategy. Unlike the strategy, it can be sent to another process."""

SUBJECTS: dict[Kind, st.SearchStrategy[Hashable]] = {
    Kind.LINK: links(20) | links(60),  # Past about 22 crossings, paths are only sampled.
    Kind.K: st.integers(1, 60).map(link_k),
    Kind.MATRIX: matrices(),
    Kind.SIDE_WALK: side_paths().map(partial(Walk, DT)),
    Kind.WALK: walks_dt().map(partial(Walk, DT)) | walks_d1().map(partial(Walk, D1)),
}
"""What `verify` draws, for each kind of check that has more subjects than its fixed samples."""

ROUND = 250
"""The most examples in one run of hypothesis. A long search is many such rounds."""


def subjects_of(kind: Kind) -> st.SearchStrategy[Hashable]:
    return SUBJECTS[kind]


class Search(Generic[T]):
    """A search among `number` subjects. `size` is a sort key that puts the smallest first."""

    def __init__(
        self, strategy: Strategy[T], number: int, seed: int, size: Callable[[T], Any]
    ) -> None:
        self._strategy, self._number, self._seed, self._size = strategy, number, seed, size
        self._round_of: dict[int, int] = {}
        """For the fingerprint of each subject that was given out, the round that drew it."""

    def drawn(self, is_known: Callable[[T], bool]) -> Iterator[T]:
        """So many different subjects that are not known, or fewer if a whole round finds none.

        Each round gives its smallest first, since those are the quickest to try and to shrink.
        """
        for number in count():
            examples: list[T] = []
            if left := self._number - len(self._round_of):
                self._run(number, examples.append)
            unknown = {fingerprint(each): each for each in filterfalse(is_known, examples)}
            new = [key for key in unknown if key not in self._round_of][:left]
            if not new:
                return
            self._round_of |= dict.fromkeys(new, number)
            yield from sorted(map(unknown.__getitem__, new), key=self._size)

    def shrunk(self, found: T, fails: Callable[[T], bool]) -> T:
        """The smallest failing subject that hypothesis reaches from the first that failed."""
        number = self._round_of[fingerprint(found)]
        # Each subject is tried once, so even a program whose answers vary can be shrunk.
        failed = {found: True}

        def condition(subject: T) -> bool:
            if subject not in failed:
                passed = self._round_of.get(fingerprint(subject), number + 1) <= number
                wanted = not passed and self._size(subject) <= self._size(found)
                failed[subject] = wanted and fails(subject)
            return failed[subject]

        # Hypothesis shrinks only what it has just drawn, so the round is drawn again.
        with Progress("shrinking the case that failed"):
            self._run(number, condition)
        return min(filter(failed.__getitem__, failed), key=self._size)

    def _run(self, number: int, condition: Callable[[T], Any]) -> None:
        """Run the round with this number. Hypothesis shrinks a subject that meets the condition."""
        examples, seed = min(ROUND, 20 + 2 * self._number), f"{self._seed} {number}"
        # Even with no database, hypothesis keeps a cache, by default in the working folder.
        with TemporaryDirectory() as home:
            try:
                run_apart(partial(_find, self._strategy, examples, seed, home), answer=condition)
            except DiedError:
                raise InputError("the process that draws the random cases died") from None


def _find(strategy: Strategy[Any], examples: int, seed: str, home: str) -> None:
    """This runs in the second process, and has the caller judge each subject."""
    ours = settings(
        max_examples=examples,
        phases=[Phase.generate, Phase.shrink],
        verbosity=Verbosity.quiet,
        backend="hypothesis",
        database=None,
        deadline=None,
    )
    set_hypothesis_home_dir(home)
    with suppress(NoSuchExample):
        find(strategy(), ask_caller, settings=ours, random=Random(seed))
