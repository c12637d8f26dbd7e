"""Make the table of Thistlethwaite's names: `python -m oracle.snappy.make_thistlethwaite`."""

from collections.abc import Iterator
from textwrap import indent
from typing import Any

from oracle.errors import DiscrepancyError
from oracle.links.census import census
from oracle.links.link import Link
from oracle.links.thistlethwaite import FILE, MOST_CROSSINGS
from oracle.snappy.program import credit, diagram_of, is_torus_link, load_snappy
from oracle.snappy.tangles import link_of

HEAD = """\
The 2-bridge links in Morwen Thistlethwaite's table of links to {most} crossings, as it comes with
{credit}.
Made by `python -m oracle.snappy.make_thistlethwaite`.

A heading gives the number of links in its section of the table, 2-bridge or not. Under it, p/q
is the least fraction for which Hoste and Shanahan's L_{{p/q}} is SnapPy's link of that name,
handedness included. It is read off the diagram, and confirmed from the exterior: by an
isomorphism of triangulations that keeps meridians and longitudes or, for a torus link, by a
Dehn filling that gives a solid torus.
"""


def table() -> str:
    snappy = load_snappy()
    snappy.set_rand_seed(0)
    lines, links = [], []
    for crossings in range(2, MOST_CROSSINGS + 1):
        for kind in "an":
            section = {"crossings": crossings, "alternating": kind == "a"}
            size = len(snappy.HTLinkExteriors(knots_vs_links="links", **section))
            lines.append(f"\nSection L{crossings}{kind}: {size}")
            if kind == "a":  # Every 2-bridge link is alternating.
                for name, link in _two_bridge(snappy.HTLinkExteriors(num_cusps=2, **section)):
                    lines.append(f"{name} {link}")
                    links.append(link)
    _require_all(links)
    head = HEAD.format(most=MOST_CROSSINGS, credit=credit())
    return indent(head, "# ", lambda _: True).replace(" \n", "\n") + "\n".join(lines) + "\n"


def confirms(manifold: Any, link: Link) -> bool:
    """Whether the exterior, with no diagram, is shown to be this link's and not its mirror's."""
    exteriors = manifold, diagram_of(link).exterior()
    if is_torus_link(link):
        # Filling gives a solid torus just when the slope meets the Seifert fibre once. The
        # fibre has slope −q/2 for 1/q, and q/2 for its mirror image.
        slope = (link.q // 2 + 1) * (-1 if link.p == 1 else 1)
        return all(_fills_to_solid_torus(exterior, slope) for exterior in exteriors)
    one, other = (exterior.canonical_retriangulation() for exterior in exteriors)
    return any(map(_keeps_link, one.isomorphisms_to(other)))


def _fills_to_solid_torus(exterior: Any, slope: int) -> bool:
    filled = exterior.without_hyperbolic_structure()
    filled.dehn_fill((slope, 1), 0)
    group = filled.fundamental_group()
    return group.num_generators() == 1 and not group.relators()


def _keeps_link(isomorphism: Any) -> bool:
    """Whether it takes each (meridian, longitude) to ±(meridian, longitude)."""
    return all(m[0, 1] == m[1, 0] == 0 and m[0, 0] * m[1, 1] == 1 for m in isomorphism.cusp_maps())


def _two_bridge(manifolds: Any) -> Iterator[tuple[str, Link]]:
    for manifold in manifolds:
        if link := link_of(manifold.link().PD_code()):
            if not confirms(manifold, link):
                raise DiscrepancyError(
                    f"the diagram of {manifold.name()} gives {link}, unconfirmed"
                )
            yield manifold.name(), min(link, link.inverse, key=lambda same: same.p)


def _require_all(links: list[Link]) -> None:
    """Each mirror pair has one name. This is the proof that no other name is a 2-bridge link."""
    least = sorted((link.q, min(link.p, link.mirror.p, link.mirror.inverse.p)) for link in links)
    if least != sorted((link.q, link.p) for link in census(MOST_CROSSINGS)):
        raise DiscrepancyError("the links that were recognized are not those of the census")


if __name__ == "__main__":
    FILE.write_text(table(), encoding="ascii")
