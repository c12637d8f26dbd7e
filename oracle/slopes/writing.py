"""Slopes and intersection numbers, written as the paper writes them."""

from collections.abc import Iterable, Sequence

from oracle.slopes.families import Family, M
from oracle.slopes.occurrence import Occurrence
from oracle.slopes.pairs import Arc, Piece, Point
from oracle.slopes.slope import written_slope


def written_sum(terms: Iterable[tuple[int, str]]) -> str:
    """A sum of multiples of symbols, such as `-2 + t`. The empty symbol stands for 1."""
    text = ""
    for coefficient, symbol in terms:
        if coefficient:
            signs = (" + ", " - ") if text else ("", "-")
            size = "" if symbol and abs(coefficient) == 1 else abs(coefficient)
            text += f"{signs[coefficient < 0]}{size}{symbol}"
    return text or "0"


def written_family(family: Family, over_t: str = "t^-1") -> str:
    """A family as in Tables 5–9, such as `(-2t^-1, -2 - 2t)` or `(-3 + s, -3 - s)`."""
    x, y, *z = family
    if z:
        return f"({written_sum([(x, ''), (y, over_t)])}, {written_sum([(z[0], ''), (y, 't')])})"
    return f"({written_sum([(x, ''), (y, 's')])}, {written_sum([(x, ''), (-y, 's')])})"


def written_m(m: M, symbols: Sequence[str]) -> str:
    """(M_1, M_2) over the given symbols, such as `(α - 2β, -2α - β)`."""
    first, second = (written_sum(zip(row, symbols, strict=True)) for row in m)
    return f"({first}, {second})"


def written_m_dt(m: M) -> str:
    return written_m(m, "αβ")


def written_m_d1(m: M) -> str:
    return written_m(m, ["β", *(f"n{i}" for i in range(1, len(m[0])))])


def written_piece(piece: Piece) -> tuple[str, str]:
    """The two columns of Table 4: the pair, and the restriction on its parameter."""
    if isinstance(piece, Point):
        first, second = ("φ" if slope is None else slope for slope in (piece.first, piece.second))
        return f"({first}, {second})", ""
    if isinstance(piece, Arc):
        pair = written_family((piece.x, piece.y, piece.z))
        return pair, f"{piece.start} ≤ t ≤ {'∞' if piece.end is None else piece.end}"
    return written_family((piece.x, piece.y)), "-1 ≤ s ≤ 1"


def written_occurrence(occurrence: Occurrence) -> str:
    """Where a pair comes from, such as `(2t^-1, 2t) at t = 3`."""
    _, _, family, parameter, traded = occurrence
    if len(family) == 2:
        return f"{written_family(family)} at s = {parameter}"
    if parameter is not None:
        where = f"at t = {written_slope(parameter)}"
    else:
        where = "for 0 < t ≤ 1" if traded else "for 1 ≤ t < ∞"
    if traded and family[0] != family[2]:
        return f"{written_family(family[::-1])} {where}, which is {written_family(family)} traded"
    return f"{written_family(family)} {where}"
