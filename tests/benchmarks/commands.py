"""The commands' processor time, on large links and on the census.

Run `python -m tests.benchmarks.commands` on a POSIX machine.
"""

import argparse
import json
import sys
import tempfile
import time
import timeit
from functools import partial
from itertools import product
from pathlib import Path

from tests.benchmarks.measuring import (
    Result,
    Run,
    conclude,
    describe_machine,
    ratio_in_turns,
    run,
    run_once,
)

CAP = 1_950_000 * 1024  # As `ulimit -v 1950000`.

# A has the most paths for its crossings, and B many more families.
LINKS = {
    "A, 200": [2, *[1] * 196, 2],
    "A, 299": [2, *[1] * 295, 2],
    "B, 216": [3, *[4, 2, 1] * 30, 3],
    "B, 300": [3, *[4, 2, 1] * 42, 3],
}
UNIT = "show --format json"
MOST_UNITS = {"fill 1/3": 2, "show --at 1/2,3": 1.5, "show --all": 4, "check": 6}
# On A, the first pair has about as many families as any two finite slopes do.
SURFACES = [f"surfaces {at}--format json" for at in ("--at 2,4 ", "--at 0,inf ", "")]
EXCEPTIONAL = "exceptional --format json"
# The first needs only the families. The second is a slope pair of two x's, so it needs three lists
# of surfaces.
CLOSED = {"fill 1/3 5/7 --format json": 2, "fill 2 4 --format json": 4}
TWISTED = [3, 10**30 + 1, 1, 2, 10**30, 5, 2 * 10**30 + 1, 1, 2]
# The last has the most cases of any three terms.
PATTERNS = ["[2a,2b,2c]", "[2a,-2b,2c]", "[a,b,c]", "[a,b,c]^-"]
MOST_DUMPS = {"export --crossings 16": 70, "verify --crossings 12": 100}


def on_link(command, terms, **options):
    name, *flags = command.split()
    return run(name, str(terms).replace(" ", ""), *flags, cap=CAP, **options)


def at_most(most, name, work, unit, repeats):
    return Result(name, ratio_in_turns(name, work, unit, repeats), "<=", most)


def large_link(name, folder, repeats):
    print(f"\n{name} crossings")
    terms, text = LINKS[name], folder / "show.txt"
    on_link("show", terms, output=text)
    unit = partial(on_link, UNIT, terms)
    commands = {command: partial(on_link, command, terms) for command in MOST_UNITS}
    commands["check"] = partial(run, "check", text, "--jobs", 1, cap=CAP)
    for command, most in MOST_UNITS.items():
        yield at_most(most, f"{name}: {command} / {UNIT}", commands[command], unit, repeats)
    on_the_largest = dict.fromkeys(SURFACES, 2) | {EXCEPTIONAL: 1} | CLOSED
    for command, most in on_the_largest.items() if name in ("A, 299", "B, 300") else ():
        work = partial(on_link, command, terms)
        yield at_most(most, f"{name}: {command}", work, unit, repeats)


def norms(repeats):
    print("\nThe norm, beside a command that only starts")
    for name, terms in ("A, 299", LINKS["A, 299"]), ("twists of 10^30", TWISTED):
        work, unit = partial(on_link, "norm --class 2,1", terms), partial(run, "--version")
        yield at_most(1.5, f"{name}: norm / --version", work, unit, 3 * repeats)


def three_letters(repeats):
    print("\nFormulas in three letters, beside one small link")
    unit = partial(run, "show", "3/8")
    for pattern, flags in product(PATTERNS, ([], ["--norm", "--exceptional"])):
        words = "formulas", pattern, *flags
        yield at_most(30, f"{' '.join(words)} / show", partial(run, *words), unit, repeats)


def the_rest_finish():
    print("\nB, 300 crossings: the other commands, under the same cap on memory")
    for command in "verify", "explain":
        run_once(command, partial(on_link, command, LINKS["B, 300"]))


def dumping(records):
    """`json.dumps` of each record. It is brief, so it is repeated."""
    spent = timeit.timeit(
        lambda: list(map(json.dumps, records)), timer=time.process_time, number=20
    )
    return Run(spent / 20, spent / 20, 0)


def census(folder, repeats):
    print("\nThe census, with one job")
    file = folder / "links.jsonl"
    run("export", "--crossings", 16, "--output", file)
    unit = partial(dumping, list(map(json.loads, file.read_text("ascii").splitlines())))
    for command, most in MOST_DUMPS.items():
        flags = ["--output", file, "--force"] if command.startswith("export") else []
        work = partial(run, *command.split(), *flags, "--jobs", 1)
        yield at_most(most, f"{command} / json.dumps", work, unit, repeats)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--repeats", type=int, default=5, help="runs of each command")
    repeats = parser.parse_args().repeats
    describe_machine()
    with tempfile.TemporaryDirectory() as name:
        results = list(census(Path(name), repeats))
        for link in LINKS:
            results += large_link(link, Path(name), repeats)
    results += norms(repeats)
    results += three_letters(repeats)
    the_rest_finish()
    return conclude(results)


if __name__ == "__main__":
    sys.exit(main())
