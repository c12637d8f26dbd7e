"""From a record, parsed from JSON or built in Python, to a claim."""

import operator
from collections.abc import Iterable, Mapping
from contextlib import suppress
from typing import Any

from oracle.errors import InputError, LimitError
from oracle.formats.cells import link_in, whole_number
from oracle.formats.claims import Claim
from oracle.links.link import Link
from oracle.links.notation import MOST_DIGITS
from oracle.slopes.families import Family

_SHAPES = {"t_families": ("x", "y", "z"), "s_families": ("x", "y")}
_TOO_LARGE = 10**MOST_DIGITS


class Numeral(str):
    """A JSON number, kept as it was written until it is needed."""

    __slots__ = ()


def claim_of(record: object, line: int, *, limit: bool, asked: Link | None = None) -> Claim:
    """The record's claim. It need not name its link if it answers for the link `asked`."""
    if not isinstance(record, Mapping):
        raise InputError(f'expected a record with "link" and "t_families", not {_kind(record)}')
    claim = Claim(_link(record.get("link", asked), limit), line)
    if record.get("t_families") is None:
        raise InputError(f'the record of {claim.link.label} has no "t_families"')
    for key, shape in _SHAPES.items():
        if record.get(key) is not None:
            for entries in _items(record[key], f'"{key}"'):
                claim.families[_family(entries, key, shape)] = line
    if record.get("crossings") is not None:
        claim.crossings[_integer(record["crossings"], "crossings")] = line
    return claim


def _link(value: object, limit: bool) -> Link:
    if isinstance(value, Link):
        return value
    if value is None:
        raise InputError('the record has no "link"')
    if type(value) is not str:
        raise InputError(f'"link" must be a string such as "3/8", not {_kind(value)}')
    return link_in(value, limit=limit)


def _family(entries: object, key: str, shape: tuple[str, ...]) -> Family:
    family = tuple([_integer(entry, key) for entry in _items(entries, f'each of "{key}"')])
    if len(family) != len(shape):
        raise InputError(
            f'each of "{key}" must be [{", ".join(shape)}], but one has length {len(family)}'
        )
    return family


def _items(value: object, what: str) -> Iterable[object]:
    if type(value) is list:  # Much the commonest, and quicker to test for.
        return value
    if isinstance(value, Iterable) and not isinstance(value, str | bytes | Mapping):
        return value
    raise InputError(f"{what} must be a list, not {_kind(value)}")


def _integer(value: Any, key: str) -> int:
    if isinstance(value, str):
        try:
            return whole_number(value)
        except InputError as error:
            raise InputError(f'in "{key}", {error}') from error
    number = None if isinstance(value, bool) else _exactly(value)
    if number is None:
        raise InputError(f'in "{key}", {_kind(value)} is not a whole number')
    if abs(number) >= _TOO_LARGE:
        raise LimitError(f'in "{key}", a number is past the limit of {MOST_DIGITS:,} digits')
    return number


def _exactly(value: Any) -> int | None:
    """The integer equal to a number of any type, such as numpy's or Sage's, if there is one."""
    with suppress(TypeError):
        return operator.index(value)
    with suppress(AttributeError, OverflowError, ValueError):
        numerator, denominator = value.as_integer_ratio()
        return int(numerator) if denominator == 1 else None
    return None


def _kind(value: object) -> str:
    if value is None or isinstance(value, bool):
        return {None: "null", True: "true", False: "false"}[value]
    if isinstance(value, float):
        return str(value)
    names = {
        Numeral: "a number",
        int: "a number",
        str: "a string",
        list: "a list",
        dict: "an object",
    }
    return names.get(type(value), f"a value of type {type(value).__name__}")
