"""From records to claims. A record is a JSON object, a row under a header, or a Python mapping.

It gives either all the families of a link, as `t_families` and `s_families`, or one family, as
`kind`, `x`, `y` and `z`.
"""

from collections.abc import Iterable, Mapping
from functools import lru_cache
from itertools import chain
from typing import Any

from oracle.errors import InputError, past_limit
from oracle.formats.claims import Claim, Contents
from oracle.formats.fields import (
    KEYS,
    NAMES,
    ONE_FAMILY,
    SHAPES,
    as_we_write_it,
    compare_name,
    families_in,
    our_key,
)
from oracle.formats.values import (
    NO_VALUE,
    Numeral,
    exactly,
    items_of,
    kind_of,
    link_in,
    list_in,
    whole_number,
)
from oracle.links import notation
from oracle.links.link import Link
from oracle.links.names import Reading
from oracle.links.notation import MOST_DIGITS
from oracle.slopes.families import Family, written_family
from oracle.wording import quoted

_TOO_LARGE = 10**MOST_DIGITS
# A million rows may repeat one long fraction.
_reduced_link = lru_cache(256)(notation.reduced_link)


class Records:
    """Adds records to `contents`. One that names no link is about the link `asked`, if any."""

    def __init__(self, contents: Contents, *, asked: Link | None = None) -> None:
        self._contents, self._asked = contents, asked
        self._table: dict[Link, Claim] = {}

    def start_table(self) -> None:
        """The rows that follow cannot make up for a family that the earlier ones lack."""
        self._table = {}

    def add(self, record: object, line: int) -> None:
        if not isinstance(record, Mapping):
            raise InputError(
                f'expected a record with "link" and "t_families", not {kind_of(record)}'
            )
        given = {key: value for key, value in record.items() if value is not None}
        for key in [key for key in given if key not in KEYS]:
            if (ours := our_key(str(key))) in KEYS and ours not in given:
                given[ours] = given.pop(key)
        link, note = self._link(given)
        is_part = "t_families" not in given
        if is_part and "kind" not in given:
            raise InputError(f'the record of {link.label} has no "t_families"')
        if not is_part and len(given.keys() & set(ONE_FAMILY)) >= 3:
            raise InputError(f"the record of {link.label} has both a list of families and one more")
        if not (is_part and (claim := self._table.get(link))):
            self._contents.claims.append(claim := Claim(link, line, note=note))
        if is_part:
            self._table[link] = claim
            claim.families.setdefault(self._one_family(given), line)
        else:
            for key in filter(given.__contains__, SHAPES):
                claim.families.update(dict.fromkeys(self._families(given.pop(key), key), line))
        if "crossings" in given:
            claim.crossings.setdefault(self._integer(given.pop("crossings"), "crossings"), line)
        for key, value in given.items():
            self._other(str(key), value, claim)

    def _other(self, key: str, value: object, claim: Claim) -> None:
        """Compare a field that is not one of ours, if it holds a family or names a link."""
        ours = our_key(key)
        for family in families_in(ours, value):
            if family not in claim.families:
                pair = quoted(written_family(family))
                raise InputError(f"{pair} in {quoted(key)} is no family of its record")
        if not compare_name(ours, value, claim.link):
            self._contents.unread.add(key)

    def _link(self, given: dict[Any, object]) -> Reading:
        """Like the methods below, this takes out of the record what it reads."""
        keys = [key for key in ("link", "p", "q") if key in given]
        if keys[-2:] == ["p", "q"] or (keys in (["p"], ["q"]) and not self._asked):
            p, q = given.pop("p", None), given.pop("q", None)
            return Reading(_reduced_link(self._integer(p, "p"), self._integer(q, "q")))
        key = next((key for key in NAMES if key in given and not self._asked), "link")
        match given.pop(key, self._asked):
            case Link() as link:
                return Reading(link)
            case str(text) if type(text) is not Numeral:
                return link_in(text)
            case None:
                raise InputError('no link is given: "link" is empty, and so are "p" and "q"')
            case value:
                raise InputError(f'"{key}" must be a string such as "3/8", not {kind_of(value)}')

    def _families(self, value: Any, key: str) -> Iterable[Family]:
        if type(value) is str and (value := list_in(text := value)) is None:
            raise InputError(f'"{key}" must hold a whole list, not {quoted(text)}')
        shape, families = SHAPES[key], list(items_of(value, f'"{key}"'))
        # Lists of ints within the limit are much the commonest, and quick to tell by the million.
        entries = list(chain(*families)) if set(map(type, families)) <= {list, tuple} else []
        if set(map(type, entries)) != {int} or max(map(abs, entries)) >= _TOO_LARGE:
            families = [
                [self._integer(entry, key) for entry in items_of(family, f'each of "{key}"')]
                for family in families
            ]
        if wrong := set(map(len, families)) - {len(shape)}:
            raise InputError(
                f'each of "{key}" must be [{", ".join(shape)}], but one has length {min(wrong)}'
            )
        return map(tuple if key == "t_families" else as_we_write_it, families)

    def _one_family(self, given: dict[Any, object]) -> Family:
        kind, z = str(given.pop("kind")), given.pop("z", None)
        if kind.lower() not in ("t", "s"):
            raise InputError(f"the kind must be t or s, not {quoted(kind)}")
        x, y = self._integer(given.pop("x", None), "x"), self._integer(given.pop("y", None), "y")
        if kind.lower() == "t":
            return (x, y, self._integer(z, "z"))
        if str(z).lower() not in NO_VALUE:
            raise InputError(f"an s-family has no z, but this one has {quoted(str(z))}")
        return as_we_write_it((x, y))

    def _integer(self, value: object, key: str) -> int:
        try:
            number = whole_number(value) if isinstance(value, str) else exactly(value)
        except InputError as error:
            is_empty = value is None and key not in SHAPES
            raise InputError(f'"{key}" is empty' if is_empty else f'in "{key}", {error}') from error
        if abs(number) >= _TOO_LARGE:
            past_limit(f"a number is past the limit of {MOST_DIGITS:,} digits")
        return number
