"""What a move adds to the family of a path: (x, y, z) in D_t, and (x, y) in D_1."""

from .intersection import intersection_d1, intersection_dt
from .lemmas import LEMMA_4, LEMMA_5
from .move import MODELS, START_DT, Move

Vector = tuple[int, ...]


def gain(move: Move, sign: int) -> Vector:
    """The gain in any quadrilateral of this sign, from the regions that the move is pushed across.

    Lemma 3's δ is here the determinant even at 1/0, so the gains along a path overstate k by one.
    Which triangle of D_1 is S0 does not matter, since S0 and S1 add the same to x.
    """
    path = move.path(MODELS[sign])
    if len(move.source) == len(START_DT):
        (x, y), (_, z) = intersection_dt(path)
        return x, y, z
    (beta, *n), _ = intersection_d1(tuple(corner for (corner,) in path))
    return beta + sum(n) // 2, len(n)


def check_lemmas() -> None:
    """Raise ArithmeticError unless crossing any region keeps M in the form of Theorem 2 or 6.

    A sweep relies on that form: it reads only part of M, and packs families by their parities.
    """
    for name, m in LEMMA_4.items():
        (x, y), (y_again, z) = m
        if y != y_again or not x % 2 == y % 2 == z % 2:
            raise ArithmeticError(f"M = {m} round {name} contradicts Theorem 2")
    for name, m in LEMMA_5.items():
        (beta1, n1), (beta2, n2) = m
        if {n1, n2} != {2, -2} or beta1 + n1 != beta2 or beta1 % 2:
            raise ArithmeticError(f"M = {m} round {name} contradicts Theorem 6")
