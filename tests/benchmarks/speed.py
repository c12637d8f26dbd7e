"""The engines' speed and memory, as ratios from one run: `python -m tests.benchmarks.speed`.

Run it on a quiet POSIX machine. Each time is the best of several, except those of the listings.
"""

import json
import os
import subprocess
import sys
import timeit

import improved
import lash
from oracle.links.census import census
from oracle.links.link import fraction_of
from tests.benchmarks.measuring import Result, conclude, describe_machine

ENGINES = (lash, improved)

_ONE_LINK = """
import importlib, json, resource, sys, time
engine, p, q = importlib.import_module(sys.argv[1]), int(sys.argv[2]), int(sys.argv[3])
start = time.perf_counter()
slopes = engine.boundary_slopes(p, q)
seconds, peak = time.perf_counter() - start, resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
peak *= 1 if sys.platform == "darwin" else 1024
print(seconds, peak, sum(map(len, slopes)), len(json.dumps(slopes)))
"""


def hard_case(crossings):
    return fraction_of([2, *[1] * (crossings - 4), 2])


def seconds(work, repeat=1):
    # timeit would switch off the garbage collector, which users have on.
    return min(timeit.repeat(work, setup="import gc; gc.enable()", number=1, repeat=repeat))


def process(*words):
    # pip compiles what it installs, so a checkout must be allowed its bytecode too.
    env = os.environ | {"PYTHONDONTWRITEBYTECODE": ""}
    command = [sys.executable, *words]
    return seconds(lambda: subprocess.run(command, env=env, capture_output=True, check=True), 15)


def growth():
    """Time and peak memory beside the size of the answer, each in a process of its own."""
    print("\ncrossings   families  JSON MB  engine    seconds  peak MB")
    for crossings in 50, 101, 200, 299:
        for engine in ENGINES:
            words = [
                sys.executable,
                "-c",
                _ONE_LINK,
                engine.__name__,
                *map(str, hard_case(crossings)),
            ]
            time, peak, families, size = map(float, subprocess.check_output(words).split())
            print(
                f"{crossings:9} {families:10,.0f} {size / 1e6:8.2f}  {engine.__name__:8}"
                f"{time:9.3f} {peak / 1e6:8.0f}"
            )
            if crossings == 299:
                yield f"299 crossings: {engine.__name__}, peak GB", peak / 1e9, "<=", 2


def ratios():
    case = hard_case(41)
    listing = seconds(lambda: improved.listed_slopes(*case))
    sweep = seconds(lambda: improved.boundary_slopes(*case), 20)
    yield "41 crossings: improved, listing / sweep", listing / sweep, ">=", 1000

    case = hard_case(101)
    answer = improved.boundary_slopes(*case)
    writing = seconds(lambda: json.dumps(answer), 20)
    of_lash, of_improved = (seconds(lambda e=e: e.boundary_slopes(*case), 20) for e in ENGINES)
    yield "101 crossings: improved / json.dumps", of_improved / writing, "<=", 20
    yield "101 crossings: lash / improved", of_lash / of_improved, "<=", 10

    links = list(census(16))
    for engine in ENGINES:
        sweep, listing = (
            seconds(lambda f=function: [f(link.p, link.q) for link in links])
            for function in (engine.boundary_slopes, engine.listed_slopes)
        )
        yield f"to 16 crossings: {engine.__name__}, sweep / listing", sweep / listing, "<=", 1

    show, rich = process("-m", "oracle", "show", "3/8"), process("-c", "import rich.table")
    yield "whole process: show 3/8 / import rich.table", show / rich, "<=", 2


def main():
    describe_machine()
    # Memory first: a child's peak starts from that of its parent.
    return conclude([Result(*figure) for figure in (*growth(), *ratios())])


if __name__ == "__main__":
    sys.exit(main())
