"""Make the table of LinkInfo's names: `python -m oracle.snappy.make_linkinfo`.

It needs SnapPy, and the package database-knotinfo.
"""

from collections.abc import Iterator
from importlib import import_module

from oracle.errors import DiscrepancyError
from oracle.links.link import Link, given_class_of
from oracle.links.names import LINKINFO
from oracle.links.planar import as_diagram, load_snappy
from oracle.snappy.tables import confirmed_link, remake, require_all


def rows() -> Iterator[str]:
    """Yield the lines of the table, after its head."""
    links = _two_bridge_links()
    first = [link for name, link in links.items() if name.endswith("{0}")]
    second = [link for name, link in links.items() if name.endswith("{1}")]
    # The note on an ambiguous name speaks of one link of LinkInfo's.
    if first != second:
        raise DiscrepancyError("the two orientations of some name are different links")
    require_all(first, LINKINFO.crossings)
    yield ""
    for name, link in links.items():
        yield f"{name} {link} {given_class_of(link)}"


def _two_bridge_links() -> dict[str, Link]:
    """Return the link of each name in LinkInfo that is a 2-bridge link."""
    snappy = load_snappy()
    snappy.set_rand_seed(0)
    links = {}
    for row in import_module("database_knotinfo").link_list(proper_links=True):
        if row["components"] != "2":
            continue
        code = row["pd_notation_math"]
        exterior = snappy.Link(list(as_diagram(code).code)).exterior()
        if link := confirmed_link(row["name"], code, exterior):
            links[row["name"]] = link
    return links


if __name__ == "__main__":
    remake(LINKINFO.file, rows(), "database-knotinfo", import_module("database_knotinfo").version())
