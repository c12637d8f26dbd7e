"""Which 2-bridge link a diagram or an exterior is, hand included.

Each answer is proved, and so is each "is not a 2-bridge link". When a search fails both ways, the
error says only that the link was not recognised.
"""

import sys
from contextlib import suppress
from functools import partial
from typing import Any

from oracle.errors import DiscrepancyError, InputError, past_limit
from oracle.links.link import KNOT_SLOPES, Link, given_class_of, with_orientation
from oracle.links.manifolds import ManifoldName
from oracle.links.names import FILLED, Reading
from oracle.links.planar import NoSnapPyError, PlanarDiagram, as_diagram, load_snappy
from oracle.snappy import exteriors
from oracle.snappy.searching import searched
from oracle.snappy.tangles import link_of
from oracle.wording import one_line

MOST_TETRAHEDRA = 500

_SPLIT = "is a split link, so it is no L_{p/q} with 0 < p < q"
_POSITIVE_TREFOIL = [[1, 5, 2, 4], [3, 1, 4, 6], [5, 3, 6, 2]]


def from_link_object(link: Any) -> Link:
    """Recognise a link of SnapPy's, Regina's or Sage's, by its own planar diagram code."""
    subject = "this link"
    # Such a code leaves out the components that have no crossing.
    if hasattr(link, "PD_code"):
        subject = one_line(link.name or subject)
        diagram = as_diagram(link.PD_code())
        components = diagram.components + link.unlinked_unknot_components
    elif hasattr(link, "pdData"):
        diagram = as_diagram(link.pdData())
        components = link.countComponents()
    else:
        diagram = as_diagram(_counterclockwise_code(link))
        components = diagram.components or 1  # Sage has no such component, except in the unknot.
    _require_two(components, subject)
    if components > diagram.components:
        raise InputError(f"{subject} {_SPLIT}")
    return from_diagram(diagram, subject)


def _counterclockwise_code(link: Any) -> object:
    """Return Sage's code, mended if this version lists edges clockwise, as for the mirror image."""
    code = link.pd_code()
    sage = sys.modules.get("sage.knots.link")
    if sage and isinstance(link, sage.Link) and sage.Link(_POSITIVE_TREFOIL).writhe() < 0:
        return [(a, d, c, b) for a, b, c, d in code]
    return code


def from_diagram(diagram: PlanarDiagram, subject: str = "this diagram") -> Link:
    """Recognise a diagram, which SnapPy simplifies if need be. An error calls it `subject`."""
    _require_two(diagram.components, subject)
    link = _read_off(diagram, subject) or _with_snappy(diagram, subject)
    given_class = given_class_of(link)
    if given_class and diagram.linking_number != given_class[1] * link.linking_number:
        raise DiscrepancyError(
            f"{subject} was read as the class {given_class} of {link.label}, but its crossings "
            "give another linking number, so no answer is given"
        )
    return link


def _with_snappy(diagram: PlanarDiagram, subject: str) -> Link:
    try:
        return searched(partial(_simplified, diagram, subject), subject)
    except NoSnapPyError as error:
        raise NoSnapPyError(f"{subject} must be simplified by SnapPy, but {error}") from None


def from_manifold(manifold: Any) -> Link:
    """Recognise the link whose exterior this is, in the manifold's own peripheral curves."""
    subject = one_line(repr(manifold))
    _require_exterior(manifold, subject)
    diagram = None
    with suppress(ValueError):  # Not every manifold is kept with a diagram.
        diagram = PlanarDiagram(manifold.link().PD_code())
    search = partial(_from_text, exteriors.triangulation_text(manifold), diagram, subject)
    return searched(search, subject)


def from_manifold_name(given: ManifoldName) -> Reading:
    """Recognise the manifold that SnapPy makes of a census name or an isomorphism signature."""
    subject = one_line(given.name)
    if given.is_filled:
        raise InputError(f"{subject} {FILLED}")
    _require_few_tetrahedra(given.tetrahedra, subject)
    try:
        link = searched(partial(_from_name, given.name, subject), subject)
    except NoSnapPyError as error:
        raise NoSnapPyError(
            f"{subject} is the name of a manifold, which needs the extra `snappy`, but {error}"
        ) from None
    if given.has_curves or link.is_same_link(link.mirror):
        return Reading(link)
    return Reading(
        link,
        f"a signature with no peripheral curves fixes no hand; {subject} is read as SnapPy builds "
        f"it, {link.label}, but it is also the exterior of the mirror image, {link.mirror.label}",
    )


def _require_exterior(manifold: Any, subject: str) -> None:
    """Refuse a manifold that plainly is not the exterior of a link of two components."""
    if not all(manifold.cusp_info("is_complete")):
        raise InputError(f"{subject} {FILLED}")
    if not manifold.is_orientable():
        raise InputError(f"{subject} is not orientable, so it is not a link's exterior")
    _require_two(manifold.num_cusps(), subject, "cusp")
    _require_few_tetrahedra(manifold.num_tetrahedra(), subject)


def _require_two(count: int, subject: str, part: str = "component") -> None:
    if count == 1:
        raise InputError(f"{subject} has one {part}, like a knot, and not two; {KNOT_SLOPES}")
    if count != 2:
        raise InputError(f"{subject} is not a 2-bridge link: it has {count} {part}s")


