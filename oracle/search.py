"""The search of `--random`: hypothesis draws the subjects, and shrinks one that fails.

While hypothesis runs, it changes the recursion limit and reseeds `random`, for every thread. Code
that was tried then could fail for that reason alone. So hypothesis has a process of its own, and
the caller tries each subject in the ordinary way, or shares them out among workers.

Hypothesis is slow to import, so import this module only for a search.
"""

from collections.abc import Callable, Hashable, Iterator
from contextlib import suppress
from functools import partial
from itertools import count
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
    """Return the strategy for a kind of check. With the kind filled in, this is a `Strategy`."""
    return SUBJECTS[kind]


class Search(Generic[T]):
    """A search among `number` subjects. `size` is a sort key that puts the smallest first."""

    def __init__(
        self, strategy: Strategy[T], number: int, seed: int, size: Callable[[T], Any]
    ) -> None:
        self._strategy = strategy
        self._number = number
        self._seed = seed
        self._size = size
        self._round_of: dict[int, int] = {}
        """For the fingerprint of each subject that was given out, the round that drew it."""

    def drawn(self, is_known: Callable[[T], bool]) -> Iterator[T]:
        """Yield so many different subjects that are not known, or fewer if a round finds none.

        Each round gives its smallest first, since those are the quickest to try and to shrink.
        """
        for round_number in count():
            wanted = self._number - len(self._round_of)
            if wanted == 0:
                return
            new = self._new_subjects(round_number, is_known)[:wanted]
            if not new:
                return
            for subject in new:
                self._round_of[fingerprint(subject)] = round_number
            yield from sorted(new, key=self._size)

    def shrunk(self, found: T, fails: Callable[[T], bool]) -> T:
        """Return the smallest failing subject that hypothesis reaches from the first to fail."""
        round_number = self._round_of[fingerprint(found)]
        # Each subject is tried once, so even a program whose answers vary can be shrunk.
        failed = {found: True}

        def is_worth_trying(subject: T) -> bool:
            drawn_in = self._round_of.get(fingerprint(subject))
            was_given_out = drawn_in is not None and drawn_in <= round_number
            return not was_given_out and self._size(subject) <= self._size(found)

        def condition(subject: T) -> bool:
            if subject not in failed:
                failed[subject] = is_worth_trying(subject) and fails(subject)
            return failed[subject]

        # Hypothesis shrinks only what it has just drawn, so the round is drawn again.
        with Progress("shrinking the case that failed"):
            self._run(round_number, condition)
        return min((subject for subject in failed if failed[subject]), key=self._size)

    def _new_subjects(self, round_number: int, is_known: Callable[[T], bool]) -> list[T]:
        """Draw a round, and return once each subject that is neither known nor given out."""
        examples: list[T] = []
        self._run(round_number, examples.append)  # No subject meets this condition.
        unknown = {fingerprint(subject): subject for subject in examples if not is_known(subject)}
        return [subject for key, subject in unknown.items() if key not in self._round_of]

    def _run(self, round_number: int, condition: Callable[[T], Any]) -> None:
        """Run one round. Hypothesis shrinks the first subject that meets the condition."""
        examples = min(ROUND, 20 + 2 * self._number)  # Some will be repeats, or known.
        seed = f"{self._seed} {round_number}"
        # Even with no database, hypothesis keeps a cache, by default in the working folder.
        with TemporaryDirectory() as home:
            try:
                run_apart(partial(_find, self._strategy, examples, seed, home), answer=condition)
            except DiedError:
                raise InputError("the process that draws the random cases died") from None


def _find(strategy: Strategy[Any], examples: int, seed: str, home: str) -> None:
    """Run hypothesis in the second process, and have the caller judge each subject."""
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
