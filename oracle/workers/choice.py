"""Choosing who does the work: this process, others on this machine, or a Dask cluster."""

import sys
from contextlib import AbstractContextManager, nullcontext

from oracle.errors import InputError, past_limit
from oracle.links.numbers import as_integer
from oracle.workers.cores import usable_cores
from oracle.workers.pool import Pool

MOST_JOBS = 60
"""The limit, unless there are more cores. A slip of the hand must not exhaust the memory."""


def chosen_pool(
    tasks: int, *, long: bool, jobs: int | None, scheduler: str | None = None
) -> AbstractContextManager[Pool]:
    """Choose the workers for so many tasks.

    With `jobs=None`, long work gets a process for each usable core. Short work gets none, because
    it is over before they have started. Enter this before any `Progress`, since some systems fork.
    """
    # Each pool is imported only if it is chosen, so that short work starts quickly.
    if scheduler is not None:
        if not isinstance(scheduler, str) or not scheduler.strip():
            raise InputError("a scheduler is given by its address, such as tcp://HOST:8786")
        from oracle.workers.cluster import cluster_pool

        return cluster_pool(scheduler.strip())
    if jobs is not None:
        jobs = checked_jobs(jobs)
    elif long:
        jobs = usable_cores()
    else:
        jobs = 1
    if min(jobs, tasks) <= 1:
        return nullcontext(Pool())
    if sys.platform == "win32":  # It cannot wait on more than 63 pipes at once.
        jobs = min(jobs, MOST_JOBS)
    from oracle.workers.local import local_pool

    return local_pool(min(jobs, tasks))


def checked_jobs(jobs: int) -> int:
    """Return the number of jobs that a caller gave as a plain int, or refuse it."""
    jobs = as_integer(jobs, "jobs")
    if jobs < 1:
        raise InputError("the number of jobs must be a whole number from 1 up")
    most = max(MOST_JOBS, usable_cores())
    if jobs > most:
        past_limit(f"the number of jobs is limited to {most} on this machine")
    return jobs
