"""Reading the census and the tricky cases from the files in data/."""

import gzip
import hashlib
import json
from itertools import takewhile
from pathlib import Path
from typing import Any, NamedTuple, SupportsIndex

from oracle.errors import InputError
from oracle.links.link import Link
from oracle.links.notation import read_name
from oracle.links.numbers import as_integer
from oracle.slopes.families import Families
from oracle.wording import quoted

SHIPPED_CROSSINGS = 16

DATA = Path(__file__).with_name("data")
CENSUS_FILE = DATA / "computed-16.jsonl.gz"
CENSUS_MANIFEST = DATA / "computed-16.jsonl.gz.manifest.json"
TRICKY_FILE = DATA / "tricky.jsonl"


class TrickyCase(NamedTuple):
    """A link that exposes one common mistake, with its right answer."""

    name: str
    link: Link
    families: Families
    catches: str


def computed_rows(crossings: SupportsIndex = SHIPPED_CROSSINGS) -> dict[Link, Families]:
    """Return a dict from each link to its families, for every link to so many crossings.

    There is one link for each mirror pair, in the paper's order. The rows are read from a file
    that both engines computed, which goes to 16 crossings.

    >>> computed_rows(5)[Link(3, 8)].s_families
    ((-3, 1),)
    """
    crossings = as_integer(crossings, "crossings")
    if not 2 <= crossings <= SHIPPED_CROSSINGS:
        raise InputError(
            f"the shipped census runs from 2 to {SHIPPED_CROSSINGS} crossings, not to {crossings}; "
            "`linkslopes export` writes a longer one"
        )
    packed = CENSUS_FILE.read_bytes()
    manifest = json.loads(CENSUS_MANIFEST.read_bytes())
    if hashlib.sha256(packed).hexdigest() != manifest["file"]["sha256"]:
        raise InputError(f"{quoted(CENSUS_FILE.name)} is damaged; install linkslopes again")
    records = map(json.loads, gzip.decompress(packed).splitlines())
    wanted = takewhile(lambda record: record["crossings"] <= crossings, records)
    return {_link_of(record): _families_of(record) for record in wanted}


def tricky_cases() -> tuple[TrickyCase, ...]:
    """Return the cases, each with its link, its families and the mistake that it catches.

    Both engines agree on every one.

    >>> case = tricky_cases()[2]
    >>> case.name, str(case.link)
    ('handedness', '3/8')
    """
    records = map(json.loads, TRICKY_FILE.read_bytes().splitlines())
    return tuple(
        TrickyCase(record["name"], _link_of(record), _families_of(record), record["catches"])
        for record in records
    )


def _link_of(record: dict[str, Any]) -> Link:
    return read_name(record["link"]).link


def _families_of(record: dict[str, Any]) -> Families:
    return Families.of(record["t_families"] + record["s_families"])
