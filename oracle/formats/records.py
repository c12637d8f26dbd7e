"""From records to claims. A record is a JSON object, a row under a header, or a Python mapping.

It gives either all the families of a link, as `t_families` and `s_families`, or one family, as
`kind`, `x`, `y` and `z`.
"""

import json
import re
from collections.abc import Iterable, Mapping, Sized
from contextlib import suppress
from decimal import Decimal
from functools import lru_cache
from itertools import chain
from typing import Any

from oracle.errors import InputError, past_limit, quoted
from oracle.formats.claims import Claim, Contents
from oracle.formats.tokens import TextRow
from oracle.links import notation
from oracle.links.link import Link
from oracle.links.names import Reading
from oracle.links.notation import MOST_DIGITS
from oracle.links.numbers import ratio_of
from oracle.slopes.families import Family
from oracle.slopes.reading import parse_family

SHAPES = {"t_families": ("x", "y", "z"), "s_families": ("x", "y")}
ONE_FAMILY = ("kind", "x", "y", "z")
NAMES = ("link", "fraction", "name", "rolfsen", "thistlethwaite", "conway")
"""The keys that may name the link. The first that a record has decides it."""
NO_VALUE = ("", "-", "--", "na", "n/a", "nan", "<na>", "null", "none")

_TOO_LARGE = 10**MOST_DIGITS
# A million rows may repeat one long fraction.
_reduced_link = lru_cache(256)(notation.reduced_link)
_MONTH = r"(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]{0,6}\.?"
DATE = re.compile(
    rf"""(?: \d{{1,2}} [-/.\ ]{{1,2}} {_MONTH} (?: [-/\ ] \d{{2,4}} )? | {_MONTH} [-/\ ] \d{{1,4}}
           | \d{{4}} [-/] \d\d? [-/] \d\d? | \d\d? [/.] \d\d? [/.] \d\d (?:\d\d)?
           | 4\d{{4}}  # The day's serial number.
         ) (?: [T\ ] [\d:]+ )?""",
    re.IGNORECASE | re.VERBOSE,
)


class Numeral(str):
    """A JSON number with a decimal point or an exponent, kept as it was written."""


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
            raise InputError(f'expected a record with "link" and "t_families", not {_kind(record)}')
        given = {key: value for key, value in record.items() if value is not None}
        link, note = self._link(given)
        is_part = "t_families" not in given
        if is_part and "kind" not in given:
            raise InputError(f'the record of {link.label} has no "t_families"')
        if not is_part and given.keys() >= {"kind", "x", "y"}:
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
            self._other(key, value, claim)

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
                raise InputError(f'"{key}" must be a string such as "3/8", not {_kind(value)}')

    def _families(self, value: Any, key: str) -> Iterable[Family]:
        if type(value) is str:  # pandas writes a list into one cell, as Python would print it.
            text = re.sub(r",\s*\]", "]", value.translate(str.maketrans("(){}", "[][]")))
            try:
                value = json.loads(text, parse_int=whole_number, parse_float=Numeral)
            except (ValueError, RecursionError):
                raise InputError(f'"{key}" must hold a whole list, not {quoted(value)}') from None
        shape, families = SHAPES[key], list(_items(value, f'"{key}"'))
        # Lists of ints within the limit are much the commonest, and quick to tell by the million.
        entries = list(chain(*families)) if set(map(type, families)) <= {list, tuple} else []
        if set(map(type, entries)) != {int} or max(map(abs, entries)) >= _TOO_LARGE:
            families = [
                [self._integer(entry, key) for entry in _items(family, f'each of "{key}"')]
                for family in families
            ]
        if wrong := set(map(len, families)) - {len(shape)}:
            raise InputError(
                f'each of "{key}" must be [{", ".join(shape)}], but one has length {min(wrong)}'
            )
        return map(tuple, families)

    def _other(self, key: object, value: object, claim: Claim) -> None:
        """Check a further name of the link, or its pairs as text. Note other values as unread."""
        text = str(value) if isinstance(value, str | Link) else ""
        if notation.is_name(text) if key in NAMES else notation.is_table_name(text):
            notation.require_same_link(text, claim.link)
            return
        self._contents.unread.add(str(key))
        texts = [each for each in value if isinstance(each, str)] if type(value) is list else [text]
        for kind, pair, _ in (token for t in texts if "," in t for token in TextRow(0, t).tokens):
            if kind == "P" and parse_family(pair) not in claim.families:
                raise InputError(f"{quoted(pair)} in {quoted(str(key))} is no family of its record")

    def _one_family(self, given: dict[Any, object]) -> Family:
        kind, z = str(given.pop("kind")), given.pop("z", None)
        if kind.lower() not in ("t", "s"):
            raise InputError(f"the kind must be t or s, not {quoted(kind)}")
        x, y = self._integer(given.pop("x", None), "x"), self._integer(given.pop("y", None), "y")
        if kind.lower() == "t":
            return (x, y, self._integer(z, "z"))
        if str(z).lower() not in NO_VALUE:
            raise InputError(f"an s-family has no z, but this one has {quoted(str(z))}")
        return (x, y)

    def _integer(self, value: object, key: str) -> int:
        try:
            number = whole_number(value) if isinstance(value, str) else _exactly(value)
        except InputError as error:
            is_empty = value is None and key not in SHAPES
            raise InputError(f'"{key}" is empty' if is_empty else f'in "{key}", {error}') from error
        if abs(number) >= _TOO_LARGE:
            past_limit(f"a number is past the limit of {MOST_DIGITS:,} digits")
        return number