def _read_off(diagram: PlanarDiagram, subject: str) -> Link | None:
    """Return or refuse a link of two components by its picture alone. None is undecided."""
    if diagram.components < 2 or diagram.pieces > 1:
        raise InputError(f"{subject} {_SPLIT}")
    link = link_of(diagram)
    # Flypes relate all the reduced alternating diagrams of a prime link (Menasco and
    # Thistlethwaite), and a flype takes a closed rational tangle to another.
    if not link and diagram.is_alternating and diagram.is_reduced:
        raise InputError(
            f"{subject} is not a 2-bridge link: it has a reduced alternating diagram that is not "
            "the closure of a rational tangle"
        )
    return link


def _require_few_tetrahedra(tetrahedra: int, subject: str) -> None:
    if tetrahedra > MOST_TETRAHEDRA:
        past_limit(
            f"{subject} has an exterior of more than {MOST_TETRAHEDRA} tetrahedra, which is the "
            "limit for recognising one; give its fraction or an alternating diagram"
        )


# The functions below search, so they run only in SnapPy's own process.


def _simplified(diagram: PlanarDiagram, subject: str) -> Link:
    """Recognise a diagram by simplifying it, or failing that by its exterior."""
    drawn = diagram.to_snappy()
    for _ in range(exteriors.ATTEMPTS):
        improved = drawn.simplify("global")
        if link := _read_off(PlanarDiagram(drawn.PD_code()), subject):
            # SnapPy keeps an orientation as it simplifies, but makes one up if there was none.
            return link if diagram.entrances else Link(link.p, link.q)
        if not improved:
            break
    exterior = drawn.exterior(with_hyperbolic_structure=False)
    _require_few_tetrahedra(exterior.num_tetrahedra(), subject)
    link = _from_exterior(exterior, None, subject, in_sphere=True)
    return _oriented_as(diagram, exterior, link)


def _oriented_as(diagram: PlanarDiagram, exterior: Any, link: Link) -> Link:
    """Give the link the orientation of a diagram of it, which has this exterior, if it is found."""
    if diagram.entrances is None:
        return link
    if link.linking_number:
        return with_orientation(link, 1 if diagram.linking_number == link.linking_number else -1)
    # The link is hyperbolic, and each exterior's meridians follow its diagram's orientation.
    standard = link.to_snappy(limit=False).exterior()
    maps = exteriors.cusp_maps(load_snappy().Manifold(exterior), standard)
    for first, second in filter(exteriors.keeps_curves, maps):
        return with_orientation(link, int(first[0, 0] * second[0, 0]))
    return link


def _from_name(name: str, subject: str) -> Link:
    unknown: tuple[type[Exception], ...] = (OSError, KeyError, ValueError, *exteriors.failures())
    try:
        manifold = load_snappy().Manifold(name)
    except unknown:
        raise InputError(f"{subject} is no manifold that SnapPy knows") from None
    _require_exterior(manifold, subject)
    return _from_exterior(manifold, None, subject, in_sphere=False)


def _from_text(text: str, diagram: PlanarDiagram | None, subject: str) -> Link:
    return _from_exterior(load_snappy().Triangulation(text), diagram, subject, in_sphere=False)


def _from_exterior(
    exterior: Any, diagram: PlanarDiagram | None, subject: str, *, in_sphere: bool
) -> Link:
    """Recognise an exterior, with which SnapPy may keep a diagram.

    `in_sphere` says that the curves are known to be a link's meridians and longitudes.
    """
    # The search for a hyperbolic structure retriangulates, so it gets a copy.
    hyperbolic = load_snappy().Manifold(exterior)
    hint = ""
    if guess := exteriors.guessed_link(hyperbolic):
        maps = exteriors.cusp_maps(hyperbolic, guess.to_snappy(limit=False).exterior())
        if any(map(exteriors.keeps_curves, maps)):
            return guess
        if any(map(exteriors.mirrors_curves, maps)):
            return guess.mirror.least
        if maps:
            hands = " or ".join(sorted({guess.label, guess.mirror.least.label}))
            hint = f"; with other peripheral curves it would be the exterior of {hands}"
    if in_sphere or _is_shown_in_sphere(exterior, subject, hint):
        if torus_link := exteriors.torus_link(exterior):
            return torus_link
        if proof := exteriors.why_not_two_bridge(exterior):
            raise InputError(f"{subject} is not a 2-bridge link: {proof}{hint}")
        if diagram:
            _refuse_by_diagram(hyperbolic, diagram, subject)
    raise InputError(
        f"{subject} was not recognised as a 2-bridge link{hint}; if it is one, give its fraction, "
        "or an alternating diagram of it"
    )


def _is_shown_in_sphere(exterior: Any, subject: str, hint: str) -> bool:
    """Return whether the curves are proved to be those of a link. Refuse any proved not to be."""
    if exteriors.has_longitudes(exterior):
        fills_to_sphere = exteriors.fills_to_sphere(exterior)
        if fills_to_sphere is None:
            return False
        if fills_to_sphere:
            return True
    raise InputError(
        f"{subject} has peripheral curves that are not the meridians and preferred "
        f"longitudes of a link in the 3-sphere{hint}"
    )


def _refuse_by_diagram(manifold: Any, diagram: PlanarDiagram, subject: str) -> None:
    """Refuse a manifold if the diagram that SnapPy keeps with it is not of a 2-bridge link.

    That it is the manifold's diagram needs proof, since it is kept even when the manifold changes.
    The search for a proof can be long, so it is made only when there is a refusal to prove.
    """
    try:
        _read_off(diagram, subject)
    except InputError:
        maps = exteriors.cusp_maps(manifold, diagram.to_snappy().exterior())
        if any(exteriors.keeps_curves(each) or exteriors.mirrors_curves(each) for each in maps):
            raise
