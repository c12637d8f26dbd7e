"""Link diagrams, as planar diagram (PD) codes and as SnapPy's links."""

import re
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from decimal import Decimal
from importlib import import_module
from itertools import count
from typing import Any
from unicodedata import normalize

from oracle.errors import InputError, past_limit
from oracle.links.numbers import described, entries_of, integer_of
from oracle.wording import quoted, shortened

MOST_CROSSINGS = 1000

Crossing = tuple[int, ...]
"""The labels of the four edges at a crossing, counterclockwise from an end of the understrand."""

End = tuple[int, int]
"""One end of an edge: the index of a crossing, and a place in it from 0 to 3."""

INSTALL = 'SnapPy is not installed; in a clone of linkslopes, run pip install ".[snappy]"'


class NoSnapPyError(InputError):
    """SnapPy cannot be imported. The message says why, and how to get it."""


class PlanarDiagram:
    """A link diagram in the plane. The orientations of its components play no part."""

    def __init__(self, code: Iterable[Crossing]) -> None:
        self.code = tuple(code)
        for label, times in Counter(label for each in self.code for label in each).items():
            if times != 2:
                raise InputError(
                    "in a planar diagram code each edge occurs twice, but "
                    f"{shortened(str(Decimal(label)))} occurs "
                    + ("once" if times == 1 else f"{times} times")
                )
        ends = sorted((x, (i, j)) for i, each in enumerate(self.code) for j, x in enumerate(each))
        self.other_end = {end: ends[n ^ 1][1] for n, (_, end) in enumerate(ends)}
        # Euler's formula, for each connected piece.
        if len(self._faces()) != len(self.code) + 2 * self.pieces:
            raise InputError(
                "this planar diagram code cannot be drawn in the plane; each crossing must list "
                "its edges counterclockwise, from the understrand"
            )

    @property
    def components(self) -> int:
        return len(self._classes(lambda i, j: [self.other_end[i, j], (i, j ^ 2)]))

    @property
    def pieces(self) -> int:
        """The number of connected pieces of the picture."""
        return len(self._classes(lambda i, j: [self.other_end[i, j], (i, (j + 1) % 4)]))

    @property
    def is_alternating(self) -> bool:
        return all((j + k) % 2 for (_, j), (_, k) in self.other_end.items())

    @property
    def is_reduced(self) -> bool:
        """Whether no face meets a crossing twice, so that no crossing can be twisted away."""
        return all(len({i for i, _ in face}) == len(face) for face in self._faces())

    def to_snappy(self) -> Any:
        snappy = load_snappy()
        crossings = [snappy.Crossing(i) for i in range(len(self.code))]
        for (i, j), (k, l) in self.other_end.items():
            crossings[i][j] = crossings[k][l]
        return snappy.Link(crossings)

    def _faces(self) -> list[set[End]]:
        return self._classes(lambda i, j: [self.other_end[i, (j + 1) % 4]])

    def _classes(self, neighbours: Callable[[int, int], list[End]]) -> list[set[End]]:
        classes, unseen = [], set(self.other_end)
        while unseen:
            found = [unseen.pop()]
            for end in found:
                new = unseen.intersection(neighbours(*end))
                unseen -= new
                found += new
            classes.append(set(found))
        return classes


def standard_diagram(terms: Sequence[int]) -> PlanarDiagram:
    """The alternating diagram of L_{p/q}, where p/q = [0, *terms] and the terms are positive.

    It is the denominator closure of the rational tangle p/q, which is grown from the tangle 1.
    """
    _require_few(sum(terms))
    labels = count(4)
    ne, nw, sw, se = 0, 1, 2, 3
    code = [(ne, nw, sw, se)]
    twists = [i % 2 for i, term in enumerate(terms) for _ in range(term)]
    for on_the_east in reversed(twists[:-1]):
        a, b = next(labels), next(labels)
        if on_the_east:  # p/q becomes (p + q)/q.
            code.append((a, ne, se, b))
            ne, se = a, b
        else:  # On the south, p/q becomes p/(p + q).
            code.append((se, sw, a, b))
            sw, se = a, b
    joined = {se: ne, sw: nw}
    return PlanarDiagram(tuple(joined.get(label, label) for label in each) for each in code)


