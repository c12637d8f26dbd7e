"""What an export is asked for."""

from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from oracle.errors import InputError, quoted
from oracle.links.census import census
from oracle.links.link import Link

SUFFIXES = {".jsonl": "json", ".json": "json", ".csv": "csv", ".tex": "latex"}


class Request(NamedTuple):
    """All that the bytes of a file depend on."""

    crossings: int
    format: str
    compressed: bool

    def links(self) -> Iterator[Link]:
        return census(self.crossings, limit=False)


def request_for(
    file: Path, crossings: int, format: str | None = None, *, limit: bool = True
) -> Request:
    """The file's name says whether to compress and, unless it is given, the format."""
    census(crossings, limit=limit)  # Refuses a number out of range, and enumerates nothing yet.
    name = file.name.lower()
    format = format or SUFFIXES.get(Path(name.removesuffix(".gz")).suffix)
    if format is None:
        raise InputError(
            f"{quoted(str(file))} names no format: end it in .jsonl, .json, .csv or .tex, "
            "with or without .gz, or give --format"
        )
    return Request(crossings, format, name.endswith(".gz"))
