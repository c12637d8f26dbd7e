"""The link's group ⟨a, b | aw = wa⟩, whose generators are the two meridians."""

from functools import lru_cache

from oracle.links.link import Link


@lru_cache(maxsize=1)
def exponents(link: Link) -> tuple[int, ...]:
    """Return ε_1 … ε_(q−1), where w = b^ε_1 a^ε_2 b^ε_3 … b^ε_(q−1).

    >>> exponents(Link(3, 8))
    (1, 1, -1, -1, -1, 1, 1)
    """
    p, q = link.p, link.q
    return tuple(-1 if i * p // q % 2 else 1 for i in range(1, q))
