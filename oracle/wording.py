"""The small pieces of wording that all messages share."""

import re
from collections.abc import Iterable, Sequence
from itertools import islice


def shortened(text: str, most: int = 60) -> str:
    """Cut the middle out of text too long for a one-line message."""
    if len(text) <= most:
        return text
    head = text[: most // 2]
    tail = text[-(most // 3) :]
    return f"{head}...{tail}"


def quoted(text: str) -> str:
    """Quote a user's text, so that it is safe in a one-line message."""
    return repr(shortened(text))


def one_line(value: object, most: int = 60) -> str:
    """Return somebody else's message, shortened and without its line breaks."""
    return shortened(" ".join(str(value).split()), most)


def first_few(names: Iterable[str], total: int, most: int = 10) -> str:
    """Write the first few of `total` names, as in "a, b, …". The rest need not be given."""
    few = ", ".join(islice(names, most))
    return f"{few}, …" if total > most else few


def joined(names: Sequence[str]) -> str:
    """Join names as a sentence does: "a", "a and b" or "a, b and c"."""
    if len(names) < 2:
        return "".join(names)
    *others, last = names
    return f"{', '.join(others)} and {last}"


def counted(number: int, plural: str) -> str:
    """Write a number of things, such as "1 t-family" or "2,837 links"."""
    if number != 1:
        return f"{number:,} {plural}"
    for ending, singular in ("matrices", "matrix"), ("ies", "y"):
        if ending in plural:
            return f"1 {plural.replace(ending, singular, 1)}"
    return "1 " + re.sub(r"s\b", "", plural, count=1)
