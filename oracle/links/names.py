"""The tables of links: which link a name means, and which names a link has.

- Rolfsen's names, such as 5^2_1, mean the fractions beside them in Tables 5 and 6.
- Thistlethwaite's names, such as L5a1, mean SnapPy's links, handedness included.
- LinkInfo's names, such as L6a1{0}, add an orientation. Its link is usually the mirror image of
  SnapPy's link of the same name.

The message of each error here is the rest of a sentence that starts with the name.
"""

import re
from collections.abc import Iterator
from decimal import Decimal
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from oracle.errors import InputError
from oracle.links.link import KNOT_SLOPES, Link, reading_of, with_orientation

FILLED = (
    "has a filled cusp, so it is not a link's exterior; give the link with no filling, and "
    "`fill` lists the slopes that can remain after one"
)

FILLINGS = r"(?:\([-+.0-9e]+,[-+.0-9e]+\))+"
"""What SnapPy prints after the name of a manifold."""

_ROW = r"^(\S+) (\d+)/(\d+)(?: \(1, (-?1)\))?$"
_INDEX = r"([0-9]{1,9})"
_THISTLETHWAITE = rf"l{_INDEX}([an])_?{_INDEX}"
_KNOT = r"k?[0-9]+(\^1_|_|[an]_?)[0-9]+|[0-9]+_[0-9]+\^1"

# SnapPy's link of each of these names is the mirror image of the paper's, and another link.
MIRRORED_IN_SNAPPY = frozenset({"7^2_2", "8^2_2", "8^2_5", "9^2_2", "9^2_5", "9^2_6", "9^2_8"})


class NameTable:
    """A shipped table, which has every 2-bridge link to `crossings`."""

    def __init__(self, author: str, crossings: int) -> None:
        self.author = author
        self.crossings = crossings
        self.file = Path(__file__).with_name(f"{author.lower()}.txt")

    @cached_property
    def links(self) -> dict[str, Link]:
        """The link of each name, with its orientation if the table gives one."""
        links = {}
        for name, p, q, sign in re.findall(_ROW, self.file.read_text("ascii"), re.MULTILINE):
            link = Link(int(p), int(q))
            links[name] = with_orientation(link, int(sign)) if sign else link
        return links

    def name_of(self, link: Link) -> str | None:
        """The first name that the table gives this link, under either of its fractions."""
        return self._names.get(link)

    @cached_property
    def _names(self) -> dict[Link, str]:
        names: dict[Link, str] = {}
        for name, link in self.links.items():
            for fraction in link, link.inverse:
                names.setdefault(fraction, name)
        return names

    def size(self, section: str) -> int:
        """How many links the whole table has in a section, 2-bridge or not."""
        heading = re.search(rf"Section {re.escape(section)}: (\d+)", self.file.read_text("ascii"))
        return int(heading[1]) if heading else 0

    def require_reach(self, crossings: int) -> None:
        if crossings > self.crossings:
            raise InputError(
                f"is past our copy of {self.author}'s table, which stops at {self.crossings} "
                "crossings; write a fraction, such as 3/8"
            )

    def look_up(self, crossings: int, section: str, index: int, cause: str) -> Link:
        """`cause` is why a link of this section cannot be 2-bridge, if there is a plain reason."""
        if link := self.links.get(f"{section}{'_' if '^' in section else ''}{index}"):
            return link
        self.require_reach(crossings)
        absent = f"is not in {self.author}'s table"
        if not (size := self.size(section)):
            raise InputError(f"{absent}, which has no section {section}")
        if not 1 <= index <= size:
            raise InputError(f"{absent}, whose section {section} runs from 1 to {size}")
        raise InputError(f"is not a 2-bridge link{cause}")


ROLFSEN = NameTable("Rolfsen", 9)
THISTLETHWAITE = NameTable("Thistlethwaite", 14)
LINKINFO = NameTable("LinkInfo", 11)


class Reading(NamedTuple):
    link: Link
    note: str | None = None
    """One line for the user, when the name means another link to other people."""


class Names(NamedTuple):
    """The other names of a link."""

    same: tuple[str, ...]
    """The link's names, handedness included, other than its own fraction."""
    mirror: tuple[str, ...]
    """The names of its mirror image. There are none if that is the same link."""

    def as_dict(self) -> dict[str, list[str]]:
        """Return both lists, under the keys that they have in JSON."""
        return {"names": list(self.same), "mirror_names": list(self.mirror)}


