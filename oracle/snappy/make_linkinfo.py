"""Make the table of LinkInfo's names: `python -m oracle.snappy.make_linkinfo`.

It needs SnapPy, and the package database-knotinfo.
"""

from collections.abc import Iterator
from importlib import import_module

from oracle.errors import DiscrepancyError
from oracle.links.link import Link
from oracle.links.names import LINKINFO
from oracle.links.planar import as_diagram, load_snappy
from oracle.snappy.tables import confirmed_link, remake, require_all


def rows() -> Iterator[str]:
    snappy, links = load_snappy(), dict[str, Link]()
    snappy.set_rand_seed(0)
    for row in import_module("database_knotinfo").link_list(proper_links=True):
        if row["components"] == "2":
            name, code = row["name"], row["pd_notation_math"]
            exterior = snappy.Link(list(as_diagram(code).code)).exterior()
            if link := confirmed_link(name, code, exterior):
                links[name] = link
    first, second = ([links[n] for n in links if n.endswith(end)] for end in ("{0}", "{1}"))
    # The note on an ambiguous name speaks of one link of LinkInfo's.
    if first != second:
        raise DiscrepancyError("the two orientations of some name are different links")
    require_all(first, LINKINFO.crossings)
    yield from ["", *(f"{name} {link}" for name, link in links.items())]


if __name__ == "__main__":
    remake(LINKINFO.file, rows(), "database-knotinfo", import_module("database_knotinfo").version())
