"""One ordered map, and who does its work: this process, others here, or a Dask cluster.

A task goes to another process as bytes, and its reply comes back as bytes.
"""

import hashlib
import os
import pickle
import sys
import traceback
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from contextlib import AbstractContextManager, nullcontext, suppress
from functools import cache, partial
from importlib.util import find_spec
from itertools import combinations, islice, product
from pathlib import Path
from typing import Any, TypeVar

from oracle.engines.engine import ENGINES
from oracle.errors import InputError, caller, calling, past_limit
from oracle.links.numbers import ANY_DIGITS, as_integer
from oracle.version import VERSION

A = TypeVar("A")
T = TypeVar("T")

LOOK_AHEAD = 4
"""Batches in hand for each worker, so that one slow batch does not leave the others idle."""

MOST_JOBS = 60
"""The limit, unless there are more cores. A slip of the hand must not exhaust the memory."""

_ROOT = Path("/")


class Pool:
    """No workers: a task runs when its result is asked for. The subclasses have workers."""

    size = 1
    """How many tasks can run at once."""

    def submit(self, task: Callable[[], T]) -> Callable[[], T]:
        """Hand over a task. What comes back waits for it, and returns or raises as it does."""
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
    tasks: int, *, long: bool, jobs: int | None, scheduler: str | None = None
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
        return nullcontext(Pool())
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


def packed(task: Callable[[], object]) -> bytes:
    return pickle.dumps((task, caller()))


def perform(task: bytes) -> bytes:
    """Run a packed task in a worker. The reply holds its result or its error."""
    with ANY_DIGITS:
        try:
            work, who = pickle.loads(task)
            with calling(**who._asdict()):
                return pickle.dumps((work(), None))
        except Exception as error:
            # Pickling drops the traceback.
            error.add_note(f"In a worker:\n{traceback.format_exc()}")
            return pickle.dumps((None, error))


def perform_as(version: str, task: bytes) -> bytes:
    """`perform`, but ImportError in a worker of any other version."""
    # Modules are loaded as they are needed, so an upgrade under a live worker mixes two versions.
    if installed_version() != running_version():
        raise ImportError("its linkslopes has changed since it started")
    if running_version() != version:
        raise ImportError(f"it has linkslopes {running_version()}")
    return perform(task)


def result_of(reply: bytes) -> Any:
    result, error = pickle.loads(reply)
    if error is not None:
        raise error
    return result


def installed_version() -> str:
    """The release number, and a digest of the source on the disk, which tells an edited engine."""
    digest = hashlib.sha256()
    for package in (*ENGINES, "oracle"):
        # It is not imported, because an engine that cannot load is for the checks to report.
        spec = find_spec(package)
        for folder in (spec and spec.submodule_search_locations) or ():
            # The published tables are text.
            files = [*Path(folder).rglob("[!.]*.py"), *Path(folder).rglob("[!.]*.txt")]
            for name in sorted(file.relative_to(folder).as_posix() for file in files):
                text = Path(folder, name).read_bytes().replace(b"\r\n", b"\n")
                digest.update(f"{package}/{name} {len(text)}\n".encode() + text)
    return f"{VERSION}+{digest.hexdigest()[:16]}"


running_version = cache(installed_version)
"""The version as this process first found it."""
