"""How `export` and `verify` scale: `python -m tests.benchmarks.scale`, on a quiet POSIX machine."""

import sys
import tempfile
from functools import partial
from pathlib import Path

from tests.benchmarks.measuring import (
    Result,
    conclude,
    describe_machine,
    ratio_in_turns,
    run,
    run_once,
)

MOST_GROWTH = 1.5
LEAST_SPEEDUP = 1.7
REPEATS = 5


def scaling(command, small, large, *flags):
    """The speed-up on two cores, and the growth of memory from a small census to a large one."""
    print(f"\n{command}")

    def work(crossings, jobs):
        return partial(run, command, "--crossings", crossings, "--jobs", jobs, *flags)

    def peak(crossings, jobs):
        return run_once(f"--crossings {crossings} --jobs {jobs}", work(crossings, jobs)).megabytes

    name = f"{command}: one core / two, at {large}"
    speedup = ratio_in_turns(name, work(large, 1), work(large, 2), REPEATS, clock="seconds")
    yield Result(name, speedup, ">=", LEAST_SPEEDUP)
    for jobs in 1, 2:
        name = f"{command}: memory at {large} / at {small}, --jobs {jobs}"
        yield Result(name, peak(large, jobs) / peak(small, jobs), "<=", MOST_GROWTH)


def main():
    describe_machine()
    with tempfile.TemporaryDirectory() as folder:
        output = ["--output", Path(folder, "links.jsonl.gz"), "--force"]
        return conclude([*scaling("export", 17, 20, *output), *scaling("verify", 11, 14)])


if __name__ == "__main__":
    sys.exit(main())
