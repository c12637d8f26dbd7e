"""The fractions p/q that name a 2-bridge link (Section 2)."""

from math import gcd

from .vertex import spell


def check_link(p: int, q: int) -> None:
    """Raise ValueError, with the cause, unless p/q is reduced, 0 < p < q, and q is even."""
    for name, value in ("p", p), ("q", q):
        if not isinstance(value, int) or isinstance(value, bool):
            raise ValueError(f"{name} must be an integer, not {type(value).__name__}")
    if q == 0:
        raise ValueError(f"{spell(p, q)} has denominator zero: a link needs 0 < p < q")
    if not 0 < p < q:
        raise ValueError(f"{spell(p, q)} is out of range: a link needs 0 < p < q")
    if gcd(p, q) != 1:
        raise ValueError(f"{spell(p, q)} is not in lowest terms")
    if q % 2:
        raise ValueError(f"{spell(p, q)} is a knot: a link of two components needs q even")
