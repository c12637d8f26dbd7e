"""What can be proved about a link from its exterior, with its meridians and longitudes.

Floating point and random moves only guide the searches here. What a search finds is exact: an
isomorphism of triangulations, a presentation of a group, or a finite quotient of one.
"""

from collections.abc import Iterator
from contextlib import suppress
from importlib import import_module
from typing import Any

from oracle.errors import InputError
from oracle.links.link import Link
from oracle.links.planar import load_snappy

PeripheralCurve = tuple[int, int]
MERIDIAN, LONGITUDE, UNFILLED, ORBIFOLD = (1, 0), (0, 1), (0, 0), (2, 0)

ATTEMPTS = 5
# Simplifying a presentation can lengthen it exponentially, so only short ones are simplified.
MOST_LETTERS = 120
# A search for subgroups grows faster still. The greatest index tried, by the number of generators:
MOST_INDEX = {2: 10, 3: 7, 4: 5, 5: 4, 6: 3}


def triangulation_text(manifold: Any) -> str:
    """The triangulation, for another process. A pickle would keep its curves only mod 256."""
    copy = load_snappy().Triangulation(manifold)
    copy.set_name("exterior")
    return str(copy._to_string())


def guessed_link(exterior: Any) -> Link | None:
    """The hyperbolic link whose exterior SnapPy takes this for, whatever its curves. Not proved."""
    for _ in range(ATTEMPTS):
        if exterior.solution_type() == "all tetrahedra positively oriented":
            break
        exterior.randomize()
    if "oriented" in exterior.solution_type():
        # SnapPy's p and q are machine integers. Once they overflow they may be no link's
        # fraction, or that of a link far too large to draw.
        with suppress(InputError, *_failures()):
            if fraction := exterior.is_two_bridge():
                p, q = map(int, fraction)
                link = Link(-p % q, q)
                return link.least if link.crossings <= 10 * exterior.num_tetrahedra() else None
    return None


def cusp_maps(exterior: Any, other: Any) -> list[Any]:
    """For each isomorphism between the canonical triangulations, its matrices on the two cusps.

    There are none, too, if SnapPy cannot find those triangulations.
    """
    with suppress(*_failures()):
        one, another = exterior.canonical_retriangulation(), other.canonical_retriangulation()
        return [isomorphism.cusp_maps() for isomorphism in one.isomorphisms_to(another)]
    return []


def keeps_curves(matrices: Any, sign: int = 1) -> bool:
    """Whether they take each (μ, λ) to ±(μ, λ); or, for the sign −1, to ±(μ, −λ)."""
    return all(m[0, 1] == m[1, 0] == 0 and m[0, 0] * m[1, 1] == sign for m in matrices)


def has_longitudes(exterior: Any) -> bool:
    """Whether each second curve bounds in homology, once the other component is filled back in."""
    return all(
        _filled(exterior, *curves).homology().betti_number() == 1
        for curves in [(LONGITUDE, MERIDIAN), (MERIDIAN, LONGITUDE)]
    )


def fills_to_sphere(exterior: Any) -> bool | None:
    """Whether filling the first curves gives the 3-sphere. None if that could not be decided."""
    if _filled(exterior, MERIDIAN, MERIDIAN).homology().order() != 1:
        return False
    # A filling of a solid torus that has no homology is the 3-sphere.
    if any(_has_free_group(exterior, MERIDIAN, other) for other in (UNFILLED, MERIDIAN)):
        return True
    actions = _actions(exterior, MERIDIAN, MERIDIAN)
    return False if any(len(action[0]) > 1 for action in actions) else None


