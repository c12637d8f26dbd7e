"""A program written against any release keeps working."""

import enum
import json
import re
from importlib import import_module

import pytest

import oracle
from tests.released.record import PRINTING, RELEASES, described


def recorded(release, name):
    return json.loads((release / name).read_text("utf-8"))


def in_each_release(entries):
    """Parametrize a test by each entry of each release, and what was recorded for it."""
    cases = [
        pytest.param(entry, was, id=f"{release.name}-{entry}")
        for release in RELEASES
        for entry, was in entries(release).items()
    ]
    return pytest.mark.parametrize(("entry", "was"), cases)


@in_each_release(lambda release: recorded(release, "names.json"))
def test_a_public_name_keeps_its_arguments_and_attributes(entry, was):
    module, name = entry.split(":")
    assert name in import_module(module).__all__
    thing = getattr(import_module(module), name)
    now = described(thing)
    assert set(was["attributes"]) <= set(now["attributes"])
    if isinstance(thing, enum.EnumType):  # Its arguments are Python's, and vary with the version.
        return
    positional = [name for name, kind, _ in was["parameters"] if kind != "KEYWORD_ONLY"]
    by_position = [name for name, kind, _ in now["parameters"] if kind == "POSITIONAL_OR_KEYWORD"]
    assert by_position[: len(positional)] == positional
    assert {p[0] for p in was["parameters"]} <= {p[0] for p in now["parameters"]}
    assert required(now) <= required(was)


def required(description):
    return {name for name, _, needed in description["parameters"] if needed}


@in_each_release(lambda release: recorded(release, "commands.json")["flags"])
def test_a_command_keeps_its_flags(entry, was, capsys):
    from oracle.cli import main

    try:
        status = main([entry, "--help"])
    except SystemExit as stop:
        status = stop.code
    assert status == 0
    assert set(was) <= set(re.findall(r"--[\w-]+", capsys.readouterr().out))


def test_the_checks_keep_their_names():
    released = {name for each in RELEASES for name in recorded(each, "commands.json")["checks"]}
    assert released <= set(oracle.verify("3/8", only="published"))


def holds(now, was):
    """Equality, except that an object may have gained keys."""
    if isinstance(was, dict):
        return all(key in now and holds(now[key], value) for key, value in was.items())
    if isinstance(was, list):
        return len(now) == len(was) and all(map(holds, now, was))
    return now == was


def printed_json(release):
    names = {file.name for file in release.glob("*.json")}
    return {words: recorded(release, name) for name, words in PRINTING.items() if name in names}


@in_each_release(printed_json)
def test_json_keeps_every_key_and_value(entry, was, linkslopes):
    now = json.loads(linkslopes(*entry.split()).out)
    for key in "names", "mirror_names":  # A link may gain names.
        assert set(was.pop(key, ())) <= set(now.get(key, ()))
    for key in {"reason", "pairs_note", "statement"} & was.keys():  # These words may change.
        assert type(now[key]) is type(was.pop(key))
    assert holds(now, was)
