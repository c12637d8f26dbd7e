"""Make the table of LinkInfo's names: `python -m oracle.snappy.make_linkinfo`.

It needs SnapPy, and the package database-knotinfo.
"""

from importlib import import_module

from oracle.errors import DiscrepancyError
from oracle.links.link import Link
from oracle.links.planar import as_diagram, load_snappy
from oracle.links.tables import LINKINFO, LINKINFO_CROSSINGS
from oracle.snappy.tables import confirmed_link, require_all, table_text

HEAD = """\
The 2-bridge links in LinkInfo, Charles Livingston and Allison H. Moore's table of links to {most}
crossings, as it comes in Sebastian Oehms's package database-knotinfo {version}.
Made by `python -m oracle.snappy.make_linkinfo`.

p/q is the least fraction for which Hoste and Shanahan's L_{{p/q}} is the link of LinkInfo's planar
diagram code, handedness included. It is read off that diagram, and confirmed from the
exterior with SnapPy. The orientations {{0}} and {{1}} have separate codes, and each is read.
"""


def table() -> str:
    database, snappy = import_module("database_knotinfo"), load_snappy()
    snappy.set_rand_seed(0)
    links: dict[str, Link] = {}
    for row in database.link_list(proper_links=True):
        if row["components"] == "2":
            name, code = row["name"], row["pd_notation_math"]
            exterior = snappy.Link(list(as_diagram(code).code)).exterior()
            if link := confirmed_link(name, code, exterior):
                links[name] = link
    first, second = (
        [links[name] for name in links if name.endswith(end)] for end in ("{0}", "{1}")
    )
    # The note on an ambiguous name speaks of one link of LinkInfo's.
    if first != second:
        raise DiscrepancyError("the two orientations of some name are different links")
    require_all(first, LINKINFO_CROSSINGS)
    head = HEAD.format(most=LINKINFO_CROSSINGS, version=database.version())
    return table_text(head, ["", *(f"{name} {link}" for name, link in links.items())])


if __name__ == "__main__":
    LINKINFO.write_text(table(), encoding="ascii")
