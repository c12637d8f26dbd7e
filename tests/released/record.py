"""Record what a release offers and writes: `python tests/released/record.py FOLDER`.

Run it with a checkout of that release on PYTHONPATH, and name the folder after its commit.
"""

import inspect
import json
import os
import re
import subprocess
import sys
from importlib import import_module
from pathlib import Path

MODULES = ["oracle", "oracle.strategies", "lash", "improved"]
RELEASES = [Path(__file__).with_name(commit) for commit in ("be1d396", "b17e010", "773274b")]

WRITING = [
    *(f"export --crossings 6 --output links.{end}" for end in ["jsonl", "jsonl.gz", "csv", "tex"]),
    "verify 3/8 --report passed.json --report passed.html --report passed.xml",
]
PRINTING = {
    "show.txt": "show 3/8 7^2_2 L6a1",
    "show.csv": "show 3/8 7^2_2 --format csv",
    "show.tex": "show 3/8 7^2_2 --format latex",
    "show.json": "show 7^2_2 --format json",
    "all.json": "show 7/16 --all --format json",
    "at.json": "show 3/8 --at -5/2,-7/2 --format json",
    "fill.json": "fill 9/34 1/3 --format json",
    "detect.json": "detect 3/8 --format json",
    "surfaces.json": "surfaces 3/8 --at -6,-1 --format json",
    "spanning.json": "surfaces 3/8 --format json",
    "exceptional.json": "exceptional 3/10 --format json",
    "norm.json": "norm 9/32 --class 1,-1 --format json",
}


def described(thing):
    """A function's parameters, or a class's and its public attributes."""
    try:
        parameters = inspect.signature(thing).parameters.values()
    except (TypeError, ValueError):
        parameters = []
    attributes = [*dir(thing), *getattr(thing, "__annotations__", [])]
    return {
        "parameters": [[p.name, p.kind.name, p.default is p.empty] for p in parameters],
        "attributes": sorted({a for a in attributes if a[0] != "_" and inspect.isclass(thing)}),
    }


def run(words, module="oracle"):
    command = [sys.executable, "-m", module, *words.split()]
    return subprocess.run(command, capture_output=True, text=True).stdout


def main(folder):
    os.chdir(folder)
    run("flipped-d verify 3/8 --only same-m --report failed.json", "tests.faults")
    for words in WRITING:
        run(words)
    # Only the help lists the commands in the same way in every release.
    commands = re.findall(r"^    ([a-z]+)\s", run("--help"), re.MULTILINE)
    for name, words in PRINTING.items():
        if words.split()[0] in commands:
            Path(name).write_text(run(words), "utf-8")
    names = {
        f"{module}:{name}": described(getattr(import_module(module), name))
        for module in MODULES
        for name in import_module(module).__all__
    }
    flags = {c: sorted(set(re.findall(r"--[a-z][a-z-]*\w", run(f"{c} --help")))) for c in commands}
    checks = list(import_module("oracle").verify("3/8"))
    lines = (f"{json.dumps(name)}: {json.dumps(value)}" for name, value in names.items())
    Path("names.json").write_text("{\n" + ",\n".join(lines) + "\n}\n")
    Path("commands.json").write_text(json.dumps({"flags": flags, "checks": checks}) + "\n")


if __name__ == "__main__":
    main(sys.argv[1])
