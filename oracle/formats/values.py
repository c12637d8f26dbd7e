"""One value of a record or one cell: a whole number, a list, or the name of a link."""

import json
import re
from collections.abc import Iterable, Mapping, Sized
from contextlib import suppress
from decimal import Decimal
from functools import lru_cache
from typing import Any

from oracle.errors import InputError
from oracle.links import notation
from oracle.links.names import Reading
from oracle.links.numbers import ratio_of
from oracle.wording import quoted

NO_VALUE = ("", "-", "--", "—", "∅", "na", "n/a", "nan", "<na>", "null", "none")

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


@lru_cache(maxsize=4096, typed=True)
def whole_number(text: str) -> int:
    """Return the integer that a text such as 3, 3.0, 3,0 or 3.00e+00 writes, with no float."""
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


def items_of(value: object, what: str) -> Iterable[Any]:
    """Return the items of a list of any type. `what` names it in the error if it is none."""
    if isinstance(value, Iterable):
        if not isinstance(value, str | bytes | Mapping):
            return value
    elif isinstance(value, Sized) and hasattr(value, "__getitem__"):  # As Sage's vectors are.
        return (value[index] for index in range(len(value)))
    raise InputError(f"{what} must be a list, not {kind_of(value)}")


def exactly(value: Any) -> int:
    """Return the integer equal to a number of any type, such as numpy's or Sage's."""
    ratio = ratio_of(value)
    if ratio is None and not isinstance(value, bool):
        with suppress(AttributeError, OverflowError, ValueError):
            ratio = value.as_integer_ratio()
    if ratio is None or ratio[1] != 1:
        raise InputError(f"{kind_of(value)} is not a whole number")
    return int(ratio[0])


def kind_of(value: object) -> str:
    """Say what the value is, in the words of JSON where it has them."""
    if value is None or isinstance(value, bool | float):
        return json.dumps(value)
    names = {Numeral: "a number", int: "a number", str: "a string", list: "a list"}
    return names.get(type(value), f"a value of type {type(value).__name__}")


def list_in(text: str) -> object:
    """Return the list that pandas writes into one cell, as Python would print it; or None."""
    text = text.translate(str.maketrans("(){}", "[][]"))
    text = re.sub(r",\s*\]", "]", text)  # JSON allows no comma at the end.
    try:
        return json.loads(text, parse_int=whole_number, parse_float=Numeral)
    except (ValueError, RecursionError):
        return None
