"""Every name in our tables, read as the commands read it, for the page's box to look up."""

from oracle.api.norm import Norm
from oracle.links.link import KNOT_SLOPES, Link, given_class_of
from oracle.links.names import LINKINFO, ROLFSEN, THISTLETHWAITE
from oracle.links.notation import read_name
from oracle.reports.results import Json

_WORDS = "Hopf", "HopfLink", "Whitehead", "WhiteheadLink"


def names_record() -> Json:
    """Return each name's link and notes, whether or not the atlas has that link."""
    in_snappy = [*ROLFSEN.links, *THISTLETHWAITE.links]
    manifolds = [f"{name}(0,0)(0,0)" for name in in_snappy]
    readings = {}
    for name in *_WORDS, *in_snappy, *manifolds, *LINKINFO.links:
        link, ambiguity = read_name(name)
        notes = [f"{ambiguity}."] if ambiguity else []
        if given_class_of(link):
            notes.append(_orientation(name, link))
        readings[name.lower()] = {"link": str(link), "notes": notes}
    tables = {table.author: table.crossings for table in (ROLFSEN, THISTLETHWAITE, LINKINFO)}
    return {"readings": readings, "tables": tables, "knots": KNOT_SLOPES}


def _orientation(name: str, link: Link) -> str:
    """Describe the name's orientation by its invariants, which hold for either fraction."""
    norm = Norm(link)
    assert norm.given_class is not None
    _, b = norm.given_class
    genus = norm.genera[0 if b == 1 else 1]
    fibred = "fibred" if norm._ball.fibres(1, b) else "not fibred"
    return (
        f"In the orientation of {name}, the link has linking number {b * link.linking_number} and "
        f"genus {genus}, and is {fibred}."
    )
