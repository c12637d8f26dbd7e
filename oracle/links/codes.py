"""The codes that people write for a diagram: telling their kinds apart, and reading their text."""

import re
from unicodedata import normalize

from oracle.errors import InputError
from oracle.links.numbers import entries_of, integer_of
from oracle.wording import quoted

_GAUSS = "Gauss"
_DT = "Dowker–Thistlethwaite (DT)"

_PLANAR_START = r"\s*(PD\s*[\[(]|X[\s_{]*[\[0-9₀-₉]|[\[({]\s*[\[({X])"
_OTHER_START = r"\s*(?:(?P<gauss>gauss)|dt)[ _]?(?:code)?\s*[:\[({]"

# These match what `_plain` returns.
_LABEL = r"-?[0-9]{1,9}"
_CROSSING = rf"x?\(({_LABEL}(?:[, ]{_LABEL})*)\)"
_CROSSINGS = rf"(?:{_CROSSING},?)+"


def starts_as_planar_code(given: object) -> bool:
    """Return whether text or a list starts as a planar diagram code does."""
    if isinstance(given, str):
        return bool(re.match(_PLANAR_START, given, re.IGNORECASE))
    entries = entries_of(given)
    if not entries:
        return False
    # A list of names, of pairs (p, q) or of whole codes starts otherwise.
    first = entries_of(entries[0])
    return first is not None and len(first) > 2 and entries_of(first[0]) is None


def crossings_in(text: str) -> list[list[int]]:
    """Return the labels at each crossing, from the text of a planar diagram code.

    >>> crossings_in("X4132 X2314")
    [[4, 1, 3, 2], [2, 3, 1, 4]]
    """
    plain = _plain(text)
    if not re.fullmatch(rf"(?:pd)?\({_CROSSINGS}\)|{_CROSSINGS}", plain):
        raise InputError(
            f"{quoted(text.strip())} is not a planar diagram code; write it as "
            "PD[X[4,1,3,2], X[2,3,1,4]] or [(4,1,3,2), (2,3,1,4)]"
        )
    return [_labels_in(crossing) for crossing in re.findall(_CROSSING, plain)]


def other_code(given: object) -> str | None:
    """Return the name of the code, if this is a Gauss or DT code with a list for each component."""
    if not isinstance(given, str):
        return _code_with(_labels_in_lists(given))
    if start := re.match(_OTHER_START, given, re.IGNORECASE):
        return _GAUSS if start["gauss"] else _DT
    lists = sum(given.count(bracket) for bracket in "[({")
    if lists < 2 or re.search("[A-Za-z]", given):  # One list is a continued fraction.
        return None
    return _code_with(_labels_in(given.replace("−", "-")))


def _code_with(labels: list[int]) -> str | None:
    """Return the name of the code that has these labels, in some order, if either has."""
    if len(labels) < 2:
        return None
    # A DT code has each of 2, 4, …, 2n with one sign, and a Gauss code each of 1 … n with both.
    if sorted(map(abs, labels)) == list(range(2, 2 * len(labels) + 1, 2)):
        return _DT
    crossings = len(labels) // 2
    if sorted(labels) == [*range(-crossings, 0), *range(1, crossings + 1)]:
        return _GAUSS
    return None


def _labels_in(text: str) -> list[int]:
    return [int(label) for label in re.findall(_LABEL, text)]


def _labels_in_lists(given: object) -> list[int]:
    """Return all the integers in a list of lists of them. Anything else has none."""
    labels = []
    for component in entries_of(given) or ():
        entries = entries_of(component)
        if not entries:
            return []
        for entry in entries:
            label = integer_of(entry)
            if label is None:
                return []
            labels.append(label)
    return labels


def _plain(text: str) -> str:
    """Return the text in lower case, with round brackets, and with spaces only between digits."""
    text = normalize("NFKC", text).lower()
    text = re.sub(r"x_?\{?([0-9]+(?:,[0-9]+)*)\}?", _atlas_crossing, text)
    text = re.sub(r"(?<![0-9]) | (?![0-9])", "", " ".join(text.split()))
    return text.translate(str.maketrans("[]{}", "()()"))


def _atlas_crossing(match: re.Match[str]) -> str:
    """Rewrite the Knot Atlas's X6172, which has commas only if a label has two digits."""
    labels = match[1]
    if "," not in labels:
        labels = ",".join(labels)
    return f"x({labels})"
