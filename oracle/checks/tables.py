"""The engines, and our list of links, against what the paper prints."""

from oracle import published as printed
from oracle.checks.equalities import Equalities, Equality, same_families, same_m
from oracle.checks.registry import Evidence, Kind, NotApplicableError, check
from oracle.diagrams import D1, DT
from oracle.diagrams.limits import collapse_to_d1
from oracle.diagrams.walks import Walk
from oracle.engines.engine import Engine
from oracle.engines.paths import found_paths, require_short_paths
from oracle.links.census import links_with
from oracle.links.link import Link, framing
from oracle.published import published_rows
from oracle.slopes.pairs import pieces

# Links with 2, 3, … 20 crossings, up to mirror image.
LINK_COUNTS = (1, 0, 1, 1, 3, 3, 8, 12, 27, 45, 96, 176, 363, 693, 1408, 2752, 5547, 10965, 22016)

LARGEST_Q_AS_PRINTED = 100_000


@check("published", Kind.LINK, Evidence.TABLES, "Tables 5–9")
def published(engine: Engine, link: Link) -> Equalities:
    """The families are those that the paper prints for the link."""
    row = published_rows().get(link)
    if row is None:
        raise NotApplicableError("the paper does not list this link")
    place = f"Table {row.table}, row {link}"
    yield from same_families(row.families, engine.families(link), place=place)


@check("equation-1", Kind.LINK, Evidence.TABLES, "Equation 1")
def equation_1(engine: Engine, link: Link) -> Equalities:
    """The framing is l = −Σ (−1)^⌊2jp/q⌋ over j = 1 … q/2 − 1. To q = 100,000 this is summed
    term by term, as printed.
    """
    p, q = link.p, link.q
    if q <= LARGEST_Q_AS_PRINTED:
        what = "framings"
        l = -sum((-1) ** (2 * j * p // q) for j in range(1, q // 2))
    else:  # This is the method of lash too, so it is the weaker evidence, and is counted apart.
        what = "framings by Euclid's algorithm"
        l = framing(link)
    yield Equality(what, l, engine.framing(link))


@check("table-2", Kind.K, Evidence.TABLES, "Table 2")
def table_2(engine: Engine, link: Link) -> Equalities:
    """The link (4k−1)/(8k) has the six minimal paths that the table lists, or five for k = 1."""
    paths, label = found_paths(engine, link, DT)
    expected = set(printed.table_2(link.q // 8).values())
    yield Equality(
        label, expected, set(paths), write=DT.written_path, size=len(expected), place="Table 2"
    )


@check("table-3", Kind.K, Evidence.TABLES, "Table 3")
def table_3(engine: Engine, link: Link) -> Equalities:
    """The paths of (4k−1)/(8k) have the M that the table gives, and the framing is −1."""
    yield Equality("framings", printed.FRAMING, engine.framing(link), place="Section 5")
    require_short_paths(link)
    k = link.q // 8
    walks = {name: Walk(DT, path) for name, path in printed.table_2(k).items()}
    walks["γ5¹"] = Walk(D1, collapse_to_d1(walks["γ5"].path))
    for name, m in printed.table_3(k).items():
        walk = walks[name]
        yield same_m("paths", m, engine.m(*walk), walk, place=f"Table 3, {name}")


@check("table-4", Kind.K, Evidence.TABLES, "Table 4")
def table_4(engine: Engine, link: Link) -> Equalities:
    """The slope pairs of (4k−1)/(8k), for t from 0 to ∞ and all s, are those in the table."""
    expected = printed.table_4(link.q // 8)
    got = set(pieces(engine.families(link)))
    yield Equality("entries", expected, got, size=len(expected), place="Table 4")


@check("census", Kind.CROSSINGS, Evidence.TABLES, "Section 6", engines=0)
def census(crossings: int) -> Equalities:
    """Our list of links has the known number for each crossing number. To 10 crossings, it is
    the paper's list, in the paper's order.
    """
    links = list(links_with(crossings))
    yield Equality("counts", LINK_COUNTS[crossings - 2], len(links))
    if rows := [link for link in published_rows() if link.crossings == crossings]:
        yield Equality("links", rows, links, write=_written_links, size=len(rows))


def _written_links(links: list[Link]) -> str:
    return " ".join(map(str, links))
