"""Make the table of Thistlethwaite's names: `python -m oracle.snappy.make_thistlethwaite`."""

from oracle.links.planar import load_snappy
from oracle.links.tables import THISTLETHWAITE, THISTLETHWAITE_CROSSINGS
from oracle.snappy.tables import confirmed_link, credit, require_all, table_text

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
    for crossings in range(2, THISTLETHWAITE_CROSSINGS + 1):
        for kind in "an":
            section = {"crossings": crossings, "alternating": kind == "a"}
            size = len(snappy.HTLinkExteriors(knots_vs_links="links", **section))
            lines.append(f"\nSection L{crossings}{kind}: {size}")
            # Every 2-bridge link is alternating.
            for manifold in snappy.HTLinkExteriors(num_cusps=2, **section) if kind == "a" else ():
                if link := confirmed_link(manifold.name(), manifold.link().PD_code(), manifold):
                    lines.append(f"{manifold.name()} {link}")
                    links.append(link)
    require_all(links, THISTLETHWAITE_CROSSINGS)
    return table_text(HEAD.format(most=THISTLETHWAITE_CROSSINGS, credit=credit()), lines)


if __name__ == "__main__":
    THISTLETHWAITE.write_text(table(), encoding="ascii")
