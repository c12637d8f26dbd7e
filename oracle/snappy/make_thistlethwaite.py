"""Make the table of Thistlethwaite's names: `python -m oracle.snappy.make_thistlethwaite`."""

from collections.abc import Iterator
from itertools import product

from oracle.links.names import THISTLETHWAITE
from oracle.links.planar import load_snappy
from oracle.snappy.tables import confirmed_link, remake, require_all


def rows() -> Iterator[str]:
    """Yield the lines of the table, after its head."""
    snappy = load_snappy()
    snappy.set_rand_seed(0)
    links = []
    for crossings, kind in product(range(2, THISTLETHWAITE.crossings + 1), "an"):
        section = {"crossings": crossings, "alternating": kind == "a"}
        size = len(snappy.HTLinkExteriors(knots_vs_links="links", **section))
        yield ""
        yield f"Section L{crossings}{kind}: {size}"
        if kind == "n":  # Every 2-bridge link is alternating.
            continue
        for manifold in snappy.HTLinkExteriors(num_cusps=2, **section):
            if link := confirmed_link(manifold.name(), manifold.link().PD_code(), manifold):
                yield f"{manifold.name()} {link}"
                links.append(link)
    require_all(links, THISTLETHWAITE.crossings)


if __name__ == "__main__":
    remake(THISTLETHWAITE.file, rows(), "SnapPy", load_snappy().__version__)
