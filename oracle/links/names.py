"""The other names of a link, and those of its mirror image."""

from decimal import Decimal
from typing import NamedTuple

from oracle.links.link import Link
from oracle.links.rolfsen import rolfsen_name
from oracle.links.thistlethwaite import thistlethwaite_name


class Names(NamedTuple):
    """`parse_link` reads each of these."""

    same: tuple[str, ...]
    """The link's names, handedness included, other than its own fraction."""
    mirror: tuple[str, ...]
    """The names of its mirror image. Empty just when that is the same link."""


def names(link: Link) -> Names:
    inverse, mirror = link.inverse, link.mirror
    # Decimal writes integers of any length.
    terms = ",".join(str(Decimal(term)) for term in link.terms)
    same = (
        *([str(inverse)] if inverse != link else []),
        f"[0,{terms}]",
        f"C({terms})",
        f"b({Decimal(link.q)},{Decimal(link.p)})",
        *_table_names(link, inverse),
    )
    if mirror in (link, inverse):
        return Names(same, ())
    return Names(same, (str(mirror), *_table_names(mirror, inverse.mirror)))


def _table_names(*fractions: Link) -> list[str]:
    """A table lists a link under only one of its two fractions."""
    found = (look_up(link) for look_up in (rolfsen_name, thistlethwaite_name) for link in fractions)
    return [name for name in dict.fromkeys(found) if name]
