"""Our three formats, as text. `show` imports this, so what only the disk needs is in `drafts`.

A file in JSON Lines, CSV or LaTeX is a header, one entry for each link, and a footer. An entry
depends on its link alone, so that any worker can write it and the bytes stay the same.
"""

import json
import re
from collections.abc import Callable
from pathlib import Path
from typing import Any, NamedTuple

from oracle.links.link import Link
from oracle.links.names import ROLFSEN
from oracle.slopes.families import Families
from oracle.slopes.writing import written_family

# Its columns have fixed widths, so that one run of LaTeX is enough and nothing leaves the page.
# In the wide ones, F for a fraction and P for a pair, a line may break after any digit.
_LATEX_HEADER = Path(__file__).with_name("header.tex").read_text("ascii")

# In characters. What is wider than its column takes a line of its own.
_WIDEST_FRACTION = 13
_WIDEST_PAIR = 30
# In characters too: about a third of a page. A shorter entry is kept on one page.
_LONGEST_UNBROKEN = 1500

_ROW_END = "\\\\\n"
_UNBREAKABLE_ROW_END = "\\\\*\n"


class Format(NamedTuple):
    header: str
    entry: Callable[[Link, Families], str]
    footer: str


def record(link: Link, families: Families) -> dict[str, Any]:
    """Return the link's JSON record. Its schema is oracle/schemas/record.json."""
    return {"link": str(link), "crossings": link.crossings, **families._asdict()}


def _json_line(link: Link, families: Families) -> str:
    return json.dumps(record(link, families), separators=(",", ":")) + "\n"


def _csv_rows(link: Link, families: Families) -> str:
    start = f"{link.p},{link.q}"
    rows = [f"{start},t,{x},{y},{z}\n" for x, y, z in families.t_families]
    rows += [f"{start},s,{x},{y},\n" for x, y in families.s_families]
    return "".join(rows)


def _latex_rows(link: Link, families: Families) -> str:
    lines = _lines_of_pairs(families)
    if len(str(link)) > _WIDEST_FRACTION:
        first_row = rf"\multicolumn{{6}}{{|F|}}{{${link}$}}"
    else:
        first_line = lines.pop(0)
        first_row = f"{_rolfsen_name(link)}&{link}&{first_line}"
    rows = [first_row, *(f"&&{line}" for line in lines)]
    stays_on_one_page = sum(map(len, lines)) < _LONGEST_UNBROKEN
    between_rows = _UNBREAKABLE_ROW_END if stays_on_one_page else _ROW_END
    return "\\hline\n" + between_rows.join(rows) + _ROW_END


def _lines_of_pairs(families: Families) -> list[str]:
    """Return the four columns of pairs, line by line. If any pair is wide, each has a line."""
    pairs = [written_family(family, over_t="t^{-1}") for family in families.all]
    if max(map(len, pairs)) > _WIDEST_PAIR:
        return [rf"\multicolumn{{4}}{{P|}}{{${pair}$}}" for pair in pairs]
    empty_cells = -len(pairs) % 4
    pairs += [""] * empty_cells
    return ["&".join(pairs[i : i + 4]) for i in range(0, len(pairs), 4)]


def _rolfsen_name(link: Link) -> str:
    """Return the name that the paper prints beside this very fraction, in LaTeX, or else ""."""
    name = ROLFSEN.name_of(link) if link in ROLFSEN.links.values() else None
    return re.sub(r"_(\d+)", r"_{\1}", name or "")


FORMATS = {
    "json": Format("", _json_line, ""),
    "csv": Format("p,q,kind,x,y,z\n", _csv_rows, ""),
    "latex": Format(_LATEX_HEADER, _latex_rows, "\\end{longtable}\n\\end{document}\n"),
}
