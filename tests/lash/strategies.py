"""Links, matrices and paths to state laws about, and the links of Section 5."""

from fractions import Fraction
from functools import reduce
from math import gcd

from hypothesis import strategies as st

from lash.matrix import IDENTITY, image, product
from lash.sums import union

links = st.sampled_from([(p, q) for q in range(2, 120, 2) for p in range(1, q) if gcd(p, q) == 1])


def link_of(terms):
    """The link [0, *terms], with one more term, 1 or 2, if that would be a knot."""
    p, q, p_before, q_before = 0, 1, 1, 0
    for term in terms:
        p, q, p_before, q_before = term * p + p_before, term * q + q_before, p, q
    if q % 2 == 0:
        return p, q
    times = 1 if q_before % 2 else 2
    return times * p + p_before, times * q + q_before


def hard_case(crossings):
    """[2, 1, ..., 1, 2], which has very many paths."""
    return link_of([2, *[1] * (crossings - 4), 2])


listable_links = links | st.lists(st.integers(1, 6), min_size=3, max_size=6).map(link_of)


def sums_of(numbers, offset=0):
    """The numbers as a value of `Sums` with this offset."""
    _, clusters = union((number - offset, [(0, 1)]) for number in numbers)
    return offset, clusters


def _word(powers):
    letters = [h for j, k in powers for h in ((1, j, 0, 1), (1, 0, 2 * k, 1))]
    return reduce(product, letters, IDENTITY)


# Small powers reach the boundary cases of Table 1; the others make huge entries.
_powers = st.integers(-2, 2) | st.integers(-(10**30), 10**30)
elements_of_g = st.lists(st.tuples(_powers, _powers), max_size=3).map(_word)

NEAR_IDENTITY = [
    (a, b, c, d)
    for a in range(-5, 6)
    for b in range(-5, 6)
    for c in range(-6, 7, 2)
    for d in range(-5, 6)
    if a * d - b * c == 1
]


@st.composite
def paths_d1(draw):
    """Any walk in D_1, backtracking included."""
    g = draw(elements_of_g)
    path = [image(g, (1, 0))]
    for k in draw(st.lists(st.integers(-3, 3), max_size=8)):
        g = product(g, (k, -1, 1, 0))
        path.append(image(g, (1, 0)))
    return tuple(path)


def slope(p, q):
    return Fraction(p, q) if q else None


def table_2(k):
    """The minimal paths γ_i from 1/0 to (4k - 1)/(8k), by their numbers i."""
    start, half, end = ((1, 0),), ((1, 2),), ((4 * k - 1, 8 * k),)
    odd = [(i, 2 * i + 1) for i in range(2 * k + 1)]
    even = [(1, 0)] + [(2 * i - 1, 4 * i) for i in range(1, 2 * k + 1)]
    R = [((1, 2), o) for o in [(1, 1), *odd]]
    S = list(zip(even, [(1, 1), *odd[:-1]], strict=True))
    T = list(zip(even, odd, strict=True))
    zigzag = [v for i in range(2 * k) for v in (T[i], (odd[i],), S[i + 1])]
    paths = {
        1: (start, S[0], R[0], half, R[-1], T[-1], end),
        2: (start, S[0], R[0], half, R[-2], S[-1], end),
        3: (start, T[0], R[1], half, R[-1], T[-1], end),
        4: (start, T[0], R[1], half, R[-2], S[-1], end),
        5: (start, T[0], *R[1:-1], S[-1], end),
        6: (start, *zigzag, end),
    }
    return {i: path for i, path in paths.items() if i != 4 or k > 1}
