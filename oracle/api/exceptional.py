"""`exceptional`: the only finite slopes along which a filling can be reducible or toroidal."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

from oracle.api.calls import public_call, takes_link
from oracle.api.computation import Computation
from oracle.api.links import LinkLike
from oracle.api.slopes import Slopes, other_names
from oracle.diagrams import DIAGRAMS
from oracle.diagrams.walks import Walk
from oracle.engines.engine import ENGINES, every_engine
from oracle.engines.numbering import path_numbers
from oracle.engines.paths import agreed_on_path
from oracle.fillings.exceptional import candidate_pairs, candidate_paths, capped_euler
from oracle.links.link import Link
from oracle.reports.display import Display, Grid, Shortening
from oracle.reports.results import Json, Result
from oracle.slopes.slope import Special, written_pair
from oracle.surfaces.carried import Surface, carried, closed_name, surface_record
from oracle.wording import joined

Pair = tuple[Fraction, Fraction]

_STANDING = (
    "Proved from Floyd and Hatcher: no other finite slopes are reducible or toroidal.",
    "Only observed, on small links, and not proved: each listed filling really is so.",
    "Not listed: small Seifert spaces, although those fillings are exceptional too.",
)
_COLUMNS = ["slopes", "capped surface", "holes", "χ", "weights", "path"]
_HEADINGS = {
    "spheres": "Pairs whose filling can be reducible",
    "tori": "Other pairs whose filling can be toroidal",
    "one_cusp_tori": "Slopes that can be toroidal with one cusp filled, and so in any pair",
}


@dataclass(frozen=True, repr=False)
class Exceptional(Result):
    """The pairs in `spheres` and `tori`, and the slopes in `one_cusp_tori`, in increasing order.

    `surfaces` maps each pair and each slope to its `Surface`. A torus link has no finite lists, so
    there the three are None. `engines` names those that agreed on the paths' slopes, and is empty
    if no path is short enough to matter.
    """

    link: Link
    surfaces: Mapping[Pair | Fraction, Surface]
    engines: tuple[str, ...] = ()
    spheres: tuple[Pair, ...] | None = None
    tori: tuple[Pair, ...] | None = None
    one_cusp_tori: tuple[Fraction, ...] | None = None

    def _display(self, short: Shortening) -> Display:
        if self.link.is_torus:
            yield from self._of_a_torus_link()
            return
        yield (
            f"Cross-checked: {joined(self.engines)} agree on each path's slopes. The search for "
            "the paths, and the surfaces' types, are not cross-checked."
            if self.engines
            else "No minimal path is short enough to matter. That search is not cross-checked."
        )
        for key, heading in _HEADINGS.items():
            rows = list(map(self._row, getattr(self, key)))
            yield heading + (":" if rows else ": none.")
            if rows:
                yield Grid.of([_COLUMNS[: len(rows[0])], *rows])
        if self.spheres or self.tori:
            yield "Each pair also stands for its reverse. The slopes are in the preferred basis."
        if any(self.surfaces[x].curves[1] for x in self.one_cusp_tori or ()):
            yield "Tubes join the holes on the unfilled cusp, to make a torus or a Klein bottle."
        yield from _STANDING

    def _row(self, entry: Pair | Fraction) -> list[str]:
        surface = self.surfaces[entry]
        slopes = written_pair(entry) if isinstance(entry, tuple) else str(entry)
        tubes = " with tubes" if Special.INFINITY in surface.slopes else ""
        rest = surface.curves, surface.euler, surface.weights, *filter(None, [surface.number])
        return [slopes, f"{closed_name(surface)}{tubes}", *map(str, rest)]

    def _of_a_torus_link(self) -> Display:
        p, q = self.link.p, self.link.q
        fillings = (
            f"Filling one cusp along the fibres' slope ${q // 2 if p > 1 else -q // 2}$ leaves the "
            "connected sum of a solid torus and a lens space."
            if q > 2
            else "Every filling of both cusps has Heegaard genus at most 1."
        )
        yield (
            "This is a torus link. Its exterior is Seifert fibred, so no filling is hyperbolic. "
            f"{fillings} Infinitely many fillings are reducible, so no lists are given."
        )

    def _for_paper(self) -> Display:
        yield f"Reducible and toroidal Dehn fillings of the 2-bridge link ${self.link}$."
        yield from super()._for_paper()

    def _record(self) -> Json:
        """Its schema is oracle/schemas/exceptional.json."""
        record: Json = {"link": str(self.link)}
        if self.link.is_torus:
            record["statement"] = "".join(map(str, self._of_a_torus_link())).replace("$", "")
        else:
            lists = {key: getattr(self, key) for key in _HEADINGS}
            record |= {key: list(map(_written, entries)) for key, entries in lists.items()}
            record["surfaces"] = {
                key: [surface_record(self.surfaces[each]) for each in entries]
                for key, entries in lists.items()
            }
            record |= {"statement": " ".join(_STANDING), "engines": self.engines}
            record |= {"cross_checked": bool(self.engines), "cross_check_covers": "slopes"}
        return record | {"torus_link": self.link.is_torus} | other_names(self.link)


@takes_link
def exceptional(link: LinkLike | Slopes, *, limit: bool = True) -> Exceptional:
    """Return the only finite slopes along which a filling can be reducible or toroidal.

    The result has `spheres`, `tori`, `one_cusp_tori` and `surfaces`. It says nothing of small
    Seifert spaces, so it is not the list of all exceptional fillings.

    >>> found = exceptional("3/10")
    >>> [(str(a), str(b)) for a, b in found.spheres]
    [('-1', '1'), ('0', '0')]
    >>> print(found.surfaces[0, 0])
    a sphere with 4 holes, 2 on K₁ and 2 on K₂; χ = −2; two-sided
    """
    with public_call(limit):
        link = Computation(link).link
        if link.is_torus:
            return Exceptional(link, {})
        walks = [walk for diagram in DIAGRAMS for walk in candidate_paths(link, diagram)]
        found = sorted(_surfaces(link, walks), key=_preference)
    numbers = path_numbers(link) if found else {}
    surfaces: dict[Any, Surface] = {}
    for each in found:
        entry = each.slopes if all(each.weights) else each.slopes[0]
        surfaces.setdefault(entry, each._replace(number=numbers.get(each.path)))
    pairs = sorted(entry for entry in surfaces if isinstance(entry, tuple))
    spheres = tuple(pair for pair in pairs if capped_euler(surfaces[pair]))
    tori = tuple(pair for pair in pairs if pair not in spheres)
    one_cusp = tuple(sorted(surfaces.keys() - pairs))
    return Exceptional(link, surfaces, ENGINES if walks else (), spheres, tori, one_cusp)


def _surfaces(link: Link, walks: list[Walk]) -> Iterator[Surface]:
    """Each surface of these paths whose capped χ is not negative, with its smaller slope first."""
    engines = every_engine()
    for walk in walks:
        m, family = agreed_on_path(engines, link, walk)
        for pair in candidate_pairs(walk, family):
            surfaces = carried(walk, m, family, pair, link.linking_number)
            yield from (surface for surface in surfaces if capped_euler(surface) >= 0)


def _preference(surface: Surface) -> tuple[bool, int]:
    """An entry keeps its first surface: a sphere before a torus, and then the fewest holes."""
    return all(surface.weights) and not capped_euler(surface), sum(surface.curves)


def _written(entry: Pair | Fraction) -> str | list[str]:
    return list(map(str, entry)) if isinstance(entry, tuple) else str(entry)
