"""A link's chain of quadrilaterals, with the minimal paths of each family.

The reflection x → 1 − x takes the chain and the paths of p/q to those of its mirror image. So the
two hands share one record, in which corners and vertices are numbers, and that halves the work.
"""

from collections import defaultdict
from collections.abc import Iterator

from oracle.api.computation import Computation
from oracle.diagrams import DIAGRAMS, DT, INFINITY, Corner, Diagram, Vertex
from oracle.diagrams.chain import chain
from oracle.diagrams.walks import Walk, edge_counts, euler
from oracle.engines.engine import DisagreementError, agreed
from oracle.engines.paths import has_few_paths, own_paths, witnesses
from oracle.links.link import Link
from oracle.pictures.chain_layout import corners_at, typed_edges
from oracle.reports.results import Json
from oracle.slopes.families import Families, Family, diagram_of


class ChainOfLink:
    """The chain of a link and of its mirror image. Both engines give each path its family."""

    def __init__(self, computation: Computation) -> None:
        link = self._link = computation.link
        self._quadrilaterals = list(chain(link))
        corners = dict.fromkeys(corner for each in self._quadrilaterals for corner in each)
        self._corners = {corner: number for number, corner in enumerate(corners)}
        self._edges = {diagram: typed_edges(link, diagram) for diagram in DIAGRAMS}
        self._vertices: dict[Diagram, dict[Vertex, int]] = {}
        for diagram, edges in self._edges.items():
            vertices = dict.fromkeys(vertex for edge in edges for vertex in edge)
            self._vertices[diagram] = {vertex: number for number, vertex in enumerate(vertices)}
        self._has_every_path = has_few_paths(link)
        walks: dict[Family, list[Walk]] = defaultdict(list)
        find = _every_walk if self._has_every_path else _witnesses
        for family, walk in find(computation):
            walks[family].append(walk)
        self._walks = {family: walks[family] for family in Families.of(walks).all}

    def corners(self, hand: Link) -> list[Corner]:
        """Return the corners in the order of their numbers, for the link or its mirror image."""
        if hand == self._link:
            return list(self._corners)
        return [INFINITY if q == 0 else (q - p, q) for p, q in self._corners]

    def places_of_paths(self, hand: Link, families: Families) -> list[int]:
        """Return where the record has the paths of each family, which must be just those found."""
        own = list(self._walks)
        if hand != self._link:
            own = list(map(_in_the_mirror, own))
        if set(own) != set(families.all):
            raise DisagreementError(hand)
        places = {family: place for place, family in enumerate(own)}
        return [places[family] for family in families.all]

    def record(self) -> Json:
        number = self._corners.__getitem__
        return {
            "quadrilaterals": [list(map(number, each)) for each in self._quadrilaterals],
            "diagrams": {diagram.suffix: self._graph(diagram) for diagram in DIAGRAMS},
            "every_path": self._has_every_path,
            "paths": [list(map(self._path, walks)) for walks in self._walks.values()],
        }

    def _graph(self, diagram: Diagram) -> Json:
        numbers = self._vertices[diagram]
        edges = self._edges[diagram].items()
        return {
            "vertices": [[self._corners[end] for end in corners_at(v, diagram)] for v in numbers],
            "edges": [(numbers[u], numbers[v], kind) for (u, v), kind in edges],
        }

    def _path(self, walk: Walk) -> Json:
        numbers = self._vertices[walk.diagram]
        return {
            "vertices": [numbers[vertex] for vertex in walk.path],
            "euler": euler(walk),
            # Each B edge has (α − β)/2 saddles.
            "same_parity": walk.diagram is DT and "B" in edge_counts(walk.path),
        }


def _in_the_mirror(family: Family) -> Family:
    x, y, *z = family
    return (-x, -y, -z[0]) if z else (-x, y)


def _every_walk(computation: Computation) -> Iterator[tuple[Family, Walk]]:
    link = computation.link
    for diagram in DIAGRAMS:
        paths = list(own_paths(link, diagram))
        answers = (engine.family_of_each(link, diagram, paths) for engine in computation.engines)
        for family, path in zip(agreed(link, answers), paths, strict=True):
            if family is None:
                raise DisagreementError(link)
            # A path of D_1 with no C edge has y = 0, and is only the limit of a t-family.
            if diagram is DT or family[1]:
                yield family, Walk(diagram, path)


def _witnesses(computation: Computation) -> Iterator[tuple[Family, Walk]]:
    """Yield one path for each family."""
    families = computation.slopes().families.all
    # The last engine finds the witnesses, and lash is the quicker at finding many.
    for family, path in witnesses(computation.engines[::-1], computation.link, families).items():
        yield family, Walk(diagram_of(family), path)
