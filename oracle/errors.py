"""The errors that a caller can meet, and the two things about the caller on which they depend.

Each public function, and the command line, says once who is `calling`. So no function within has a
parameter for the limits, and no message is reworded afterwards.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import NamedTuple


class InputError(ValueError):
    """The input cannot be used. The message names the cause, and the exit status is 2."""


class LimitError(InputError):
    """The input is valid, but past a stated limit."""

    def for_command_line(self) -> str:
        """The message, naming the flag where Python's names the argument."""
        return str(self).replace("limit=False lifts", "--no-limit lifts")


class DiscrepancyError(AssertionError):
    """Two things that must agree do not. The message is the full report."""


class Caller(NamedTuple):
    limit: bool = True
    """Whether the stated limits hold."""
    uses_flags: bool = False
    """Whether this is the command line, and not a Python program."""


_CALLER = ContextVar[Caller]("caller")


def caller() -> Caller:
    return _CALLER.get(Caller())


@contextmanager
def calling(**changes: bool) -> Iterator[None]:
    """Within this, the caller has these values."""
    token = _CALLER.set(caller()._replace(**changes))
    try:
        yield
    finally:
        _CALLER.reset(token)


def option(flag: str, keyword: str) -> str:
    """Whichever of these two spellings of an option the caller can use."""
    return flag if caller().uses_flags else keyword


def past_limit(cause: str) -> None:
    """Refuse the input, unless the caller has lifted the limits."""
    if caller().limit:
        raise LimitError(f"{cause}; {option('--no-limit', 'limit=False')} lifts the limit")
