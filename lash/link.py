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


def literal_framing(p: int, q: int) -> int:
    """The linking number l = lk(K_i, λ_i), by Equation 1, term by term."""
    check_link(p, q)
    return -sum(-1 if (2 * j * p // q) % 2 else 1 for j in range(1, (q - 2) // 2 + 1))


def framing(p: int, q: int) -> int:
    """The linking number l = lk(K_i, λ_i), by Equation 1, in O(log q) steps."""
    check_link(p, q)
    # For k = ⌊2jp/q⌋ we have (-1)^k = 1 - 2k + 4⌊k/2⌋, and ⌊k/2⌋ = ⌊jp/q⌋.
    n = q // 2
    return -(n - 1 - 2 * floor_sum(n, 2 * p, q) + 4 * floor_sum(n, p, q))


def floor_sum(n: int, a: int, m: int) -> int:
    """The sum of ⌊aj/m⌋ over 0 ≤ j < n, by Euclid's algorithm."""
    total = b = 0
    while n:  # What is left to add is the sum of ⌊(aj + b)/m⌋ over 0 ≤ j < n.
        total += a // m * (n * (n - 1) // 2) + b // m * n
        a, b = a % m, b % m
        # That counts the lattice points under a line by columns. Count them by rows instead.
        (n, b), a, m = divmod(a * n + b, m), m, a
    return total
