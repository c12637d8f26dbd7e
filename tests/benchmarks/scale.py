"""How `export` and `verify` scale: `python -m tests.benchmarks.scale`, on a quiet POSIX machine.

Every figure comes from the real command, run in processes of its own. Each is the best time, and
the worst memory, of a few runs.
"""

import argparse
import os
import platform
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import NamedTuple

MOST_GROWTH = 1.5
LEAST_SPEEDUP = 1.7
REPEATS = 3
FAR = 24
SAMPLE = 400

# In a process of its own, because a child's peak memory starts from that of its parent.
_SAMPLING = """
import random, sys, time
from oracle.export.entry import entry_of
from oracle.links.census import links_with
size, *numbers = map(int, sys.argv[1:])
for crossings in numbers:
    links = list(links_with(crossings))
    sample = random.Random(crossings).sample(links, min(size, len(links)))
    start = time.process_time()
    length = sum(len(entry_of("json", link).text) for link in sample)
    share = len(links) / max(len(sample), 1)
    print(len(links), (time.process_time() - start) * share, length * share)
"""


class Run(NamedTuple):
    seconds: float
    megabytes: float
    """The peak resident memory of the largest process."""


def run(command, crossings, jobs):
    with tempfile.TemporaryDirectory() as folder, tempfile.TemporaryFile("w+") as log:
        words = [command, "--crossings", str(crossings), "--jobs", str(jobs)]
        output = ["--output", str(Path(folder, "a.jsonl.gz"))] if command == "export" else []
        start = time.perf_counter()
        process = subprocess.Popen(
            [sys.executable, "-m", "oracle", *words, *output], stdout=log, stderr=log
        )
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
        process.returncode = os.waitstatus_to_exitcode(status)
        if process.returncode:
            log.seek(0)
            sys.exit(f"{log.read()}linkslopes {' '.join(words)} failed")
    megabytes = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024) / 10**6
    print(f"  {' '.join(words):34}{seconds:8.1f} s{megabytes:7.1f} MB", flush=True)
    return Run(seconds, megabytes)


def measure(command, sizes):
    """A Run for each size and number of jobs. They take turns, since a machine's speed drifts."""
    print(f"\n{command}")
    cases = [(n, jobs) for n in sizes for jobs in (1, 2)]
    rounds = [[run(command, *case) for case in cases] for _ in range(REPEATS)]
    return {
        case: Run(min(r.seconds for r in runs), max(r.megabytes for r in runs))
        for case, *runs in zip(cases, *rounds, strict=True)
    }


def ratios(runs, small, large):
    """Print the ratios for one command, and say whether all meet their targets."""
    speedup = runs[large, 1].seconds / runs[large, 2].seconds
    lines = [(f"two cores over one, at {large}", speedup, speedup >= LEAST_SPEEDUP)]
    for jobs in 1, 2:
        growth = runs[large, jobs].megabytes / runs[small, jobs].megabytes
        lines.append(
            (f"memory, {large} over {small}, --jobs {jobs}", growth, growth <= MOST_GROWTH)
        )
    for what, ratio, met in lines:
        print(f"  {what:34}{ratio:8.2f}   {'met' if met else 'MISSED'}")
    return all(met for _, _, met in lines)


def estimate(runs, measured):
    """Scale the longest export by the work in a random sample of each crossing number."""
    numbers = [str(n) for n in (SAMPLE, *range(2, FAR + 1))]
    lines = subprocess.check_output([sys.executable, "-c", _SAMPLING, *numbers], text=True)
    rows = [map(float, line.split()) for line in lines.splitlines()]
    links, work, length = zip(*rows, strict=True)
    factor = sum(work) / sum(work[: measured - 1])
    print(f"\nexport to {FAR} crossings, estimated from {SAMPLE} links of each crossing number")
    print(f"  {sum(links):,.0f} links, {sum(length) / 10**9:.1f} GB of JSON Lines uncompressed")
    for jobs in 1, 2:
        print(f"  --jobs {jobs}: {runs[measured, jobs].seconds * factor / 60:.0f} minutes")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    for command, sizes in ("export", (17, 20)), ("verify", (11, 14)):
        parser.add_argument(
            f"--{command}",
            type=int,
            nargs=2,
            default=sizes,
            metavar=("SMALL", "LARGE"),
            help="the crossing numbers to compare; by default {} and {}".format(*sizes),
        )
    args = parser.parse_args()
    print(f"Python {platform.python_version()}, {platform.machine()}, {os.cpu_count()} cores")
    print(f"Load at the start: {os.getloadavg()[0]:.1f}")
    print(f"Targets: memory at most {MOST_GROWTH}, two cores at least {LEAST_SPEEDUP}")
    exports = measure("export", args.export)
    met = [ratios(exports, *args.export), ratios(measure("verify", args.verify), *args.verify)]
    estimate(exports, args.export[1])
    return 0 if all(met) else 1


if __name__ == "__main__":
    sys.exit(main())
