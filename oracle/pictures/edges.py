"""The edges of a chain of quadrilaterals, with their types and directions."""

from collections.abc import Iterator

from oracle.diagrams.chain import Edge, Quadrilateral, chain
from oracle.diagrams.diagram import DT, Diagram
from oracle.diagrams.walks import edge_type
from oracle.links.link import Link


def typed_edges(link: Link, diagram: Diagram) -> dict[Edge, str]:
    """Each edge once. Those of D_t run forward; D_1 has no coherent directions (Section 2)."""
    edges_in = _edges_dt if diagram is DT else _edges_d1
    return {edge: kind for quadrilateral in chain(link) for edge, kind in edges_in(quadrilateral)}


def _edges_dt(quadrilateral: Quadrilateral) -> Iterator[tuple[Edge, str]]:
    e, o, e2, o2 = quadrilateral
    edges: list[Edge] = [((end,), (u, v)) for u in (e, e2) for v in (o, o2) for end in (u, v)]
    edges += [(tail, head) for tail in ((e, o2), (e2, o)) for head in ((e, o), (e2, o2))]
    return ((edge, edge_type(*edge)) for edge in edges)


def _edges_d1(quadrilateral: Quadrilateral) -> Iterator[tuple[Edge, str]]:
    e, o, e2, o2 = quadrilateral
    yield from (((u, v), "A") for u in (e, e2) for v in (o, o2))
    yield (o, o2), "C"
