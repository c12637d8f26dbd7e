"""The errors that a caller can meet, and the small pieces of wording that all messages share.

Each public function, and the command line, says once who is `calling`. So no function within has a
parameter for the limits, and no message is reworded afterwards.
"""

import codecs
import re
import sys
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from itertools import islice
from typing import NamedTuple

IN_ASCII = "linkslopes"
"""The name of a codec error handler that writes the stand-ins."""

_STAND_INS = {
    "α": "a", "β": "b", "γ": "gamma", "δ": "delta", "λ": "lambda", "μ": "mu", "φ": "phi",
    "χ": "chi", "Σ": "sum ", "∞": "inf", "±": "+-", "−": "-", "–": "-", "≡": "==", "≠": "!=",
    "≤": "<=", "≥": ">=", "→": "->", "…": "...", "·": "*", "×": "x", "¹": "^1",
    "τ": "tau", "Φ": "Phi", "₁": "1", "₂": "2", "²": "^2", "⌊": "floor(", "⌋": ")",
}  # fmt: skip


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
    uses_flags: bool = False
    """Whether this is the command line, and not a Python program."""


_CALLER = ContextVar[Caller]("caller")


def caller() -> Caller:
    return _CALLER.get(Caller())


@contextmanager
def calling(**changes: bool) -> Iterator[None]:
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


def shortened(text: str, most: int = 60) -> str:
    """Cut the middle out of text too long for a one-line message."""
    return text if len(text) <= most else f"{text[: most // 2]}...{text[-(most // 3) :]}"


def quoted(text: str) -> str:
    """A user's text, made safe for a one-line message."""
    return repr(shortened(text))


def one_line(value: object, most: int = 60) -> str:
    """Somebody else's message, without its line breaks and shortened."""
    return shortened(" ".join(str(value).split()), most)


def first_few(names: Iterable[str], total: int, most: int = 10) -> str:
    """Such as "a, b, …". Only the first of the `total` names need be given."""
    return ", ".join(islice(names, most)) + (", …" if total > most else "")


def joined(names: Sequence[str]) -> str:
    """Such as "a and b" or "a, b and c"."""
    return " and ".join(filter(None, [", ".join(names[:-1]), *names[-1:]]))


def counted(number: int, plural: str) -> str:
    """A number of things, such as "1 t-family" or "2,837 links"."""
    if number != 1:
        return f"{number:,} {plural}"
    for ending, singular in ("matrices", "matrix"), ("ies", "y"):
        if ending in plural:
            return f"1 {plural.replace(ending, singular, 1)}"
    return "1 " + re.sub(r"s\b", "", plural, count=1)


def printable(text: str) -> str:
    r"""The text, with each control character but the newline, and each lone surrogate, escaped.

    >>> print(printable("\x1b[2Jα\udc80"))
    \x1b[2Jα\udc80
    """
    if text.isprintable():
        return text
    return "".join(c if c.isprintable() or c == "\n" else ascii(c)[1:-1] for c in text)


def note(text: str) -> None:
    """Print a remark on stderr. A user's text in it cannot control the terminal."""
    print(printable(text), file=sys.stderr, flush=True)


def _stand_in(error: UnicodeError) -> tuple[str, int]:
    if not isinstance(error, UnicodeEncodeError):
        raise error
    character = error.object[error.start]
    return _STAND_INS.get(character) or ascii(character)[1:-1], error.start + 1


codecs.register_error(IN_ASCII, _stand_in)
