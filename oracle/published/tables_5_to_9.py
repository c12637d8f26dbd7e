"""Tables 5–9: the families of the links to 10 crossings, read from their transcription."""

import re
from functools import cache
from pathlib import Path
from typing import NamedTuple

from oracle.links.link import Link
from oracle.slopes.families import Families
from oracle.slopes.reading import parse_family

_FILE = Path(__file__).with_name("tables_5_to_9.txt")

# A row has Rolfsen's name if there is one, p/q, and the families, which may take several lines.
_ROW = re.compile(r"^(\d\^2_\d+)? +(\d+)/(\d+) +((?:\s*\(.*?\))+)", re.MULTILINE)


class Row(NamedTuple):
    table: int
    rolfsen: str | None
    families: Families


@cache
def published_rows() -> dict[Link, Row]:
    """Return the 56 rows of Tables 5–9, in the printed order."""
    text = _FILE.read_text(encoding="ascii")
    _, *parts = re.split(r"^Table (\d):", text, flags=re.MULTILINE)
    rows = {}
    for number, table in zip(parts[::2], parts[1::2], strict=True):
        for name, p, q, pairs in _ROW.findall(table):
            families = Families.of(map(parse_family, re.findall(r"\(.*?\)", pairs)))
            rows[Link(int(p), int(q))] = Row(int(number), name or None, families)
    return rows
