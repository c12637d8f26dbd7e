"""The names in the tables of links: which link a name means, and which names a link has."""

import re
from collections.abc import Iterator
from decimal import Decimal
from typing import NamedTuple

from oracle.errors import InputError
from oracle.links.link import KNOT_SLOPES, Link
from oracle.links.tables import (
    LINKINFO,
    MIRRORED_IN_SNAPPY,
    THISTLETHWAITE,
    linkinfo_link,
    named_links,
    rolfsen_link,
    rolfsen_name,
    table_name,
    thistlethwaite_link,
)

FILLED = (
    "has a filled cusp, so it is not a link's exterior; give the link with no filling, and "
    "`fill` lists the slopes that can remain after one"
)

_INDEX = r"([0-9]{1,9})"
_THISTLETHWAITE = rf"l{_INDEX}([an])_?{_INDEX}"
_KNOT = r"k?[0-9]+(\^1_|_|[an]_?)[0-9]+|[0-9]+_[0-9]+\^1"


class Reading(NamedTuple):
    link: Link
    note: str | None = None
    """One line for the user, when the name means another link to other people."""


class Names(NamedTuple):
    """`parse_link` reads each of these."""

    same: tuple[str, ...]
    """The link's names, handedness included, other than its own fraction."""
    mirror: tuple[str, ...]
    """The names of its mirror image. There are none if that is the same link."""


def table_reading(name: str) -> Reading | None:
    """The link of a name in lower case, or None if the name has the form of no table's.

    An error's message is the rest of a sentence that starts with the name.
    """
    if name in ("hopf", "hopflink"):
        return Reading(Link(1, 2))
    if match := re.fullmatch(r"([^(]+)((?:\([-+.0-9e]+,[-+.0-9e]+\))+)", name):
        return _manifold_reading(*match.groups())
    # Sage writes LinkInfo's L6a1{0} as L6a1_0.
    if match := re.fullmatch(_THISTLETHWAITE + r"(?:\{([0-9,]+)\}|_([0-9][0-9_]*))", name):
        orientation = match[4] or match[5]
        return Reading(linkinfo_link(int(match[1]), match[2], int(match[3]), orientation))
    return bare_reading(name)


def names_of_link(link: Link) -> Names:
    inverse, mirror = link.inverse, link.mirror
    # Decimal writes integers of any length.
    terms = ",".join(str(Decimal(term)) for term in link.terms)
    same = (
        *([str(inverse)] if inverse != link else []),
        f"[0,{terms}]",
        f"C({terms})",
        f"b({Decimal(link.q)},{Decimal(link.p)})",
        *_table_names(link),
    )
    if link.is_same_link(mirror):
        return Names(same, ())
    return Names(same, (str(mirror), *_table_names(mirror)))


def _manifold_reading(name: str, fillings: str) -> Reading | None:
    """SnapPy prints a manifold as its name and its fillings, so the link is in SnapPy's hand."""
    reading = bare_reading(name, in_snappy=True)
    if reading and re.search("[1-9]", fillings):
        raise InputError(FILLED)
    if reading and fillings.count("(") > 2:
        raise InputError("lists more than the link's two cusps")
    return reading


def bare_reading(name: str, *, in_snappy: bool = False) -> Reading | None:
    """A Rolfsen name means the paper's link, and a Thistlethwaite name means SnapPy's."""
    if name in ("whitehead", "whiteheadlink") and not in_snappy:
        return Reading(
            Link(3, 8),
            "Whitehead is read as in Hoste and Shanahan's paper, 3/8; "
            "other papers mean its mirror image, 5/8",
        )
    if re.fullmatch(_KNOT, name):
        raise InputError(f"is written as a knot, not a link of two components; {KNOT_SLOPES}")
    name = re.sub(r"^([0-9]+)(_[0-9]+)(\^[0-9]+)$", r"\1\3\2", name)
    if match := re.fullmatch(rf"{_INDEX}\^{_INDEX}_{_INDEX}", name):
        link = rolfsen_link(*map(int, match.groups()))
        if (rolfsen := rolfsen_name(link)) not in MIRRORED_IN_SNAPPY:
            return Reading(link)
        if in_snappy:
            return Reading(link.mirror)
        return Reading(
            link,
            f"{rolfsen} is read as in Hoste and Shanahan's paper, {link}; "
            f"SnapPy's {rolfsen} is its mirror image, {link.mirror}",
        )
    if match := re.fullmatch(_THISTLETHWAITE, name):
        link = thistlethwaite_link(int(match[1]), match[2], int(match[3]))
        name = f"L{int(match[1])}a{int(match[3])}"
        other = named_links(LINKINFO).get(f"{name}{{0}}", link)
        if in_snappy or other == link:
            return Reading(link)
        return Reading(
            link,
            f"{name} is read as in SnapPy, {link}; "
            f"LinkInfo's {name} is its mirror image, {other}, which is written {name}{{0}}",
        )
    return None


def title(link: Link) -> Iterator[str]:
    """The lines above an answer: the fraction, its other names, and those of its mirror image."""
    same, mirror = names_of_link(link)
    yield f"{link}: {link.crossings:,} crossings"
    yield f"Also named: {_listed(same, link)}"
    yield f"Mirror image: {_listed(mirror, link.mirror) if mirror else 'the same link'}"


def _listed(known: tuple[str, ...], link: Link) -> str:
    """LinkInfo's name is added where SnapPy gives that name to the mirror image."""
    name = table_name(LINKINFO, link)
    return ", ".join([*known, name] if name and name.removesuffix("{0}") not in known else known)


def _table_names(link: Link) -> list[str]:
    found = rolfsen_name(link) or rolfsen_name(link.inverse), table_name(THISTLETHWAITE, link)
    return [name for name in found if name]