def is_code(given: object) -> bool:
    """Whether text or a list starts as a planar diagram code does, or is another kind of code."""
    if _other_code(given):
        return True
    if isinstance(given, str):
        start = r"\s*(PD\s*[\[(]|X[\s_{]*[\[0-9₀-₉]|[\[({]\s*[\[({X])"
        return bool(re.match(start, given, re.IGNORECASE))
    # A list of codes, of pairs (p, q) or of names starts otherwise.
    entries = entries_of(given)
    first = entries_of(entries[0]) if entries else None
    return bool(first and len(first) > 2 and entries_of(first[0]) is None)


def as_diagram(given: object) -> PlanarDiagram:
    """Read `PD[X[4,1,3,2], …]`, `X4132 …`, `{{4,1,3,2}, …}`, or 4-tuples or the text of them."""
    if kind := _other_code(given):
        raise InputError(
            f"this is a {kind} code, which by itself fixes no hand: the mirror image can have "
            "the same one; give a fraction, such as 3/8, or a planar diagram code, such as "
            "PD[X[4,1,3,2], X[2,3,1,4]]"
        )
    entries = _parsed(given) if isinstance(given, str) else entries_of(given) or []
    _require_few(len(entries))
    return PlanarDiagram(map(_crossing, entries))


def _require_few(crossings: int) -> None:
    if crossings > MOST_CROSSINGS:
        past_limit(f"a diagram is limited to {MOST_CROSSINGS:,} crossings")


def _other_code(given: object) -> str | None:
    """The name of the code, if this is a Gauss or a DT code with a list for each component."""
    gauss, dt = "Gauss", "Dowker–Thistlethwaite (DT)"
    if not isinstance(given, str):
        lists = (entries_of(each) or [0] for each in entries_of(given) or ())
        numbers = [integer_of(entry) or 0 for each in lists for entry in each]
    elif name := re.match(r"\s*(?:(gauss)|dt)[ _]?(?:code)?\s*[:\[({]", given, re.IGNORECASE):
        return gauss if name[1] else dt
    elif re.search("[A-Za-z]", given) or sum(map(given.count, "[({")) < 2:
        return None  # One list is a continued fraction.
    else:
        numbers = list(map(int, re.findall("-?[0-9]{1,9}", given.replace("−", "-"))))
    if not (half := len(numbers) // 2):
        return None
    if sorted(map(abs, numbers)) == list(range(2, 2 * len(numbers) + 1, 2)):
        return dt
    return gauss if sorted(numbers) == [*range(-half, 0), *range(1, half + 1)] else None


def _parsed(text: str) -> list[list[int]]:
    # The Knot Atlas writes X6172, and has commas only if a label has two digits.
    plain = re.sub(
        r"x_?\{?([0-9]+(?:,[0-9]+)*)\}?",
        lambda atlas: f"x({atlas[1] if ',' in atlas[1] else ','.join(atlas[1])})",
        normalize("NFKC", text).lower(),
    )
    # Spaces go, except between digits, and every kind of bracket becomes a round one.
    plain = re.sub(r"(?<![0-9]) | (?![0-9])", "", " ".join(plain.split()))
    plain = plain.translate(str.maketrans("[]{}", "()()"))
    crossing = r"x?\((-?[0-9]{1,9}(?:[, ]-?[0-9]{1,9})*)\)"
    crossings = rf"(?:{crossing},?)+"
    if not re.fullmatch(rf"(?:pd)?\({crossings}\)|{crossings}", plain):
        raise InputError(
            f"{quoted(text.strip())} is not a planar diagram code; write it as "
            "PD[X[4,1,3,2], X[2,3,1,4]] or [(4,1,3,2), (2,3,1,4)]"
        )
    return [list(map(int, re.split("[, ]", each))) for each in re.findall(crossing, plain)]


def _crossing(given: object) -> Crossing:
    labels = [integer_of(label) for label in entries_of(given, 4) or ()]
    if not labels or None in labels:
        raise InputError(
            f"each crossing of a planar diagram code is four integers, not {described(given)}"
        )
    return tuple(label for label in labels if label is not None)


def load_snappy() -> Any:
    """SnapPy is optional and slow to import, so it is imported only when it is needed."""
    try:
        snappy = import_module("snappy")
    except ImportError as error:
        if error.name == "snappy":
            raise NoSnapPyError(INSTALL) from error
        raise NoSnapPyError(f"SnapPy is installed, but cannot be imported: {error}") from error
    if not hasattr(snappy, "Manifold"):
        raise NoSnapPyError(f"the module named snappy is another package, and {INSTALL}")
    return snappy
