"""The boundary slopes of a link, in families as in Tables 5 to 9 (Section 6)."""

from typing import NamedTuple, cast

from .cost import best_short
from .intersection import MD1, intersection_d1, intersection_dt
from .lemmas import M
from .minimal_path import minimal_paths_d1, minimal_paths_dt
from .move import START_D1, START_DT
from .seifert import framing
from .stretch import stretches
from .sweep import Sweep

TFamily = tuple[int, int, int]
SFamily = tuple[int, int]


class Slopes(NamedTuple):
    """The families of slope pairs of a link, in the preferred basis, sorted and without repeats."""

    t_families: tuple[TFamily, ...]
    """(x, y, z) is the pair (x + y/t, z + y·t) for rational 1 < t < ∞."""
    s_families: tuple[SFamily, ...]
    """(x, y), with y > 0, is the pair (x + y·s, x − y·s) for rational −1 ≤ s ≤ 1."""


def boundary_slopes(p: int, q: int) -> Slopes:
    """The boundary slopes of the 2-bridge link p/q, by a sweep that lists no paths.

    `work` tells the cost beforehand. Raises ValueError for a non-link, and ArithmeticError if the
    tables of Lemmas 4 and 5 are seen to be faulty.
    """
    l = framing(p, q)
    chain = stretches(p, q)
    short = best_short(chain)
    t_families = cast(list[TFamily], Sweep(chain, START_DT, short, l).families())
    s_families = cast(list[SFamily], Sweep(chain, START_D1, short, l).families())
    return Slopes(tuple(t_families), tuple(family for family in s_families if family[1]))


def listed_slopes(p: int, q: int) -> Slopes:
    """The boundary slopes, found as in Section 6 by listing every minimal path.

    Raises ValueError for a non-link, and ArithmeticError if an M contradicts Theorem 2 or 6.
    """
    l = framing(p, q)
    t_families = {t_family(intersection_dt(path)) for path in minimal_paths_dt(p, q)}
    s_families = {s_family(intersection_d1(path)) for path in minimal_paths_d1(p, q)}
    return Slopes(
        tuple(sorted((x + l, y, z + l) for x, y, z in t_families)),
        # With no C edge y = 0, and the pair is only the limit t → 1 of a t-family.
        tuple(sorted((x + l, y) for x, y in s_families if y)),
    )


def t_family(m: M) -> TFamily:
    """Theorem 2's (x, y, z), for a path from 1/0 to a link."""
    (x, y), (y_again, z) = m
    if y != y_again or x % 2 != z % 2 or x % 2 == y % 2:
        raise ArithmeticError(
            f"M = {m} contradicts Theorem 2: it should be (xα + yβ, yα + zβ) "
            "with x ≡ z (mod 2) and x + y odd"
        )
    return x, y, z


def s_family(m: MD1) -> SFamily:
    """Theorem 6's (x, y), for a path from 1/0 to a link."""
    (beta1, *n1), (beta2, *n2) = m
    # Each n_i runs from 0 to β and trades 2n_i between M1 and M2. Halfway, s = 0 and M1 = M2 = xβ.
    trades = all(pair in ((2, -2), (-2, 2)) for pair in zip(n1, n2, strict=True))
    x, x_again, y = beta1 + sum(n1) // 2, beta2 + sum(n2) // 2, len(n1)
    if not trades or x != x_again or x % 2 == y % 2:
        raise ArithmeticError(
            f"M = {m} contradicts Theorem 6: it should be ((x + ys)β, (x − ys)β) with x + y odd"
        )
    return x, y