@lru_cache(maxsize=4096, typed=True)
def whole_number(text: str) -> int:
    """The integer that `text` writes, such as 3, 3.0, 3,0 or 3.00e+00. No float is involved."""
    if type(text) is not Numeral and re.fullmatch(r"[+-]?[1-9][0-9]{0,2}[.,][0-9]{3}", text):
        raise InputError(f"{quoted(text)} may be a decimal or thousands; write only its digits")
    if re.fullmatch(r"[+-]?[0-9]+(?:,0+|(?:\.[0-9]*)?(?:[eE][+-]?[0-9]{1,6})?)", text):
        number = Decimal(text.replace(",", "."))
        if int(number.as_tuple().exponent) > 0:
            raise InputError(f"{quoted(text)} may have been rounded; write all of its digits")
        if number == number.to_integral_value():
            return int(number)
    raise InputError(f"{quoted(text)} is not a whole number")


def refuse_date(text: str) -> None:
    if DATE.fullmatch(text.strip()):
        raise InputError(
            f"{quoted(text)} looks like a date, which is what a spreadsheet makes of a link such "
            "as 3/8; format the column as text, or give p and q a column each"
        )


@lru_cache(maxsize=256)
def link_in(text: str) -> Reading:
    refuse_date(text)
    return notation.read_name(text)


def _items(value: object, what: str) -> Iterable[Any]:
    if isinstance(value, Iterable):
        if not isinstance(value, str | bytes | Mapping):
            return value
    elif isinstance(value, Sized) and hasattr(value, "__getitem__"):  # As Sage's vectors are.
        return (value[index] for index in range(len(value)))
    raise InputError(f"{what} must be a list, not {_kind(value)}")


def _exactly(value: Any) -> int:
    """The integer equal to a number of any type, such as numpy's or Sage's."""
    ratio = ratio_of(value)
    if ratio is None and not isinstance(value, bool):
        with suppress(AttributeError, OverflowError, ValueError):
            ratio = value.as_integer_ratio()
    if ratio is None or ratio[1] != 1:
        raise InputError(f"{_kind(value)} is not a whole number")
    return int(ratio[0])


def _kind(value: object) -> str:
    """What the value is, in the words of JSON where it has them."""
    if value is None or isinstance(value, bool | float):
        return json.dumps(value)
    names = {Numeral: "a number", int: "a number", str: "a string", list: "a list"}
    return names.get(type(value), f"a value of type {type(value).__name__}")
