"""What the scripts that make the shipped tables share."""

from functools import partial
from typing import Any

from oracle.errors import DiscrepancyError
from oracle.links.census import census
from oracle.links.link import Link
from oracle.links.planar import as_diagram, load_snappy
from oracle.snappy.exteriors import cusp_maps, keeps_curves, torus_link, triangulation_text
from oracle.snappy.searching import searched
from oracle.snappy.tangles import link_of


def rational_closure(link: Link) -> Any:
    """L_{p/q} as SnapPy itself builds it, so that no table depends on a diagram of ours."""
    return load_snappy().RationalTangle(link.p, link.q).denominator_closure()


def confirmed_link(name: str, code: object, exterior: Any) -> Link | None:
    """The link that is read off a diagram, once its exterior has confirmed it."""
    link = link_of(as_diagram(code))
    if link and not searched(partial(confirms, triangulation_text(exterior), link), name):
        raise DiscrepancyError(f"the diagram of {name} gives {link}, but its exterior does not")
    return link


def confirms(triangulation: str, link: Link) -> bool:
    """Whether the exterior alone is shown to be this link's, in this hand."""
    exterior, reference = load_snappy().Manifold(triangulation), rational_closure(link).exterior()
    if link.is_torus:
        return torus_link(exterior) == torus_link(reference) == link
    return any(map(keeps_curves, cusp_maps(exterior, reference)))


def require_all(links: list[Link], crossings: int) -> None:
    """Each mirror pair must occur once. This proves that no other name is a 2-bridge link."""
    least = sorted((link.q, min(link.least.p, link.mirror.least.p)) for link in links)
    if least != sorted((link.q, link.p) for link in census(crossings)):
        raise DiscrepancyError("the links that were recognised are not those of the census")


def credit() -> str:
    """SnapPy's version and authors, in two lines."""
    return (
        f"SnapPy {load_snappy().__version__}, by Marc Culler, Nathan M. Dunfield,\n"
        "Matthias Goerner and Jeffrey R. Weeks (https://snappy.computop.org)"
    )


def table_text(head: str, rows: list[str]) -> str:
    """The head, as a comment, and then the rows."""
    comment = [f"# {line}".rstrip() for line in head.splitlines()]
    return "\n".join(comment + rows) + "\n"