def table_reading(name: str) -> Reading | None:
    """The link of a name in lower case, or None if the name has the form of no table's."""
    if name in ("hopf", "hopflink"):
        return Reading(Link(1, 2))
    if match := re.fullmatch(rf"([^(]+)({FILLINGS})", name):
        return _manifold_reading(*match.groups())
    # Sage writes LinkInfo's L6a1{0} as L6a1_0.
    if match := re.fullmatch(_THISTLETHWAITE + r"(?:\{([0-9,]+)\}|_([0-9][0-9_]*))", name):
        bare = f"L{int(match[1])}{match[2]}{int(match[3])}"
        if link := LINKINFO.links.get(f"{bare}{{{match[4] or match[5]}}}"):
            return Reading(link)
        LINKINFO.require_reach(int(match[1]))
        bare_reading(bare.lower())  # Refuses a name that is no 2-bridge link.
        raise InputError(f"is not in LinkInfo, which has only {bare}{{0}} and {bare}{{1}}")
    return bare_reading(name)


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
        return _rolfsen_reading(*map(int, match.groups()), in_snappy=in_snappy)
    if match := re.fullmatch(_THISTLETHWAITE, name):
        return _thistlethwaite_reading(int(match[1]), match[2], int(match[3]), in_snappy=in_snappy)
    return None


def _rolfsen_reading(crossings: int, components: int, index: int, *, in_snappy: bool) -> Reading:
    if (crossings, components, index) == (0, 2, 1):
        raise InputError("is the trivial link, which has no fraction with 0 < p < q")
    cause = f": it has {components} components" if components > 2 else ""
    link = ROLFSEN.look_up(crossings, f"{crossings}^{components}", index, cause)
    name = ROLFSEN.name_of(link)
    if name not in MIRRORED_IN_SNAPPY:
        return Reading(link)
    if in_snappy:
        return Reading(link.mirror)
    return Reading(
        link,
        f"{name} is read as in Hoste and Shanahan's paper, {link}; "
        f"SnapPy's {name} is its mirror image, {link.mirror}",
    )


def _thistlethwaite_reading(crossings: int, kind: str, index: int, *, in_snappy: bool) -> Reading:
    cause = ": it is not alternating" if kind == "n" else ""
    link = THISTLETHWAITE.look_up(crossings, f"L{crossings}{kind}", index, cause)
    name = f"L{crossings}a{index}"
    if in_snappy or LINKINFO.links.get(f"{name}{{0}}", link) == link:
        return Reading(link)
    return Reading(
        link,
        f"{name} is read as in SnapPy, {link}; "
        f"LinkInfo's {name} is its mirror image, {link.mirror}, which is written {name}{{0}}",
    )


def names_of_link(link: Link) -> Names:
    """Return the link's names other than its own fraction, and those of its mirror image."""
    same = [] if link.inverse == link else [str(link.inverse)]
    same.append(_continued_fraction(link))
    same.append(f"C({_terms(link)})")
    same.append(f"b({Decimal(link.q)},{Decimal(link.p)})")
    same += table_names(link)
    if link.is_same_link(link.mirror):
        return Names(tuple(same), ())
    return Names(tuple(same), (str(link.mirror), *table_names(link.mirror)))


def title(link: Link) -> str:
    """Return the line that names the link above an answer, with how any terms were read.

    >>> title(Link(3, 8))
    '3/8 = [0,2,1,2], 5 crossings'
    """
    line = f"{link} = {_continued_fraction(link)}, {Decimal(link.crossings):,} crossings"
    reading = reading_of(link)
    return f"{line}, read as {reading}" if reading else line


def naming_lines(link: Link) -> Iterator[str]:
    """Yield the lines of `show` that give the link's other names, and its mirror image's."""
    same, mirror = names_of_link(link)
    others = [name for name in same if name != _continued_fraction(link)]
    yield f"Also named: {', '.join([*others, *_linkinfo_name(link)])}"
    if mirror:
        yield f"Mirror image: {', '.join([*mirror, *_linkinfo_name(link.mirror)])}"
    else:
        yield "Mirror image: the same link"


def why_the_names_differ(link: Link) -> str | None:
    """Return the explanation, if two tables give one name to the link and its mirror image."""
    names = _linkinfo_name(link) + _linkinfo_name(link.mirror)
    if not names:
        return None
    (in_linkinfo,) = names
    in_snappy = in_linkinfo.removesuffix("{0}")
    return (
        f"SnapPy's {in_snappy} and LinkInfo's {in_linkinfo} are mirror images, because the two "
        "tables draw the link in opposite hands. The {0} only chooses an orientation."
    )


def _linkinfo_name(link: Link) -> list[str]:
    """Return LinkInfo's name for the link, if SnapPy gives that name to the mirror image."""
    name = LINKINFO.name_of(link)
    if name is None or name.removesuffix("{0}") == THISTLETHWAITE.name_of(link):
        return []
    return [name]


def table_names(link: Link) -> list[str]:
    """Return the link's names in Rolfsen's table and in Thistlethwaite's, if it has them."""
    names = ROLFSEN.name_of(link), THISTLETHWAITE.name_of(link)
    return [name for name in names if name]


def _continued_fraction(link: Link) -> str:
    return f"[0,{_terms(link)}]"


def _terms(link: Link) -> str:
    return ",".join(str(Decimal(term)) for term in link.terms)  # str stops at 4,300 digits.
