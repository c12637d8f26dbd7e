"""Exact numbers from any package: Python, numpy, Sage, sympy, PARI, gmpy2, FLINT."""

import sys
import threading
from collections.abc import Sequence
from operator import index
from typing import Any, Protocol, SupportsIndex

from oracle.errors import InputError
from oracle.wording import one_line


class Rational(Protocol):
    """A rational number. Its parts are integers, or methods that return them."""

    @property
    def numerator(self) -> object: ...

    @property
    def denominator(self) -> object: ...


def as_integer(value: SupportsIndex, name: str) -> int:
    """Return the value as a plain int. An error calls it by `name`.

    >>> as_integer(2.5, "crossings")
    Traceback (most recent call last):
    oracle.errors.InputError: crossings must be an integer, not 2.5 (of type float)
    """
    if (integer := integer_of(value)) is None:
        raise InputError(f"{name} must be an integer, not {described(value)}")
    return integer


def integer_of(value: Any) -> int | None:
    """Return the plain int that a value with `__index__` stands for, or else None."""
    if isinstance(value, bool):  # True and False are not numbers.
        return None
    try:
        return index(value)
    except (TypeError, ValueError):
        return None


def ratio_of(value: Any) -> tuple[int, int] | None:
    """Return the numerator and denominator of a rational number as plain ints, or else None."""
    if isinstance(value, bool):
        return None
    if (integer := integer_of(value)) is not None:
        return integer, 1
    try:
        parts = value.numerator, value.denominator
        if ratio := pair_of(parts):
            return ratio
        return pair_of([method() for method in parts])  # In Sage and PARI they are methods.
    except (AttributeError, TypeError, ValueError, RuntimeError):
        return None


def pair_of(value: Any) -> tuple[int, int] | None:
    """Return a tuple, list or array of two integers as a pair of plain ints, or else None."""
    entries = entries_of(value, 2)
    if entries is None:
        return None
    first, second = map(integer_of, entries)
    if first is None or second is None:
        return None
    return first, second


def entries_of(value: Any, length: int | None = None) -> Sequence[Any] | None:
    """Return the entries of a tuple, list or numpy array of the length asked for, or else None."""
    entries = value.tolist() if hasattr(value, "tolist") else value
    if not isinstance(entries, Sequence) or isinstance(entries, str | bytes | bytearray):
        return None
    if length is not None and len(entries) != length:
        return None
    return entries


def described(value: object) -> str:
    """Describe a value with its type's full name, since many packages have a Link or an Integer."""
    kind = type(value)
    name = f"{kind.__module__}.{kind.__qualname__}".removeprefix("builtins.")
    try:
        return f"{one_line(repr(value), 40)} (of type {name})"
    except ValueError:  # Python refuses to write an integer of more than 4,300 digits.
        return f"a value of type {name}"


class _AnyDigits:
    """A context that lifts Python's limit on the digits of an integer while any task is in it.

    A Dask worker may be shared with other people, and may run several of our tasks at once.
    """

    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._tasks = 0
        self._limit_before = 0

    def __enter__(self) -> None:
        with self._lock:
            if not self._tasks:
                self._limit_before = sys.get_int_max_str_digits()
                sys.set_int_max_str_digits(0)
            self._tasks += 1

    def __exit__(self, *_: object) -> None:
        with self._lock:
            self._tasks -= 1
            if not self._tasks:
                sys.set_int_max_str_digits(self._limit_before)


ANY_DIGITS = _AnyDigits()
