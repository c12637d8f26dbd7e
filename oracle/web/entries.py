"""What the atlas holds of a link: a row of its table and a page, in each hand.

The script never derives one hand from the other. page/types.js describes each record.
"""

from typing import NamedTuple

from oracle.api.computation import Computation
from oracle.api.exceptional import exceptional
from oracle.api.norm import Norm
from oracle.api.slopes import Slopes
from oracle.eigenvalues.records import phi_slopes
from oracle.engines.limits import clock_running
from oracle.links.link import Link
from oracle.links.names import naming_lines, table_names, why_the_names_differ
from oracle.reports.display import WHOLE, Grid
from oracle.reports.results import Json, Result
from oracle.slopes.deciding import Answer, ruling_with_phi
from oracle.slopes.families import Families
from oracle.surfaces.crosscap import crosscap_number
from oracle.web import drawings
from oracle.web.packing import in_columns, packed
from oracle.web.paths import ChainOfLink


class TableRow(NamedTuple):
    """A link's row of the table, and what a search for a pair needs of it."""

    link: Link
    cells: Json
    families: Families
    with_phi: dict[int, str]


class Chapter(NamedTuple):
    """The rows of some links, and their pages, which are unpacked together when one is opened."""

    rows: list[TableRow]
    pages: str


def chapter_of(links: list[Link]) -> Chapter:
    """Ask every question about these links and their mirror images."""
    rows = []
    chains: list[Json] = []
    pages = []
    with clock_running():
        for link in links:
            computation = Computation(link)
            chain = ChainOfLink(computation)
            hands = [computation.slopes()]
            if link.mirror != link:
                hands.append(Computation(link.mirror).slopes())
            crosscap = crosscap_number(link)
            for slopes in hands:
                row, page = _row_and_page(slopes, chain, crosscap)
                rows.append(row)
                pages.append(page | {"chain": len(chains)})
            chains.append(chain.record())
    return Chapter(rows, packed({"pages": in_columns(pages), "chains": in_columns(chains)}))


def _row_and_page(slopes: Slopes, chain: ChainOfLink, crosscap: int) -> tuple[TableRow, Json]:
    link, families, _ = slopes
    fillings = exceptional(link)
    norm = Norm(link)
    ball = norm._ball
    with_phi = _answers_with_phi(link, families)
    lists = fillings._record()
    cells = {
        "link": str(link),
        "inverse": str(link.inverse),
        "mirror": str(link.mirror),
        "terms": str([0, *link.terms]).replace(" ", ""),
        "names": table_names(link),
        "crossings": link.crossings,
        "linking_number": norm.linking_number,
        "genera": norm.genera,
        "fibred": (ball.fibres(1, 1), ball.fibres(1, -1)),
        "crosscap_number": crosscap,
        "families": families.size,
    }
    cells |= {key: lists.get(key) for key in ("spheres", "tori", "one_cusp_tori")}
    (table,) = slopes._for_paper()
    assert isinstance(table, Grid)
    page = {
        "record": slopes.as_dict(),
        "names": [*naming_lines(link)],
        "names_note": why_the_names_differ(link),
        "latex_columns": len(table.columns),
        "with_phi": list(with_phi.items()),
        "exceptional": _answer_of(fillings),
        "norm": _answer_of(norm),
        "paths": chain.places_of_paths(link, families),
        "corners": drawings.corners(link, chain.corners(link)),
        "diagram": drawings.diagram(link),
        "plane": drawings.plane(families, fillings),
        "ball": drawings.ball(ball),
    }
    return TableRow(link, cells, families, with_phi), page


def _answers_with_phi(link: Link, families: Families) -> dict[int, str]:
    """Return what `show --at` says of (x, φ), for each x of which it does not say no."""
    detected = phi_slopes(link)
    answers = {}
    for x in families.xs():
        ruling = ruling_with_phi(families, x, link.linking_number, detected)
        if ruling.is_proved_pair:
            answers[x] = "proved"
        elif ruling.reason.answer is Answer.YES:
            answers[x] = "not proved"
        elif ruling.reason.answer is Answer.NOT_DECIDED:
            answers[x] = "not decided"
    return answers


def _answer_of(result: Result) -> list[str | Json]:
    """Return the command's own paragraphs and tables, so that no caveat can be lost."""
    parts: list[str | Json] = [
        {"heads": part.heads, "rows": list(part.rows)} if isinstance(part, Grid) else part
        for part in result._answer(WHOLE)
    ]
    return [*parts, result._closing()]
