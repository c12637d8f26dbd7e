"""The keys of a record, or the columns of a table: ours, and what is looked for in the others.

Whatever a field is called, it is not passed over if it names a link or holds a family.
"""

import re
from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache
from typing import TypeGuard

from oracle.errors import InputError
from oracle.formats.tokens import PAIR, TextRow
from oracle.formats.values import exactly, list_in, whole_number
from oracle.links import notation
from oracle.links.link import Link
from oracle.slopes.families import Family
from oracle.slopes.reading import parse_family
from oracle.wording import shortened

SHAPES = {"t_families": ("x", "y", "z"), "s_families": ("x", "y")}
"""The keys that hold lists of families, and the entries of each family."""
ONE_FAMILY = ("kind", "x", "y", "z")
"""The keys that together give one family."""
NAMES = ("link", "fraction", "name", "rolfsen", "thistlethwaite", "conway")
"""The keys that may name the link. The first that a record has decides it."""
OF_THE_LINK = ("p", "q", *NAMES)
KEYS = {"crossings", *OF_THE_LINK, *ONE_FAMILY, *SHAPES}
ABOUT_SLOPES = re.compile(r"slope|pair|famil|^boundary$")

_SYNONYMS = {
    "p/q": "fraction",
    "crossing number": "crossings",
    "2-bridge link": "link",
    **dict.fromkeys(["t-families", "t families", "tfamilies"], "t_families"),
    **dict.fromkeys(["s-families", "s families", "sfamilies"], "s_families"),
}
_START_OF_LIST = re.compile(r"\s*+(?:\[|[({]\s*+[({\[])")
_GROUPED = re.compile(r"\A\s*+\{[{\s]*+(\[[^][]*+\])[}\s]*+\Z")
"""LaTeX's braces only group, so {[2,1,2]} is no list of lists."""
# These hold lists of two or three integers too.
_NOT_FAMILIES = re.compile(r"path|verti|witness|matri")


@lru_cache(maxsize=256)
def our_key(name: str) -> str:
    """Return our spelling of a key, or of the name of a column."""
    plain = " ".join(name.lower().strip("{ }").split())
    return _SYNONYMS.get(plain, plain)


def as_we_write_it(family: Sequence[int]) -> Family:
    """Return the family, with y ≥ 0 if it is an s-family: (x, −y) is the same segment."""
    return (family[0], abs(family[1])) if len(family) == 2 else tuple(family)


def compare_name(key: str, value: object, link: Link) -> bool:
    """Refuse a field that names another link, or gives a wrong p or q.

    Return whether the whole field was such a name or number, and so has been compared.
    """
    if names_a_link("", key):
        notation.require_same_link(key, link)
    meant = link.mirror if "mirror" in key else link
    if isinstance(value, Mapping):
        for inner, each in value.items():
            if our_key(str(inner)) in OF_THE_LINK or isinstance(each, Mapping | list):
                compare_name(our_key(str(inner)), each, meant)
        return False
    if type(value) is list:
        entries = [each for each in value if isinstance(each, str | Mapping)]
        compared = [each for each in entries if compare_name(key, each, link)]
        return bool(value) and len(compared) == len(value)
    if key in ("p", "q"):
        _require_p_or_q(key, value, link)
        return True
    if isinstance(value, str | Link) and names_a_link(key, str(value)):
        notation.require_same_link(str(value), meant)
        return True
    return False


def _require_p_or_q(key: str, value: object, link: Link) -> None:
    number = whole_number(value) if isinstance(value, str) else exactly(value)
    is_right = number == link.q if key == "q" else number % link.q in (link.p, link.inverse.p)
    if not is_right:
        raise InputError(f"{key} is {shortened(str(value))}, but it stands beside {link.label}")


@lru_cache(maxsize=4096)
def names_a_link(key: str, text: str) -> bool:
    """Say whether the whole text, as the value of this key, is meant for the name of a link."""
    if key in NAMES:  # Here even 3/8* is meant for a name, though it cannot be read.
        return notation.is_name(text) or bool(re.search(r"[13579] ?/ ?[0-9]*[02468]\b", text))
    # In any other field, 2 1 2 and [2] may be mere numbers, and so may 1/3 and -7/2.
    if re.fullmatch(r"[-+0-9,;. \[\]]*+", text):
        return False
    if fraction := re.fullmatch(r"[-+]?([0-9]{1,9})/([0-9]{1,9})", text):
        return int(fraction[1]) < int(fraction[2]) and notation.is_name(text, even_if_refused=False)
    return notation.is_name(text, even_if_refused=False) or notation.is_table_name(text)


def families_in(key: str, value: object) -> Iterator[Family]:
    """Yield the families in a field that is not one of ours, as pairs or as lists of integers."""
    if isinstance(value, str) and "," in value:
        yield from map(parse_family, TextRow(0, value).texts_of(PAIR))
        text = _GROUPED.sub(r"\1", value)
        value = list_in(text) if _START_OF_LIST.match(text) else None
    if isinstance(value, Mapping):
        for inner, each in value.items():
            yield from families_in(our_key(str(inner)), each)
    elif _is_family(value):
        if key in ("t", "s") or ABOUT_SLOPES.search(key):  # Elsewhere it may be [2, 1, 2].
            yield as_we_write_it(value)
    elif isinstance(value, list | tuple | set):
        for each in value:
            if isinstance(each, str | Mapping):
                yield from families_in(key, each)
            elif _is_family(each) and not _NOT_FAMILIES.search(key):
                yield as_we_write_it(each)


def _is_family(value: object) -> TypeGuard[Sequence[int]]:
    if not isinstance(value, list | tuple):
        return False
    return len(value) in (2, 3) and all(type(entry) is int for entry in value)
