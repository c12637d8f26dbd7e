"""`--jobs` and `--scheduler`, for the commands that can share out their work."""

import argparse
from contextlib import AbstractContextManager, nullcontext

from oracle.cli import options
from oracle.errors import LIFT, LimitError
from oracle.workers.cores import usable_cores
from oracle.workers.pool import InProcess, Pool

MOST_JOBS = 60
"""Or one for each core, if that is more. A slip of the hand must not exhaust the memory."""


def add_workers(parser: argparse.ArgumentParser) -> None:
    choice = parser.add_mutually_exclusive_group()
    choice.add_argument(
        "--jobs",
        type=options.at_least(1),
        metavar="N",
        help="work in N processes; by default one for each core, if the work is long",
    )
    choice.add_argument(
        "--scheduler",
        type=_address,
        metavar="ADDRESS",
        help="work on the Dask cluster whose scheduler is at ADDRESS, such as tcp://HOST:8786",
    )


def chosen_pool(args: argparse.Namespace, links: int, long: bool) -> AbstractContextManager[Pool]:
    """The workers that the flags ask for. Short work is over before processes have started."""
    # The imports are here so that short work does not wait for them either.
    if args.scheduler:
        from oracle.workers.cluster import cluster_pool

        return cluster_pool(args.scheduler)
    jobs, most = args.jobs or (usable_cores() if long else 1), max(MOST_JOBS, usable_cores())
    if args.limit and jobs > most:
        raise LimitError(f"--jobs is limited to {most} on this machine; {LIFT}")
    if min(jobs, links) <= 1:
        return nullcontext(InProcess())
    from oracle.workers.local import local_pool

    return local_pool(min(jobs, links))


def _address(text: str) -> str:
    if not text.strip():  # As from a shell variable that was never set.
        raise argparse.ArgumentTypeError("the address is empty")
    return text.strip()
