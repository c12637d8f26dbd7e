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
