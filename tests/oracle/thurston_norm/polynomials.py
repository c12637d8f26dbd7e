"""The whole Alexander polynomial, which is slow to write down but plainly right."""

from collections import Counter
from itertools import cycle

from hypothesis import strategies as st

from oracle.links.group import exponents

CLASSES = st.tuples(st.integers(-5, 5), st.integers(-5, 5)).filter(any)


def polynomial(link):
    """Fox's ∂w/∂b, made abelian: the coefficient of each pair of exponents of a and b."""
    terms, x, y = Counter(), 0, 0
    for letter, e in zip(cycle("ba"), exponents(link)):
        if letter == "b":
            terms[x, y + min(e, 0)] += e
        x, y = (x, y + e) if letter == "b" else (x + e, y)
    return {term: n for term, n in terms.items() if n}


def read_off(terms, a, b):
    """The width of a polynomial, and whether its extreme term is alone, with the coefficient ±1."""
    heights = [(a * x + b * y, abs(n)) for (x, y), n in terms.items()]
    (bottom, _), (top, _) = min(heights), max(heights)
    return top - bottom, sum(n for height, n in heights if height == top) == 1
