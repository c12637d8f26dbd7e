"""Links, quadrilaterals and paths, built from the definitions of Section 2."""

from itertools import pairwise
from math import gcd

from hypothesis import strategies as st


def fraction(p, q):
    divisor = gcd(p, q) if q > 0 else -gcd(p, q)
    return (p // divisor, q // divisor) if q else (1, 0)


def continued_fraction(terms):
    """[0, a_2, …, a_n], read additively."""
    p, q = 0, 1
    for a in reversed(terms):
        p, q = q, a * q + p
    return p, q


def quadrilateral(a, b, c, d):
    """The corners of g(Q), counterclockwise."""
    return fraction(a, c), fraction(b, d), fraction(a + 2 * b, c + 2 * d), fraction(a + b, c + d)


def regions(e, o, e2, o2):
    """The vertices of R0 to R4, counterclockwise."""
    return [
        [(e,), (e, o), (e, o2)],
        [(o,), (e2, o), (e, o)],
        [(e2,), (e2, o2), (e2, o)],
        [(o2,), (e, o2), (e2, o2)],
        [(e, o), (e2, o), (e2, o2), (e, o2)],
    ]


def triangles(e, o, e2, o2):
    """The two triangles of D_1, counterclockwise, the one at e first."""
    return [[e, o, o2], [e2, o2, o]]


def closed(vertices):
    return [*vertices, vertices[0]]


def on_side(e, o):
    """The matrix in G that sends 1/0 to e and 0/1 to o."""
    sign = e[0] * o[1] - o[0] * e[1]
    return e[0], sign * o[0], e[1], sign * o[1]


def across(e, o):
    """The two quadrilaterals that have (e, o) as a side."""
    a, b, c, d = on_side(e, o)
    return [quadrilateral(a, b, c, d), quadrilateral(a, b - a, c, d - c)]


def link_of(terms):
    """The link with these terms, or with one more if they give a knot."""
    fractions = (continued_fraction([*terms, *more]) for more in ([], [2], [3]))
    return next((p, q) for p, q in fractions if q % 2 == 0)


def links_with(terms, most):
    return st.lists(terms, min_size=1, max_size=most - 1).map(link_of)


SMALL_LINKS = [(p, q) for q in range(2, 36, 2) for p in range(1, q) if gcd(p, q) == 1]

links = links_with(st.integers(1, 4), most=6)
twisted_links = links_with(st.integers(1, 3) | st.integers(4, 24), most=6)
huge_links = links_with(st.integers(1, 3) | st.integers(10**20, 10**30), most=8)


@st.composite
def matrices(draw):
    """Elements of G, as words in its two parabolic generators."""
    a, b, c, d = 1, 0, 0, 1
    powers = st.integers(-2, 2) | st.integers(-(10**20), 10**20)
    for m, n in draw(st.lists(st.tuples(powers, powers), max_size=3)):
        b, d = b + m * a, d + m * c
        a, c = a + 2 * n * b, c + 2 * n * d
    return a, b, c, d


quadrilaterals = matrices().map(lambda g: quadrilateral(*g))


@st.composite
def paths(draw, faces=regions):
    """Random walks in D_t, or in D_1 with faces=triangles, that roam between quadrilaterals."""
    here = draw(quadrilaterals)
    path = [draw(st.sampled_from([v for face in faces(*here) for v in face]))]
    for _ in range(draw(st.integers(0, 10))):
        nearby = [quad for e in here[::2] for o in here[1::2] for quad in across(e, o)]
        moves = [
            (quad, v if u == path[-1] else u)
            for quad in nearby
            for face in faces(*quad)
            for u, v in pairwise(closed(face))
            if path[-1] in (u, v)
        ]
        here, vertex = draw(st.sampled_from(moves))
        path.append(vertex)
    return tuple(path)
