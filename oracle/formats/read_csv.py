"""One family a row, under a header that names the columns p, q, kind, x, y and z."""

import csv
import re
from collections.abc import Callable
from functools import cache, lru_cache, partial
from itertools import islice
from typing import NamedTuple

from oracle.errors import InputError, quoted
from oracle.formats.cells import link_in, whole_number
from oracle.formats.claims import Claim, on_line
from oracle.formats.decoding import numbered_lines
from oracle.formats.read_table import holds_pair
from oracle.links.link import Link
from oracle.slopes.families import Family

_COLUMNS = ("p", "q", "link", "crossings", "kind", "x", "y", "z")
_HEADER = "p,q,kind,x,y,z"
_DELIMITERS = ",;\t|"
_LINES_SEARCHED = 100
_ROW = re.compile(r'(?:^|[,;\t|])[ "]*[ts][ "]*[,;\t|][ "]*[+-]?[0-9]', re.IGNORECASE)
_GROUPED = re.compile(r"[+-]?[1-9][0-9]{0,2}[.,][0-9]{3}")


class _Header(NamedTuple):
    delimiter: str
    names: list[str]


def is_csv(text: str) -> bool:
    lines = islice(numbered_lines(text), _LINES_SEARCHED)
    return any(_header(row) or (_ROW.search(row) and "(" not in row) for _, row in lines)


def csv_claims(text: str, *, limit: bool) -> list[Claim]:
    """One claim for each link, wherever its rows are."""
    claims: dict[Link, Claim] = {}
    link_of = cache(partial(link_in, limit=limit))
    header = None
    for line, row in numbered_lines(text):
        try:
            # A row that starts with a spreadsheet's #REF! is no comment.
            if row.lstrip().startswith("#") and not _ROW.search(row):
                continue
            if found := _header(row):  # Files that were joined have several.
                header = _complete(found)
            elif header:
                if cells := _cells(row, header):
                    link = _link(cells, link_of)
                    _add(
                        claims.get(link) or claims.setdefault(link, Claim(link, line)), cells, line
                    )
            elif _ROW.search(row) or holds_pair(row):
                raise InputError(f"{quoted(row)} has no header above it, such as {_HEADER}")
        except InputError as error:
            raise on_line(line, error) from error
    return list(claims.values())


def _header(row: str) -> _Header | None:
    if "x" not in row and "X" not in row:
        return None
    for delimiter in _DELIMITERS:
        names = [name.strip(" \t\"'").lower() for name in row.split(delimiter)]
        names = ["link" if name == "p/q" else name for name in names]
        if len(set(names).intersection(_COLUMNS)) >= 4:
            return _Header(delimiter, names)
    return None


def _complete(header: _Header) -> _Header:
    names = header.names
    for name in _COLUMNS:
        if names.count(name) > 1:
            raise InputError(f"the header has two columns named {name}")
    for name in ("kind", "x", "y", "z", *(() if "link" in names else ("p", "q"))):
        if name not in names:
            raise InputError(f"the header has no column {name}; it should be {_HEADER}")
    return header


def _cells(row: str, header: _Header) -> dict[str, str]:
    """The cells that are not empty, by column."""
    # Each line is parsed alone, so that a stray quote cannot swallow the rows after it.
    try:
        cells = next(
            csv.reader(
                [row.rstrip()], delimiter=header.delimiter, skipinitialspace=True, strict=True
            )
        )
    except csv.Error as error:
        raise InputError(f"{quoted(row)} is not a whole row of CSV: {error}") from error
    named = {}
    for position, cell in enumerate(map(str.strip, cells)):
        if cell:
            if position >= len(header.names):
                raise InputError(f"{quoted(row)} has more cells than the header")
            named[header.names[position]] = cell
    return named


def _link(cells: dict[str, str], link_of: Callable[[str], Link]) -> Link:
    if "link" in cells and "p" not in cells and "q" not in cells:
        return link_of(cells["link"])
    link = link_of(f"{_number(cells, 'p')}/{_number(cells, 'q')}")
    # Beside p and q, the column may hold a name instead, which does not fix a mirror image.
    if cells.get("link", "").count("/") == 1 and link_of(cells["link"]) != link:
        raise InputError(f"p and q give {link.label}, but the link is {quoted(cells['link'])}")
    return link


def _add(claim: Claim, cells: dict[str, str], line: int) -> None:
    claim.families.setdefault(_family(cells), line)
    if "crossings" in cells:
        claim.crossings.setdefault(_number(cells, "crossings"), line)


def _family(cells: dict[str, str]) -> Family:
    kind = cells.get("kind", "")
    if kind.lower() not in ("t", "s"):
        raise InputError(f"the kind must be t or s, not {quoted(kind)}")
    x, y = _number(cells, "x"), _number(cells, "y")
    if kind.lower() == "t":
        return (x, y, _number(cells, "z"))
    if cells.get("z", "").lower() not in ("", "-", "na", "n/a", "nan", "null", "none"):
        raise InputError(f"an s-family has no z, but this one has {quoted(cells['z'])}")
    return (x, y)


def _number(cells: dict[str, str], column: str) -> int:
    if column not in cells:
        raise InputError(f"column {column} is empty")
    try:
        return _local_number(cells[column])
    except InputError as error:
        raise InputError(f"in column {column}, {error}") from error


@lru_cache(maxsize=4096)
def _local_number(cell: str) -> int:
    """A spreadsheet's number, which may have a decimal comma."""
    if _GROUPED.fullmatch(cell):
        raise InputError(f"{quoted(cell)} may be a decimal or thousands; write only its digits")
    return whole_number(re.sub(r",(?=0+$)", ".", cell, count=1))
