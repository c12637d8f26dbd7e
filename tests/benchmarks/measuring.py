"""Running the real command in a process of its own, and holding figures to their targets."""

import os
import platform
import resource
import statistics
import subprocess
import sys
import tempfile
import time
from itertools import pairwise
from operator import attrgetter
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).parents[2]


class Run(NamedTuple):
    seconds: float
    processor: float
    megabytes: float
    """The peak resident memory of the largest process."""


class Result(NamedTuple):
    what: str
    value: float
    sense: str
    target: float

    @property
    def met(self):
        return self.value >= self.target if self.sense == ">=" else self.value <= self.target


def run(*words, output=os.devnull, cap=resource.RLIM_INFINITY):
    """Run `linkslopes WORDS` from this tree, with its address space capped at so many bytes."""
    words = [str(word) for word in words]
    with Path(output).open("w") as out, tempfile.TemporaryFile("w+") as log:
        start = time.perf_counter()
        process = subprocess.Popen(
            [sys.executable, "-m", "oracle", *words],
            cwd=ROOT,
            # pip compiles what it installs, so a source tree must be allowed its bytecode too.
            env=os.environ | {"PYTHONDONTWRITEBYTECODE": ""},
            stdout=out,
            stderr=log,
            preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_AS, (cap, cap)),
        )
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
        process.returncode = os.waitstatus_to_exitcode(status)
        if process.returncode:
            log.seek(0)
            sys.exit(f"{log.read()}linkslopes {' '.join(words)} failed")
    megabytes = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024) / 10**6
    return Run(seconds, usage.ru_utime + usage.ru_stime, megabytes)


def run_once(name, work):
    """Run `work`, and print and return what it took."""
    taken = work()
    print("  {:44}{:7.1f} s{:7.1f} s of processor{:7.0f} MB".format(name, *taken), flush=True)
    return taken


def ratio_in_turns(name, work, unit, repeats, clock="processor"):
    """The median ratio of times, of each run of `work` to the runs of `unit` beside it.

    A virtual machine's speed can change by half within a minute, so distant runs are not compared.
    """
    time_of = attrgetter(clock)
    works, units = [], [time_of(unit())]
    for _ in range(repeats):
        works.append(work())
        units.append(time_of(unit()))
    beside = map(statistics.mean, pairwise(units))
    ratios = [time_of(one) / mean for one, mean in zip(works, beside, strict=True)]
    megabytes = max(one.megabytes for one in works)
    print(f"  {name:52}{min(ratios):6.2f} to {max(ratios):6.2f}{megabytes:7.0f} MB", flush=True)
    return statistics.median(ratios)


def describe_machine():
    print(f"Python {platform.python_version()}, {platform.machine()}, {os.cpu_count()} cores")
    print(f"Load at the start: {os.getloadavg()[0]:.1f}")


def conclude(results):
    """Print each figure beside its target, and return the exit status."""
    print()
    for result in results:
        print("{:56}{:10,.2f}   {} {:<5}".format(*result), "met" if result.met else "MISSED")
    return int(not all(result.met for result in results))
