"""The boundary slopes of a link: the last paragraph of Section 3."""

from typing import NamedTuple, cast

from .intersection import MD1, MDt, m_d1, m_dt
from .link import framing
from .path import minimal_paths_d1, minimal_paths_dt
from .weights import sweep_d1, sweep_dt


class Slopes(NamedTuple):
    """A row of Tables 5-9: the families of slope pairs, sorted, in the preferred basis."""

    t_families: tuple[tuple[int, int, int], ...]  # (x + y/t, z + yt) for 1 < t < ∞
    s_families: tuple[tuple[int, int], ...]  # (x + ys, x - ys) for -1 ≤ s ≤ 1, with y > 0


def boundary_slopes(p: int, q: int) -> Slopes:
    """The boundary slopes of the link p/q, where 0 < p < q are coprime and q is even."""
    t_families = cast("list[tuple[int, int, int]]", sweep_dt(p, q).totals())
    s_families = [(x, y) for x, y in sweep_d1(p, q).totals() if y > 0]
    return Slopes(tuple(t_families), tuple(s_families))


def listed_slopes(p: int, q: int) -> Slopes:
    """The boundary slopes of the link p/q, by listing every minimal path: the specification."""
    t_families = {t_family(m_dt(path)) for path in minimal_paths_dt(p, q)}
    s_families = {s_family(m_d1(path)) for path in minimal_paths_d1(p, q)}
    l = framing(p, q)  # The preferred basis has (M_1 + lα, M_2 + lβ).
    return Slopes(
        tuple(sorted((x + l, y, z + l) for x, y, z in t_families)),
        # A path with no C-type edge gives only the limit t -> 1 of a t-family.
        tuple(sorted((x + l, y) for x, y in s_families if y > 0)),
    )


def t_family(m: MDt) -> tuple[int, int, int]:
    """(x, y, z), where M = (xα + yβ, yα + zβ), for a path from 1/0 to a link (Theorem 2)."""
    (x, y), (y_again, z) = m
    if y != y_again or (x - z) % 2 or (x + y) % 2 == 0:
        raise ArithmeticError(
            f"M = {m} lacks the form of Theorem 2: (xα + yβ, yα + zβ) with x - z even and x + y odd"
        )
    return x, y, z


def s_family(m: MD1) -> tuple[int, int]:
    """(x, y), where M = ((x + ys)β, (x - ys)β), for a path from 1/0 to a link (Theorem 6)."""
    (beta1, *n1), (beta2, *n2) = m
    # Each n_i runs from 0 to β and trades 2n_i between M_1 and M_2; s = 0 when every n_i is β/2.
    trades = all(pair in ((2, -2), (-2, 2)) for pair in zip(n1, n2, strict=True))
    x, x_again, y = beta1 + sum(n1) // 2, beta2 + sum(n2) // 2, len(n1)
    if not trades or x != x_again or (x + y) % 2 == 0:
        raise ArithmeticError(
            f"M = {m} lacks the form of Theorem 6: ((x + ys)β, (x - ys)β) with x + y odd"
        )
    return x, y
