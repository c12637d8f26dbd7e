"""What the scripts that make the shipped tables share."""

import re
from collections import Counter
from collections.abc import Iterable
from functools import partial
from pathlib import Path
from typing import Any

from oracle.errors import DiscrepancyError
from oracle.formats.drafts import replacing
from oracle.links.census import as_in_census, census
from oracle.links.link import Link
from oracle.links.planar import as_diagram, load_snappy
from oracle.snappy.exteriors import cusp_maps, keeps_curves, torus_link, triangulation_text
from oracle.snappy.searching import searched
from oracle.snappy.tangles import link_of


def rational_closure(link: Link) -> Any:
    """Return L_{p/q} as SnapPy itself builds it, so that no table depends on a diagram of ours."""
    return load_snappy().RationalTangle(link.p, link.q).denominator_closure()


def confirmed_link(name: str, code: object, exterior: Any) -> Link | None:
    """Return the link that is read off a diagram, once its exterior has confirmed it."""
    link = link_of(as_diagram(code))
    if link and not searched(partial(confirms, triangulation_text(exterior), link), name):
        raise DiscrepancyError(f"the diagram of {name} gives {link}, but its exterior does not")
    return link


def confirms(triangulation: str, link: Link) -> bool:
    """Return whether the exterior alone is shown to be this link's, in this hand."""
    exterior = load_snappy().Manifold(triangulation)
    reference = rational_closure(link).exterior()
    if link.is_torus:
        return torus_link(exterior) == torus_link(reference) == link
    return any(map(keeps_curves, cusp_maps(exterior, reference)))


def require_all(links: list[Link], crossings: int) -> None:
    """Require each mirror pair once, which proves that no other name is a 2-bridge link."""
    found = Counter(in_census for in_census, _ in map(as_in_census, links))
    if found != Counter(census(crossings)):
        raise DiscrepancyError("the links that were recognised are not those of the census")


def remake(file: Path, rows: Iterable[str], source: str, version: str) -> None:
    """Replace the rows. The head of the file says how they are made, and from what version."""
    head, _, _ = file.read_text("ascii").partition("\n\n")
    head = re.sub(rf"{source} \d[\w.]*\w", f"{source} {version}", head)
    text = "\n".join([head, *rows]) + "\n"
    with replacing(file) as draft:
        draft.write_bytes(text.encode("ascii"))
