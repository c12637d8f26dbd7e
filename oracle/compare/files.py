"""Somebody else's files, and the links that they ought to hold."""

import json
import sys
from collections.abc import Iterable, Sequence
from contextlib import nullcontext
from os.path import lexists, realpath
from pathlib import Path
from typing import SupportsIndex

from oracle.compare.comparison import Census
from oracle.errors import InputError, quoted
from oracle.formats.claims import Claim, Contents, placed
from oracle.formats.reading import read_blocks, read_contents
from oracle.formats.writing import manifest_path
from oracle.links.link import Link, census, census_crossings, census_size
from oracle.workers.progress import Progress


def read_files(
    files: Sequence[str], crossings: SupportsIndex | None
) -> tuple[dict[str, Contents], list[Census]]:
    """A manifest's links are demanded of its own file, and those to `crossings` of them all."""
    if not files:
        raise InputError("there are no files, so nothing was checked")
    most = None if crossings is None else census_crossings(crossings)
    manifests = {file: _manifest_of(file) for file in files}
    contents: dict[str, Contents] = {}
    censuses = []
    for file, manifest in manifests.items():
        if Path(file) in manifests.values():  # As from `check links.csv*`.
            continue
        promised = _promised_crossings(manifest) if manifest else None
        contents[file] = _read(file)
        if promised:
            missing = _missing(promised, contents[file].claims)
            censuses.append(Census(promised, str(manifest), missing))
    if most:
        claims = (claim for held in contents.values() for claim in held.claims)
        censuses.append(Census(most, None, _missing(most, claims)))
    return contents, censuses


def _read(file: str) -> Contents:
    if not file:  # As from a shell variable that was never set.
        raise InputError("the name of the file is empty")
    is_piped = file == "-"
    name = "standard input" if is_piped else quoted(file)
    if is_piped and sys.stdin is None:
        raise InputError("standard input is closed")
    with (
        placed(name),
        nullcontext(sys.stdin.buffer) if is_piped else Path(file).open("rb") as stream,
        Progress(f"reading {name}"),
    ):
        contents = read_contents(stream)
    for claim in contents.claims:
        claim.file = name
    return contents


def _manifest_of(file: str) -> Path | None:
    """The manifest beside the file, even if the file has been packed or unpacked since."""
    path = Path(file)
    if file == "-" or not path.name:
        return None
    former = path.with_suffix("") if path.suffix == ".gz" else path.with_name(f"{path.name}.gz")
    described = [path, Path(realpath(path)), *([] if lexists(former) else [former])]
    return next(filter(lexists, map(manifest_path, described)), None)


def _promised_crossings(manifest: Path) -> int:
    """The crossing number to which the manifest says that its file holds every link."""
    with placed(f"the manifest {quoted(str(manifest))}"), manifest.open("rb") as stream:
        try:
            stated = json.loads("".join(read_blocks(stream)))
        except (ValueError, RecursionError) as error:
            raise InputError("it is cut short, or is not JSON") from error
        match stated:
            case {"crossings": int(crossings), "links": int(links)}:
                if links == (size := census_size(census_crossings(crossings))):
                    return crossings
                raise InputError(f"it counts {links:,} links, but there are {size:,}")
        raise InputError('it does not give "crossings" and "links", as those of `export` do')


def _missing(crossings: int, claims: Iterable[Claim]) -> list[Link]:
    """The links of a census that no claim is about, in either hand or under either fraction."""
    with Progress("looking for missing links"):
        given = {claim.link for claim in claims}
        given |= {link.inverse for link in given}
        wanted = census(crossings, limit=False)
        return [link for link in wanted if link not in given and link.mirror not in given]
