"""A pool of workers, and one ordered map over it."""

from collections import deque
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from typing import TypeVar

from oracle.batches import batches

A = TypeVar("A")
T = TypeVar("T")

LOOK_AHEAD = 4
"""Batches in hand for each worker, so that one slow batch does not leave the others idle."""


class Pool:
    """A pool with no workers, in which a task runs when its result is asked for."""

    size = 1
    """How many tasks can run at once."""

    def submit(self, task: Callable[[], T]) -> Callable[[], T]:
        """Hand over a task. What comes back waits for it, and returns or raises as it does."""
        return task


def ordered_map(
    pool: Pool, function: Callable[[A], T], items: Iterable[A], batch: int = 1
) -> Iterator[T]:
    """Yield what `map` would, reading only a few batches ahead of the results that are taken.

    Errors come in order too, so the one raised is that of the first item that fails.
    """
    waiting: deque[Callable[[], list[T]]] = deque()
    for some in batches(items, batch):
        waiting.append(pool.submit(partial(_each, function, some)))
        while len(waiting) >= LOOK_AHEAD * pool.size:
            oldest = waiting.popleft()
            yield from oldest()
    while waiting:
        oldest = waiting.popleft()
        yield from oldest()


def _each(function: Callable[[A], T], items: list[A]) -> list[T]:
    return [function(item) for item in items]
