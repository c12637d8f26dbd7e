r"""The quadrilaterals g(Q), each named by a matrix g in G. In D_t, one looks like this:

    e ------A----> m(e,o') <----B------ o'        e  = g(1/0)
    |     R0      /       \      R3     |         o  = g(0/1)
    A            C         D            B         e' = g(1/2)
    v           v           v           v         o' = g(1/1)
    m(e,o) <---'     R4      '---> m(e',o')
    ^      <---.             .--->      ^
    B           D           C           A
    |     R1     \         /     R2     |
    o ------B----> m(e',o) <----A------ e'

In D_1 it has only its four sides, of type A, and the diagonal from o to o', of type C.
"""

from collections.abc import Iterator

from .matrix import IDENTITY, Matrix, image, inverse, product
from .vertex import Corner, Vertex

Q: tuple[Corner, ...] = ((1, 0), (0, 1), (1, 2), (1, 1))


def corners(g: Matrix) -> tuple[Corner, ...]:
    """The corners e, o, e', o' of g(Q), counterclockwise."""
    return tuple(image(g, corner) for corner in Q)


def regions_dt(g: Matrix) -> tuple[tuple[Vertex, ...], ...]:
    """The regions R0, ..., R4 of g(Q) in D_t, each by its vertices, counterclockwise."""
    e, o, e_, o_ = corners(g)
    return (
        ((e,), (e, o), (e, o_)),
        ((o,), (e_, o), (e, o)),
        ((e_,), (e_, o_), (e_, o)),
        ((o_,), (e, o_), (e_, o_)),
        ((e, o), (e_, o), (e_, o_), (e, o_)),
    )


def regions_d1(g: Matrix) -> tuple[tuple[Corner, ...], ...]:
    """The triangles of g(Q) in D_1, at e and at e', each by its vertices, counterclockwise."""
    e, o, e_, o_ = corners(g)
    return (e, o, o_), (e_, o_, o)


def chain(p: int, q: int) -> Iterator[Matrix]:
    """The minimal chain of quadrilaterals from 1/0 to the link p/q, starting with Q."""
    g = IDENTITY
    yield g
    while (target := image(inverse(g), (p, q))) not in Q:
        g = product(g, _neighbour_towards(target))
        yield g


def _neighbour_towards(target: Corner) -> Matrix:
    """The quadrilateral across that side of Q which separates Q from the target."""
    p, q = target
    if p < 0:
        return 1, -1, 0, 1  # across {1/0, 0/1}
    if 2 * p < q:
        return 1, 0, 2, 1  # across {0/1, 1/2}
    if p < q:
        return 1, -2, 2, -3  # across {1/2, 1/1}
    return 1, 1, 0, 1  # across {1/1, 1/0}
