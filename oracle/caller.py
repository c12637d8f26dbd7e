"""Who is calling: the command line or a Python program, and with the limits or without.

Each public function, and the command line, says so once. So no function within needs a parameter
for the limits, and no message is reworded afterwards.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import NamedTuple


class Caller(NamedTuple):
    limit: bool = True
    """Whether the stated limits hold."""
    uses_flags: bool = False
    """Whether this is the command line, and not a Python program."""


_CALLER = ContextVar[Caller]("caller")


def caller() -> Caller:
    """Return who is calling. By default it is a Python program, with the limits."""
    return _CALLER.get(Caller())


@contextmanager
def calling(**changes: bool) -> Iterator[None]:
    """Within this context, the caller has these fields changed."""
    token = _CALLER.set(caller()._replace(**changes))
    try:
        yield
    finally:
        _CALLER.reset(token)


def option(flag: str, keyword: str) -> str:
    """Return whichever of these two spellings of an option the caller can use."""
    return flag if caller().uses_flags else keyword
