"""Each tricky case is right, and catches a program that makes the mistake it names."""

import json
from importlib.resources import files
from itertools import islice

import jsonschema
import pytest

import improved
import oracle
from oracle import Link
from oracle.regression import TRICKY_FILE
from oracle.slopes.families import Families, reframed, theorem_2_family, theorem_6_family

CASES = {case.name: case for case in oracle.tricky_cases()}


def right(p, q):
    return Families(*improved.boundary_slopes(p, q))


def framed_by(p, q, l):
    return Families.of(reframed(family, l - improved.framing(p, q)) for family in right(p, q).all)


def from_paths(p, q, paths):
    found = (theorem_2_family(improved.m_dt(path)) for path in paths)
    return Families.of([*(reframed(f, improved.framing(p, q)) for f in found), *right(p, q)[1]])


def with_every_d1_path(p, q):
    found = (theorem_6_family(improved.m_d1(path)) for path in improved.minimal_paths_d1(p, q))
    return Families.of([*(reframed(f, improved.framing(p, q)) for f in found), *right(p, q)[0]])


def by_least_fraction(p, q):
    inverse = pow(p, -1, q)
    row = right(min(p, q - p, inverse, q - inverse), q)
    return row.mirror if 2 * p > q else row


def without_traded(p, q):
    row = right(p, q).all
    return Families.of(f for f in row if len(f) == 2 or f <= f[::-1] or f[::-1] not in row)


MISTAKES = {
    "hopf": lambda p, q: framed_by(p, q, -sum((-1) ** (2 * j * p // q) for j in range(q // 2))),
    "torus": with_every_d1_path,
    "handedness": lambda p, q: right(q - p, q),
    "mirror": lambda p, q: right(min(p, q - p), q),
    "q-0-mod-4": lambda p, q: framed_by(p, q, 0),
    "q-2-mod-4": lambda p, q: framed_by(p, q, 0) if q % 4 else right(p, q),
    "inverse": by_least_fraction,
    "traded-pair": without_traded,
    "many-paths": lambda p, q: from_paths(p, q, islice(improved.minimal_paths_dt(p, q), 2000)),
    "long-twist": lambda p, q: from_paths(
        p, q, (path for path in improved.minimal_paths_dt(p, q) if len(path) < 1000)
    ),
    "large-fraction": lambda p, q: right(p % 2**64, q % 2**64),
}


@pytest.mark.parametrize("name", CASES)
def test_both_engines_give_the_case(name):
    assert oracle.boundary_slopes(CASES[name].link).families == CASES[name].families


@pytest.mark.parametrize("name", CASES)
def test_the_case_catches_its_mistake(name):
    with pytest.raises(oracle.DiscrepancyError):
        oracle.check_function(MISTAKES[name], [CASES[name].link])


@pytest.mark.parametrize(
    "name", sorted(CASES.keys() - {"hopf", "torus", "q-0-mod-4", "handedness"})
)
def test_the_mistake_would_pass_a_test_on_the_whitehead_link_alone(name):
    assert MISTAKES[name](3, 8) == oracle.published_rows()[Link(3, 8)].families


def test_the_cases_are_records(linkslopes):
    schema = json.loads(files("oracle").joinpath("schemas/record.json").read_text("utf-8"))
    for line in TRICKY_FILE.read_text("utf-8").splitlines():
        jsonschema.validate(json.loads(line), schema)
    assert linkslopes("check", TRICKY_FILE).status == 0
