"""What Regina's normal surfaces say of a filling that SnapPy triangulates."""

import regina
import snappy

from oracle import census
from oracle.slopes.slope import as_slope
from oracle.slopes.solving import ratio_of_slope

MOST_TETRAHEDRA = 24
"""A size and not a time, so that the counts do not depend on the machine."""

MOST_IN_HIGHER_GENUS = 16
"""The most tetrahedra in a piece whose boundary is not only tori, where the search is slower."""


def hyperbolic_links(crossings):
    return [link for link in census(crossings) if not link.is_torus]


def seeded():
    snappy.set_rand_seed(0)
    regina.RandomEngine.reseedWithDefault()


def filled(exterior, slopes):
    manifold = exterior.copy()
    for cusp, slope in enumerate(slopes):
        manifold.dehn_fill(ratio_of_slope(as_slope(slope)), cusp)
    return manifold


def triangulated(manifold):
    """The smallest of a few triangulations."""
    found = []
    for _ in range(12):
        manifold.randomize()
        found.append(regina.Triangulation3(manifold.filled_triangulation()._to_string()))
        found[-1].simplify()
    return min(found, key=lambda each: each.size())


def is_collar(piece):
    """Regina's own test is slow to say no. The group of T² × I has 3, 4, 7 and 6 subgroups of
    index 2 to 5, and any other count is a quicker no.
    """
    counts = [len(piece.group().enumerateCovers(index)) for index in (2, 3, 4, 5)]
    return counts == [3, 4, 7, 6] and piece.isTxI()


def any_of(answers):
    """Like `any`, for answers that are None when they are undecided."""
    found = False
    for answer in answers:
        if answer:
            return True
        if answer is None:
            found = None
    return found


def compresses(piece):
    """Whether the boundary has a compressing disc, or None if the piece is too large to decide.

    A piece can be far larger than the filling that it was cut from, so it has its own limit.
    """
    only_tori = all(each.eulerChar() == 0 for each in piece.boundaryComponents())
    if piece.size() <= (MOST_TETRAHEDRA if only_tori else MOST_IN_HIGHER_GENUS):
        return piece.hasCompressingDisc()
    return True if piece.hasSimpleCompressingDisc() else None


def is_essential(surface):
    """Of a closed surface other than a sphere, in an irreducible manifold. None is undecided."""
    if surface.isThinEdgeLink()[0]:  # It bounds a solid torus.
        return False
    cut = (surface if surface.isTwoSided() else surface * 2).cutAlong()
    cut.idealToFinite()
    cut.simplify()
    # It is slow to show that a piece has no compressing disc, so the likeliest come first.
    pieces = sorted(cut.triangulateComponents(), key=lambda each: each.group().countGenerators())
    if surface.triangulation().isIdeal() and any(map(is_collar, pieces)):
        return False
    compressible = any_of(map(compresses, pieces))
    return None if compressible is None else not compressible


def kind_of(triangulation, *, tori=True):
    """An essential sphere or torus, if there is one, is found among the vertex normal surfaces."""
    if triangulation.size() > MOST_TETRAHEDRA:
        return "undecided"
    # Quadrilateral coordinates are much quicker, and are enough for spheres.
    coordinates = regina.NormalCoords.Standard if tori else regina.NormalCoords.Quad
    surfaces = regina.NormalSurfaces(triangulation, coordinates)
    surfaces = [each for each in surfaces if not each.isVertexLinking()]
    if any(each.eulerChar() > 0 for each in surfaces):
        if not triangulation.isClosed():
            return "undecided"
        if not triangulation.isIrreducible():
            return "reducible"
    if not tori:
        return "irreducible"
    flat = (each for each in surfaces if each.eulerChar() == 0)
    return {True: "toroidal", False: "neither", None: "undecided"}[any_of(map(is_essential, flat))]
