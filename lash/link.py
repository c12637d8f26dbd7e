"""The 2-bridge link L_{p/q} and its framing."""

from math import gcd


def check_link(p: int, q: int) -> None:
    """Raise ValueError unless 0 < p < q are coprime integers with q even (Section 2)."""
    # No message quotes p or q: Python refuses to print a very long int.
    for name, value in ("p", p), ("q", q):
        if type(value) is not int:
            raise ValueError(f"{name} must be an int, not {type(value).__name__}")
    if q == 0:
        raise ValueError("q is zero: a link needs 0 < p < q")
    if not 0 < p < q:
        raise ValueError("p/q is out of range: a link needs 0 < p < q")
    if gcd(p, q) != 1:
        raise ValueError("p/q is not in lowest terms")
    if q % 2:
        raise ValueError("q is odd, so p/q is a knot, not a link of two components")


def framing(p: int, q: int) -> int:
    """The linking number l = lk(K_i, λ_i), by Equation 1."""
    check_link(p, q)
    return -sum(-1 if (2 * j * p // q) % 2 else 1 for j in range(1, (q - 2) // 2 + 1))
