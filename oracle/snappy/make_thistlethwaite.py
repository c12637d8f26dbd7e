"""Make the table of Thistlethwaite's names: `python -m oracle.snappy.make_thistlethwaite`."""

from collections.abc import Iterator
from itertools import product

from oracle.links.names import THISTLETHWAITE
from oracle.links.planar import load_snappy
from oracle.snappy.tables import confirmed_link, remake, require_all


def rows() -> Iterator[str]:
    snappy, links = load_snappy(), []
    snappy.set_rand_seed(0)
    for crossings, kind in product(range(2, THISTLETHWAITE.crossings + 1), "an"):
        section = {"crossings": crossings, "alternating": kind == "a"}
        size = len(snappy.HTLinkExteriors(knots_vs_links="links", **section))
        yield from ["", f"Section L{crossings}{kind}: {size}"]
        # Every 2-bridge link is alternating.
        for manifold in snappy.HTLinkExteriors(num_cusps=2, **section) if kind == "a" else ():
            if link := confirmed_link(manifold.name(), manifold.link().PD_code(), manifold):
                yield f"{manifold.name()} {link}"
                links.append(link)
    require_all(links, THISTLETHWAITE.crossings)


if __name__ == "__main__":
    remake(THISTLETHWAITE.file, rows(), "SnapPy", load_snappy().__version__)
