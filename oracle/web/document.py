"""The one HTML file: the page, its style, its script, and then the packed records.

The table's records come first, so that a browser can show it before it has read the rest.
"""

import json
from base64 import b64encode
from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise
from pathlib import Path
from string import Template

from oracle.api.slopes import Slopes
from oracle.links.link import Link
from oracle.reports.latex import ROWS_TO_A_TABULAR, as_latex
from oracle.reports.results import Json
from oracle.slopes.families import Family
from oracle.slopes.writing import as_tex, written_family
from oracle.version import VERSION
from oracle.web.entries import Chapter, TableRow
from oracle.web.names import names_record
from oracle.web.packing import in_columns, packed

PAGE = Path(__file__).with_name("page")


def document(chapters: list[Chapter], listed: list[Link], reach: int | None) -> str:
    """Return the atlas. Its table starts with the `listed` links, which are all to `reach`."""
    rows = [row for chapter in chapters for row in chapter.rows]
    table = {"reach": reach, "rows": in_columns(list(_rows(chapters, set(listed))))}
    later = {"names": packed(names_record()), "notation": packed(_notation(rows))}
    later |= {f"chapter-{number}": chapter.pages for number, chapter in enumerate(chapters)}
    later["pairs"] = packed(_pairs(rows))
    return Template((PAGE / "atlas.html").read_text("utf-8")).substitute(
        version=VERSION,
        style=f"<style>\n{(PAGE / 'style.css').read_text('utf-8')}</style>",
        table=_element("table", packed(table)),
        modules=_modules(),
        records="\n".join(_element(name, text) for name, text in later.items()),
    )


def _element(name: str, text: str) -> str:
    return f'<script type="text/plain" id="record-{name}">{text}</script>'


def _modules() -> str:
    """Return an import map that holds the script's modules themselves, just as they are written."""
    imports = {}
    for file in sorted(PAGE.glob("[!.]*.js")):
        source = file.read_bytes() + f"//# sourceURL={file.name}\n".encode()
        address = f"data:text/javascript;charset=utf-8;base64,{b64encode(source).decode()}"
        imports[f"atlas/{file.name}"] = address
    return f'<script type="importmap">{json.dumps({"imports": imports}, indent=1)}</script>'


def _rows(chapters: list[Chapter], listed: set[Link]) -> Iterator[Json]:
    """Yield each row. One that would only repeat a link under another fraction is never shown."""
    shown = {link.least for link in listed}
    for number, chapter in enumerate(chapters):
        for place, (link, cells, _, _) in enumerate(chapter.rows):
            if link in listed:
                role = "listed"
            else:
                role = "repeat" if link.least in shown else "mirror"
                shown.add(link.least)
            yield cells | {"role": role, "chapter": number, "place": place}


def _notation(rows: list[TableRow]) -> Json:
    """Return how to write each family, and a table of them in LaTeX."""
    families = sorted({family for row in rows for family in row.families.all})
    written = {",".join(map(str, family)): written_family(family) for family in families}
    return {
        "families": {key: (text, as_tex(text)) for key, text in written.items()},
        "caption": "".join(as_latex([Slopes._caption], is_document=False)),
        "rows_to_a_tabular": ROWS_TO_A_TABULAR,
    }


def _pairs(rows: list[TableRow]) -> Json:
    """Return the rows that have each family, and each answer about a pair (x, φ)."""
    with_family: dict[Family, list[int]] = defaultdict(list)
    with_phi: dict[tuple[int, str], list[int]] = defaultdict(list)
    for number, row in enumerate(rows):
        for family in row.families.all:
            with_family[family].append(number)
        for x_and_answer in row.with_phi.items():
            with_phi[x_and_answer].append(number)
    return {
        "families": [(family, _steps(numbers)) for family, numbers in with_family.items()],
        "with_phi": [(x, answer, _steps(numbers)) for (x, answer), numbers in with_phi.items()],
    }


def _steps(numbers: list[int]) -> list[int]:
    """Return the differences of increasing numbers, starting from 0. They are small to pack."""
    return [later - earlier for earlier, later in pairwise([0, *numbers])]
