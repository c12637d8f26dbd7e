"""The small pieces of wording that all messages share."""

import re
from collections.abc import Iterable, Sequence
from itertools import islice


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
