"""A link's record: read from the shipped table, or computed."""

import json
from collections.abc import Callable
from functools import cache, lru_cache
from pathlib import Path

from oracle.eigenvalues.curves import PARABOLIC, Curve, Record, curves_of
from oracle.eigenvalues.limits import MOST_CROSSINGS, require_computable
from oracle.errors import InputError
from oracle.links.census import as_in_census
from oracle.links.link import Link
from oracle.progress import Progress

FILE = Path(__file__).with_name("orders.jsonl")
RING = "Z[τ]"
"""Every record is exact over this ring: no prime stands for τ."""


def phi_slopes(link: Link, *, compute: bool = False) -> frozenset[int]:
    """Return each x for which an ideal point, shipped or computed, proves the pair (x, φ).

    >>> sorted(phi_slopes(Link(3, 10))), sorted(phi_slopes(Link(1, 14)))
    ([-2, 2], [])
    """
    record = record_of(link)
    if compute and not record:
        record = computed_record(link, (PARABOLIC,))
    if not record:
        return frozenset()
    return frozenset(int(x) for x, _ in record[PARABOLIC])


def record_of(link: Link, *, compute: bool = False) -> Record | None:
    """Return the link's shipped record. Past the table, compute it if asked, or return None."""
    if link.crossings <= MOST_CROSSINGS:
        return _through_census(link, _from_table)
    if not compute:
        return None
    require_computable(link)
    return _through_census(link, computed_record)


@lru_cache(maxsize=4)
def computed_record(link: Link, only: tuple[Curve, ...] = ()) -> Record:
    """Compute the record of this very fraction, or only some curves of it, with python-flint."""
    from oracle.eigenvalues.riley import longitude_orders

    chosen = only or curves_of(link)
    with Progress(f"finding the ideal points of {link.label}", len(chosen)) as progress:
        return longitude_orders(link, progress.counting(chosen))


def as_line(link: Link, record: Record) -> str:
    """Return a line of the table. An entry of "orders" is [ord L₁, ord L₂, number of roots]."""
    found = [
        {**curve._asdict(), "orders": sorted([*pair, roots] for pair, roots in orders.items())}
        for curve, orders in record.items()
    ]
    line = {"link": str(link), "ring": RING, "curves": found}
    return json.dumps(line, ensure_ascii=False, separators=(",", ":")) + "\n"


def from_line(link: Link, line: str) -> Record:
    """Read what `as_line` wrote. Raise ValueError unless the line is this link's, and whole."""
    try:
        data = json.loads(line)
        record: Record = {
            Curve(each["alpha"], each["beta"], each["perturbed"]): {
                (first, second): roots for first, second, roots in each["orders"]
            }
            for each in data["curves"]
        }
        roots = {curve: sum(orders.values()) for curve, orders in record.items()}
        is_this_record = (data["link"], data["ring"]) == (str(link), RING)
    except (LookupError, TypeError) as error:
        raise ValueError("a part of the record is missing") from error
    if not is_this_record or roots != dict.fromkeys(curves_of(link), link.q // 2 - 1):
        raise ValueError("the record does not account for every root")
    return record


def lines_of(file: Path) -> dict[str, str]:
    """Return the lines of a table, not yet parsed, under the fractions that they start with."""
    lines = file.read_text(encoding="utf-8", errors="replace").splitlines()
    return {line.removeprefix('{"link":"').partition('"')[0]: line for line in lines}


_shipped = cache(lines_of)


def _through_census(link: Link, source: Callable[[Link], Record]) -> Record:
    """Return the link's record, from the source's record of its fraction in the census."""
    least, sign = as_in_census(link)  # The longitudes of the mirror image are the inverses.
    return {
        curve: {(sign * first, sign * second): roots for (first, second), roots in orders.items()}
        for curve, orders in source(least).items()
    }


@lru_cache(maxsize=4)
def _from_table(link: Link) -> Record:
    try:
        return from_line(link, _shipped(FILE)[str(link)])
    except (OSError, KeyError, ValueError) as error:
        raise InputError(
            f"the record of {link} in {FILE} is missing or damaged; reinstall linkslopes"
        ) from error
