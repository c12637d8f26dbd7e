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
from oracle.slopes.families import Family
from oracle.slopes.writing import written_family
from oracle.wording import quoted

_Fields = dict[Any, object]

_TOO_LARGE = 10**MOST_DIGITS
# A million rows may repeat one long fraction.
_reduced_link = lru_cache(256)(notation.reduced_link)


class Records:
    """Adds records to `contents`. One that names no link is about the link `asked`, if any."""

    def __init__(self, contents: Contents, *, asked: Link | None = None) -> None:
        self._contents = contents
        self._asked = asked
        self._table: dict[Link, Claim] = {}
        """The claims to which this table adds one family at a time."""

    def start_table(self) -> None:
        """Start a table, whose rows cannot make up for a family that earlier ones lack."""
        self._table = {}

    def add(self, record: object, line: int) -> None:
        """Add a record. Each `_take` removes the fields that it reads; the rest are compared."""
        fields = _fields_of(record)
        reading = self._take_link(fields)
        link = reading.link
        if "t_families" in fields:
            if len(fields.keys() & set(ONE_FAMILY)) >= 3:
                raise InputError(
                    f"the record of {link.label} has both a list of families and one more"
                )
            claim = self._new_claim(reading, line)
            for key in SHAPES:
                if key in fields:
                    claim.families.update(dict.fromkeys(_take_families(fields, key), line))
        elif "kind" in fields:
            claim = self._claim_in_table(reading, line)
            claim.families.setdefault(_take_one_family(fields), line)
        else:
            raise InputError(f'the record of {link.label} has no "t_families"')
        if "crossings" in fields:
            claim.crossings.setdefault(_integer(fields.pop("crossings"), "crossings"), line)
        for key, value in fields.items():
            self._compare_other(str(key), value, claim)

    def _new_claim(self, reading: Reading, line: int) -> Claim:
        claim = Claim(reading.link, line, note=reading.note)
        self._contents.claims.append(claim)
        return claim

    def _claim_in_table(self, reading: Reading, line: int) -> Claim:
        claim = self._table.get(reading.link)
        if claim is None:
            claim = self._new_claim(reading, line)
            self._table[reading.link] = claim
        return claim

    def _compare_other(self, key: str, value: object, claim: Claim) -> None:
        """Compare a field that is not one of ours, if it holds a family or names a link."""
        ours = our_key(key)
        for family in families_in(ours, value):
            if family not in claim.families:
                pair = quoted(written_family(family))
                raise InputError(f"{pair} in {quoted(key)} is no family of its record")
        if not compare_name(ours, value, claim.link):
            self._contents.unread.add(key)

    def _take_link(self, fields: _Fields) -> Reading:
        if self._is_by_p_and_q(fields):
            p = _integer(fields.pop("p", None), "p")
            q = _integer(fields.pop("q", None), "q")
            return Reading(_reduced_link(p, q))
        # A reply is about the link that was asked for, unless its "link" says otherwise.
        key = "link" if self._asked else next((key for key in NAMES if key in fields), "link")
        match fields.pop(key, self._asked):
            case Link() as link:
                return Reading(link)
            case str(text) if type(text) is not Numeral:
                return link_in(text)
            case None:
                raise InputError('no link is given: "link" is empty, and so are "p" and "q"')
            case value:
                raise InputError(f'"{key}" must be a string such as "3/8", not {kind_of(value)}')

    def _is_by_p_and_q(self, fields: _Fields) -> bool:
        """Say whether p and q are meant to give the link, even if one of them is missing."""
        if "p" in fields and "q" in fields:
            return True
        if "link" in fields or self._asked:
            return False
        return "p" in fields or "q" in fields


def _fields_of(record: object) -> _Fields:
    """Return the fields of a record that are not empty, with our keys in our spelling."""
    if not isinstance(record, Mapping):
        raise InputError(f'expected a record with "link" and "t_families", not {kind_of(record)}')
    fields = {key: value for key, value in record.items() if value is not None}
    other_keys = [key for key in fields if key not in KEYS]
    for key in other_keys:
        ours = our_key(str(key))
        if ours in KEYS and ours not in fields:
            fields[ours] = fields.pop(key)
    return fields


def _take_families(fields: _Fields, key: str) -> Iterable[Family]:
    value = fields.pop(key)
    if type(value) is str:
        text = value
        value = list_in(text)
        if value is None:
            raise InputError(f'"{key}" must hold a whole list, not {quoted(text)}')
    families = list(items_of(value, f'"{key}"'))
    if not _are_plain(families):
        families = [
            [_integer(entry, key) for entry in items_of(family, f'each of "{key}"')]
            for family in families
        ]
    shape = SHAPES[key]
    if wrong := set(map(len, families)) - {len(shape)}:
        raise InputError(
            f'each of "{key}" must be [{", ".join(shape)}], but one has length {min(wrong)}'
        )
    if key == "t_families":
        return map(tuple, families)
    return map(as_we_write_it, families)


def _are_plain(families: list[Any]) -> bool:
    """Say whether the families are lists of ints within the limit, and so need no conversion.

    They nearly always are, and there may be millions, so no loop here runs in Python.
    """
    if not set(map(type, families)) <= {list, tuple}:
        return False
    entries = list(chain(*families))
    return set(map(type, entries)) == {int} and max(map(abs, entries)) < _TOO_LARGE


def _take_one_family(fields: _Fields) -> Family:
    kind = str(fields.pop("kind"))
    if kind.lower() not in ("t", "s"):
        raise InputError(f"the kind must be t or s, not {quoted(kind)}")
    x = _integer(fields.pop("x", None), "x")
    y = _integer(fields.pop("y", None), "y")
    z = fields.pop("z", None)
    if kind.lower() == "t":
        return (x, y, _integer(z, "z"))
    if str(z).lower() not in NO_VALUE:
        raise InputError(f"an s-family has no z, but this one has {quoted(str(z))}")
    return as_we_write_it((x, y))


def _integer(value: object, key: str) -> int:
    try:
        number = whole_number(value) if isinstance(value, str) else exactly(value)
    except InputError as error:
        is_empty = value is None and key not in SHAPES
        raise InputError(f'"{key}" is empty' if is_empty else f'in "{key}", {error}') from error
    if abs(number) >= _TOO_LARGE:
        past_limit(f"a number is past the limit of {MOST_DIGITS:,} digits")
    return number
