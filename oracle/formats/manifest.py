"""The manifest beside an export, which `export` writes and `check` reads.

Its schema is oracle/schemas/manifest.json.
"""

import hashlib
import json
from collections.abc import Iterable
from os.path import lexists, realpath
from pathlib import Path
from typing import Any, NamedTuple

from oracle.errors import InputError
from oracle.formats.claims import placed
from oracle.formats.decoding import read_blocks
from oracle.links.census import census_crossings, census_size
from oracle.version import VERSION
from oracle.wording import quoted

Manifest = dict[str, Any]

FORMAT_VERSION = 1

_METHOD = (
    "Jim Hoste and Patrick D. Shanahan, Computing Boundary Slopes of 2-bridge Links, "
    "arXiv math/0505442"
)


class Wanted(NamedTuple):
    """All that the bytes of an export depend on. Each field is a key of its manifest."""

    crossings: int
    format: str
    compressed: bool

    def is_described_by(self, manifest: Manifest) -> bool:
        return self._asdict().items() <= manifest.items()


class Entry(NamedTuple):
    """A link's bytes in the file, and what the manifest counts."""

    crossings: int
    t_families: int
    s_families: int
    text: bytes


class Totals:
    """The counts and digests of an export, which are kept as it is written."""

    def __init__(self, wanted: Wanted) -> None:
        self._wanted = wanted
        self._size = 0
        self._digest = hashlib.sha256()
        self._t_families = 0
        self._s_families = 0
        crossing_numbers = range(2, wanted.crossings + 1)
        self._links = dict.fromkeys(crossing_numbers, 0)
        self._digests = {crossings: hashlib.sha256() for crossings in crossing_numbers}

    def add_content(self, text: bytes) -> None:
        """Take in the next bytes of the file, before any compression."""
        self._size += len(text)
        self._digest.update(text)

    def count(self, entry: Entry) -> None:
        self._t_families += entry.t_families
        self._s_families += entry.s_families
        self._links[entry.crossings] += 1
        self._digests[entry.crossings].update(entry.text)

    def manifest(self, file: Path, engines: Iterable[str]) -> Manifest:
        """Return the manifest of the finished file, on which these engines agreed."""
        return {
            "format_version": FORMAT_VERSION,
            **self._wanted._asdict(),
            "provenance": {
                "origin": "computed",
                "linkslopes": VERSION,
                "engines": list(engines),
                "cross_checked": True,
                "method": _METHOD,
            },
            "links": sum(self._links.values()),
            "t_families": self._t_families,
            "s_families": self._s_families,
            "file": fingerprint(file),
            "content": {"bytes": self._size, "sha256": self._digest.hexdigest()},
            "by_crossings": [
                {"crossings": n, "links": links, "sha256": self._digests[n].hexdigest()}
                for n, links in self._links.items()
            ],
        }


def fingerprint(file: Path) -> dict[str, int | str]:
    """Return the size and the digest of a file, as a manifest gives them."""
    with file.open("rb") as stream:
        digest = hashlib.file_digest(stream, "sha256")
        return {"bytes": stream.tell(), "sha256": digest.hexdigest()}


def manifest_path(file: Path) -> Path:
    return file.with_name(f"{file.name}.manifest.json")


def manifest_of(file: Path) -> Path | None:
    """Return the manifest beside the file, even if the file has been packed or unpacked since."""
    if not file.name:
        return None
    names = [file, Path(realpath(file))]
    former = file.with_suffix("") if file.suffix == ".gz" else file.with_name(f"{file.name}.gz")
    if not lexists(former):  # Otherwise a manifest of that name is another file's.
        names.append(former)
    return next(filter(lexists, map(manifest_path, names)), None)


def promised_crossings(manifest: Path) -> int:
    """Return the crossing number to which the manifest says that its file holds every link."""
    with placed(f"the manifest {quoted(str(manifest))}"), manifest.open("rb") as stream:
        try:
            stated = json.loads("".join(read_blocks(stream)))
        except (ValueError, RecursionError) as error:
            raise InputError("it is cut short, or is not JSON") from error
        match stated:
            case {"crossings": int(crossings), "links": int(links)}:
                size = census_size(census_crossings(crossings))
                if links != size:
                    raise InputError(f"it counts {links:,} links, but there are {size:,}")
                return crossings
        raise InputError('it does not give "crossings" and "links", as those of `export` do')