def torus_link(exterior: Any) -> Link | None:
    """The torus link, if this exterior of a link in the 3-sphere is shown to be that of one.

    Let K2 be unknotted, so that K1 winds n times round a solid torus. If a surgery on K1 that is
    not integral gives a solid torus, then K1 is a torus knot in it (Berge and Gabai). Its fibre
    has a slope that is a multiple of n, and meets the surgery slope once. So for f = ±n the slope
    (2f + 1)/2 leaves only the fibre f, which is that of the torus link (2, 2f).
    """
    # The homology of the filling along both longitudes is Z/n + Z/n, for the linking number ±n.
    n = max(map(int, _filled(exterior, LONGITUDE, LONGITUDE).homology().coefficients), default=1)
    if n and _has_free_group(exterior, MERIDIAN, UNFILLED):
        for fibre, link in (-n, Link(1, 2 * n)), (n, Link(2 * n - 1, 2 * n)):
            if _has_free_group(exterior, (2 * fibre + 1, 2), UNFILLED):
                return link
    return None


def why_not_two_bridge(exterior: Any) -> str | None:
    """A proof that the link in the 3-sphere with this exterior is not 2-bridge, if one is found."""
    # An unknot's group is cyclic, so in each transitive action its order is the number of points.
    for curves in (MERIDIAN, UNFILLED), (UNFILLED, MERIDIAN):
        if any(_order_exceeds(each, 1) for each in _actions(exterior, *curves)):
            return "one of its components is knotted"
    # With μ² = 1 a 2-bridge link's group is dihedral, so its order is at most twice that number.
    if any(_order_exceeds(each, 2) for each in _actions(exterior, ORBIFOLD, ORBIFOLD)):
        return "its double branched cover is not a lens space"
    return None


def _failures() -> tuple[type[Exception], ...]:
    """What SnapPy raises when a numerical search fails."""
    return RuntimeError, import_module("snappy.exceptions").SnapPeaFatalError


def _filled(exterior: Any, *curves: PeripheralCurve) -> Any:
    filled = load_snappy().Triangulation(exterior)
    filled.dehn_fill(list(curves))
    return filled


def _groups(exterior: Any, *curves: PeripheralCurve) -> Iterator[Any]:
    """Presentations of a filling's group, from those of several triangulations that are small."""
    filled = _filled(exterior, *curves)
    # A filling that is built into the triangulation gives a much shorter presentation.
    if ORBIFOLD not in curves:
        filled = filled.filled_triangulation()
    for _ in range(ATTEMPTS):
        filled.simplify()
        if UNFILLED in curves:
            # Random moves twist a solid torus's curves, and SnapPy would write them out as words.
            filled.set_peripheral_curves("combinatorial")
        plain = filled.fundamental_group(simplify_presentation=False)
        if sum(map(len, plain.relators(as_int_list=True))) <= MOST_LETTERS:
            yield filled.fundamental_group(try_hard_to_shorten_relators=False)
        filled.randomize()


def _has_free_group(exterior: Any, *curves: PeripheralCurve) -> bool:
    """Whether the filling is shown to be the 3-sphere or, if it has a cusp, a solid torus.

    By the Poincaré conjecture, it is enough that its group is trivial, or is Z.
    """
    groups, rank = _groups(exterior, *curves), curves.count(UNFILLED)
    return any(group.num_generators() == rank and not group.relators() for group in groups)


def _actions(exterior: Any, *curves: PeripheralCurve) -> Iterator[list[list[int]]]:
    """Transitive actions of a filling's group on few points, as its generators' permutations."""
    group = min(_groups(exterior, *curves), key=lambda each: each.num_generators(), default=None)
    if group is None:
        return
    rank, relators = group.num_generators(), group.relators(as_int_list=True)
    if sum(map(len, relators)) > 4 * MOST_LETTERS:
        return
    search = import_module("low_index").permutation_reps  # It comes with SnapPy.
    for index in range(2, MOST_INDEX.get(rank, 0) + 1):
        yield from search(rank, relators, [], index, num_threads=1)


def _order_exceeds(permutations: list[list[int]], times: int) -> bool:
    """Whether they generate a group whose order is more than so many times the number of points."""
    points = len(permutations[0])
    elements = [tuple(range(points))]
    for element in elements:
        products = {tuple(each[i] for i in element) for each in permutations}
        elements += products.difference(elements)
        if len(elements) > times * points:
            return True
    return False
