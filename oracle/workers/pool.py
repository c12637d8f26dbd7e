"""One ordered map, and who does its work: this process, others here, or a Dask cluster."""

import os
import sys
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from contextlib import AbstractContextManager, nullcontext, suppress
from functools import partial
from itertools import combinations, islice, product
from pathlib import Path
from typing import Protocol, TypeVar

from oracle.errors import InputError, past_limit
from oracle.links.numbers import as_integer

A = TypeVar("A")
T = TypeVar("T")

LOOK_AHEAD = 4
"""Batches in hand for each worker, so that one slow batch does not leave the others idle."""


MOST_JOBS = 60
"""Or one for each core, if that is more. A slip of the hand must not exhaust the memory."""

_ROOT = Path("/")


class Pool(Protocol):
    @property
    def size(self) -> int:
        """How many tasks can run at once."""

    def submit(self, task: Callable[[], T]) -> Callable[[], T]:
        """Hand over a task. What comes back waits for it, and returns or raises as it does."""


class InProcess:
    """No workers: a task runs when its result is asked for."""

    size = 1

    def submit(self, task: Callable[[], T]) -> Callable[[], T]:
        return task


def ordered_map(
    pool: Pool, function: Callable[[A], T], items: Iterable[A], batch: int = 1
) -> Iterator[T]:
    """`map(function, items)`, reading only a few batches ahead of the results that are taken.

    Errors come in order too, so the one raised is that of the first item that fails.
    """
    remaining = iter(items)
    waiting: deque[Callable[[], list[T]]] = deque()
    while True:
        while len(waiting) < LOOK_AHEAD * pool.size and (some := list(islice(remaining, batch))):
            waiting.append(pool.submit(partial(_each, function, some)))
        if not waiting:
            return
        yield from waiting.popleft()()


def _each(function: Callable[[A], T], items: list[A]) -> list[T]:
    return [function(item) for item in items]


def chosen_pool(
    tasks: int, *, long: bool, jobs: int | None, scheduler: str | None = None, limit: bool = True
) -> AbstractContextManager[Pool]:
    """The workers for so many tasks. Enter this before any `Progress`, since some systems fork.

    With `jobs=None`, long work gets a process for each usable core. Short work gets none, because
    it is over before they have started.
    """
    # The imports are here so that short work does not wait for them either.
    if scheduler is not None:
        if not isinstance(scheduler, str) or not scheduler.strip():
            raise InputError("a scheduler is given by its address, such as tcp://HOST:8786")
        from oracle.workers.cluster import cluster_pool

        return cluster_pool(scheduler.strip())
    jobs = (usable_cores() if long else 1) if jobs is None else checked_jobs(jobs)
    if min(jobs, tasks) <= 1:
        return nullcontext(InProcess())
    if sys.platform == "win32":  # It cannot wait on more than 63 pipes at once.
        jobs = min(jobs, MOST_JOBS)
    from oracle.workers.local import local_pool

    return local_pool(min(jobs, tasks))


def checked_jobs(jobs: int) -> int:
    if (jobs := as_integer(jobs, "jobs")) < 1:
        raise InputError("the number of jobs must be a whole number from 1 up")
    if jobs > MOST_JOBS and jobs > (most := max(MOST_JOBS, usable_cores())):
        past_limit(f"the number of jobs is limited to {most} on this machine")
    return jobs


def usable_cores() -> int:
    """The machine's cores, less those that an affinity mask or a Linux control group withholds."""
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    lines = ["0::/", "0:cpu:/"]
    with suppress(OSError):
        lines += os.fsdecode((_ROOT / "proc/self/cgroup").read_bytes()).splitlines()
    return min([cores or 1, *(quota for line in lines for quota in _quotas(*line.split(":", 2)))])


def _quotas(_: str, controllers: str, group: str) -> Iterator[int]:
    """The cores, rounded up, that the group and each group above it may use."""
    names = group.split("/")
    # Version 2 has no controllers, since it has one tree for all.
    files = ["cpu.cfs_quota_us", "cpu.cfs_period_us"] if controllers else ["cpu.max"]
    trees = {controllers, "cpu"} if "cpu" in controllers.split(",") else {controllers}
    # A container sees its own group at the root of the tree, so the path may start anywhere.
    for tree, (start, end) in product(trees, combinations(range(len(names) + 1), 2)):
        folder = _ROOT.joinpath("sys/fs/cgroup", tree, *names[start:end])
        with suppress(OSError, ValueError):  # No quota is written "max", or -1.
            quota, period = map(int, b" ".join((folder / f).read_bytes() for f in files).split())
            if quota > 0 and period > 0:
                yield -(-quota // period)
