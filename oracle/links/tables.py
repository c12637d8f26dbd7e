"""The tables of links, and the fraction that each of their names means.

- Rolfsen's names, such as 5^2_1, mean the fractions beside them in Tables 5 and 6.
- Thistlethwaite's names, such as L5a1, mean SnapPy's links, handedness included.
- LinkInfo's names, such as L6a1{0}, add an orientation. Its link is usually the mirror image of
  SnapPy's link of the same name.

The message of each error here is the rest of a sentence that starts with the name.
"""

import re
from functools import cache
from pathlib import Path

from oracle.errors import InputError
from oracle.links.link import Link

ROLFSEN_CROSSINGS, THISTLETHWAITE_CROSSINGS, LINKINFO_CROSSINGS = 9, 14, 11
"""Where each table stops. It has every 2-bridge link to that many crossings."""

THISTLETHWAITE = Path(__file__).with_name("thistlethwaite.txt")
LINKINFO = Path(__file__).with_name("linkinfo.txt")

# For each crossing number n, the fractions that the paper prints beside n^2_1, n^2_2, …
_FRACTIONS = {
    2: ((1, 2),),
    4: ((1, 4),),
    5: ((3, 8),),
    6: ((1, 6), (3, 10), (5, 12)),
    7: ((3, 14), (5, 18), (7, 16)),
    8: ((1, 8), (3, 16), (5, 22), (7, 24), (7, 26), (9, 20), (11, 30), (13, 34)),
    9: (
        (3, 20),
        (5, 28),
        (7, 30),
        (5, 24),
        (7, 32),
        (11, 36),
        (13, 44),
        (9, 34),
        (11, 40),
        (11, 24),
        (17, 46),
        (19, 50),
    ),
}

ROLFSEN_LINKS = {
    f"{crossings}^2_{index}": Link(p, q)
    for crossings, fractions in _FRACTIONS.items()
    for index, (p, q) in enumerate(fractions, 1)
}

# SnapPy's link of each of these names is the mirror image of the paper's, and another link.
MIRRORED_IN_SNAPPY = frozenset({"7^2_2", "8^2_2", "8^2_5", "9^2_2", "9^2_5", "9^2_6", "9^2_8"})

# How many links Rolfsen's table has, by crossings and components; counted in SnapPy's copy of it.
ROLFSEN_SIZES = {
    (2, 2): 1, (4, 2): 1, (5, 2): 1, (6, 2): 3, (7, 2): 8, (8, 2): 16, (9, 2): 61,
    (6, 3): 3, (7, 3): 1, (8, 3): 10, (9, 3): 21,
    (8, 4): 3, (9, 4): 1,
}  # fmt: skip


def rolfsen_link(crossings: int, components: int, index: int) -> Link:
    section = f"{crossings}^{components}"
    if link := ROLFSEN_LINKS.get(f"{section}_{index}"):
        return link
    if (crossings, components, index) == (0, 2, 1):
        raise InputError("is the trivial link, which has no fraction with 0 < p < q")
    _require_within("Rolfsen's table of links", ROLFSEN_CROSSINGS, crossings)
    _require_entry("Rolfsen", section, ROLFSEN_SIZES.get((crossings, components), 0), index)
    cause = f": it has {components} components" if components > 2 else ""
    raise InputError(f"is not a 2-bridge link{cause}")


def thistlethwaite_link(crossings: int, kind: str, index: int) -> Link:
    """`kind` is "a" for alternating, or "n"."""
    section = f"L{crossings}{kind}"
    if link := named_links(THISTLETHWAITE).get(f"{section}{index}"):
        return link
    _require_within("our table of Thistlethwaite's names", THISTLETHWAITE_CROSSINGS, crossings)
    heading = re.search(rf"\nSection {section}: (\d+)\n", THISTLETHWAITE.read_text("ascii"))
    _require_entry("Thistlethwaite", section, int(heading[1]) if heading else 0, index)
    raise InputError("is not a 2-bridge link" + (": it is not alternating" if kind == "n" else ""))


def linkinfo_link(crossings: int, kind: str, index: int, orientation: str) -> Link:
    name = f"L{crossings}{kind}{index}"
    if link := named_links(LINKINFO).get(f"{name}{{{orientation}}}"):
        return link
    _require_within("LinkInfo's table", LINKINFO_CROSSINGS, crossings)
    thistlethwaite_link(crossings, kind, index)  # Refuses a name that is no 2-bridge link.
    raise InputError(f"is not in LinkInfo, which has only {name}{{0}} and {name}{{1}}")


def rolfsen_name(link: Link) -> str | None:
    """The name that the paper prints beside this very fraction, if there is one."""
    return next((name for name, named in ROLFSEN_LINKS.items() if named == link), None)


def table_name(file: Path, link: Link) -> str | None:
    """The first name that a shipped table gives this link, under either of its fractions."""
    return next((name for name, one in named_links(file).items() if link.is_same_link(one)), None)


@cache
def named_links(file: Path) -> dict[str, Link]:
    """The rows of a shipped table, each of which is a name and a fraction."""
    rows = re.findall(r"^(L\S+) (\d+)/(\d+)$", file.read_text("ascii"), re.MULTILINE)
    return {name: Link(int(p), int(q)) for name, p, q in rows}


def _require_within(table: str, most: int, crossings: int) -> None:
    if crossings > most:
        raise InputError(
            f"is past {table}, which stops at {most} crossings; write a fraction, such as 3/8"
        )


def _require_entry(author: str, section: str, size: int, index: int) -> None:
    absent = f"is not in {author}'s table"
    if not size:
        raise InputError(f"{absent}, which has no section {section}")
    if not 1 <= index <= size:
        raise InputError(f"{absent}, whose section {section} runs from 1 to {size}")
