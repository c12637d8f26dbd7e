"""The link's group ⟨a, b | aw = wa⟩, whose generators are the two meridians."""

from functools import lru_cache

from oracle.links.link import Link


@lru_cache(maxsize=1)
def exponents(link: Link) -> tuple[int, ...]:
    """ε_1 … ε_(q−1), where w = b^ε_1 a^ε_2 b^ε_3 … b^ε_(q−1).

    >>> exponents(Link(3, 8))
    (1, 1, -1, -1, -1, 1, 1)
    """
    return tuple(-1 if ip // link.q % 2 else 1 for ip in range(link.p, link.p * link.q, link.p))
