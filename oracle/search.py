"""The search of `--random`: hypothesis draws the subjects, and shrinks one that fails.

The caller tries the subjects, so it can share them out among workers. Hypothesis is slow to import,
so import this module only for a search.
"""

from collections.abc import Callable, Hashable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from contextvars import copy_context
from functools import partial
from itertools import count, filterfalse
from random import Random
from tempfile import TemporaryDirectory
from typing import Any, Generic, TypeVar

from hypothesis import Phase, Verbosity, currently_in_test_context, find, settings
from hypothesis import strategies as st
from hypothesis.configuration import set_hypothesis_home_dir, storage_directory
from hypothesis.errors import NoSuchExample

from oracle.checks.registry import Kind, fingerprint
from oracle.diagrams import D1, DT
from oracle.diagrams.walks import Walk
from oracle.published import link_k
from oracle.strategies import links, matrices, side_paths, walks_d1, walks_dt
from oracle.workers.progress import Progress

T = TypeVar("T", bound=Hashable)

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


class Search(Generic[T]):
    """A search among `number` subjects. `size` is a sort key that puts the smallest first."""

    def __init__(
        self, strategy: st.SearchStrategy[T], number: int, seed: int, size: Callable[[T], Any]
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
        """Run the round with this number, apart from the caller's own settings and files."""
        ours = settings(
            max_examples=min(ROUND, 20 + 2 * self._number),
            phases=[Phase.generate, Phase.shrink],
            verbosity=Verbosity.quiet,
            backend="hypothesis",
            database=None,
            deadline=None,
        )
        run = partial(
            find, self._strategy, condition, settings=ours, random=Random(f"{self._seed} {number}")
        )
        # Even with no database, hypothesis keeps a cache, by default in the working folder.
        home: Any = storage_directory(intent_to_write=False)
        with TemporaryDirectory() as folder, suppress(NoSuchExample):
            set_hypothesis_home_dir(folder)
            try:
                if currently_in_test_context():  # One thread cannot have a run within a run.
                    with ThreadPoolExecutor() as thread:
                        thread.submit(copy_context().run, run).result()
                else:
                    run()
            finally:
                set_hypothesis_home_dir(getattr(home, "path", home))  # Older versions give a path.
