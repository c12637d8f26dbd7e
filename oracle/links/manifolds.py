"""Telling SnapPy's names for a manifold from other text. Only SnapPy can say which link one is."""

import re
from string import ascii_lowercase, ascii_uppercase, digits
from typing import NamedTuple

from oracle.links.names import FILLINGS

# The orientable census by tetrahedra, and those of the manifolds made of Platonic solids.
_CENSUS = r"[msvt][0-9]{3,5}|o(?:9|10)_[0-9]{5,6}|o(?:tet|oct|cube|dode)[0-9]{2}_[0-9]{5}"
_BASE_64 = ascii_lowercase + ascii_uppercase + digits + "+-"
_SIGNATURE = r"([-+0-9A-Za-z]+)(_[-+0-9A-Za-z]+)?"
_PERMUTATIONS = 24


class ManifoldName(NamedTuple):
    name: str
    """It is spelt as SnapPy needs, with no fillings."""
    is_filled: bool
    tetrahedra: int = 0
    """Their number, for a signature."""
    has_curves: bool = True
    """Whether it fixes the peripheral curves and the orientation. A bare signature does not."""


def manifold_name(text: str) -> ManifoldName | None:
    """Read a census name or an isomorphism signature, or return None if the text is neither.

    >>> manifold_name("M203(0,0)(0,0)").name, manifold_name("eLMkbcddddedde").tetrahedra
    ('m203', 4)
    """
    match = re.fullmatch(rf"([^(]+)({FILLINGS})?", "".join(text.split()))
    if not match:
        return None
    name = match[1]
    is_filled = bool(re.search("[1-9]", match[2] or ""))
    if re.fullmatch(_CENSUS, name.lower()):
        return ManifoldName(name.lower(), is_filled)
    signature = re.fullmatch(_SIGNATURE, name)
    if signature and (tetrahedra := _tetrahedra_in(signature[1])):
        return ManifoldName(name, is_filled, tetrahedra, has_curves=bool(signature[2]))
    return None


def _tetrahedra_in(signature: str) -> int | None:
    """Return the size of the triangulation, if this has the form of Burton's signature of one.

    The signature gives that number n, and then 2n gluings of faces, three to a letter. A gluing of
    type 1 brings in a new tetrahedron. For each of the n + 1 others, of type 2, there follows the
    number of a tetrahedron; and at the end, a permutation for each.
    """
    letters = [_BASE_64.index(letter) for letter in signature]
    width, head = 1, letters[:1]
    if signature.startswith("-") and len(letters) > 1:  # From 63 up, a number has several letters.
        width = letters[1]
        head = letters[: 2 + width]
    n = sum(letter << 6 * place for place, letter in enumerate(head[-width:]))
    end_of_types = len(head) + (2 * n + 2) // 3
    if len(letters) != end_of_types + (n + 1) * (width + 1):
        return None
    types = [
        letter >> shift & 3 for letter in letters[len(head) : end_of_types] for shift in (0, 2, 4)
    ]
    has_each_type = types.count(1) == n - 1 and types.count(2) == n + 1
    return n if has_each_type and max(letters[-n - 1 :]) < _PERMUTATIONS else None
