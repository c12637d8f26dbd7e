"""Small pieces of wording, and making any text safe to print."""

import codecs
import re
import sys
from collections.abc import Iterable, Sequence
from itertools import islice

IN_ASCII = "linkslopes"
"""The name of a codec error handler that writes the stand-ins."""

_STAND_INS = {
    "α": "a", "β": "b", "γ": "gamma", "δ": "delta", "λ": "lambda", "μ": "mu", "φ": "phi",
    "χ": "chi", "Σ": "sum ", "∞": "inf", "±": "+-", "−": "-", "–": "-", "≡": "==", "≠": "!=",
    "≤": "<=", "≥": ">=", "→": "->", "…": "...", "·": "*", "×": "x", "¹": "^1",
    "τ": "tau", "Φ": "Phi", "₂": "2", "²": "^2", "⌊": "floor(", "⌋": ")",
}  # fmt: skip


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
