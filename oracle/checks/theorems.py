"""The lemmas and theorems of Section 4, on minimal paths and on any others."""

from collections.abc import Sequence
from itertools import pairwise, product, starmap
from typing import NamedTuple

from oracle.checks.equalities import Equalities, Equality, holds, same_m
from oracle.checks.registry import Evidence, Kind, check
from oracle.diagrams import D1, DIAGRAMS, DT, INFINITY, Corner, Diagram, Path, is_diagonal
from oracle.diagrams.chain import Matrix, Quadrilateral
from oracle.diagrams.limits import collapse_to_d1
from oracle.diagrams.walks import Walk, path_fault
from oracle.engines.engine import Engine
from oracle.engines.paths import found_paths
from oracle.links.link import Link
from oracle.published import REGION_VALUES, lemma_3_value, place_of
from oracle.slopes.families import Family, M, family_from
from oracle.slopes.writing import written_m

Coefficients = tuple[int, ...]
"""M_1 or M_2, as coefficients of (α, β) in D_t and of (β, n_1, n_2, …) in D_1."""

_PARITY = "and x + y ≡ 1 + q (mod 2) on a path from 1/0 to p/q"
_FORMS = {
    DT: f"M = (xα + yβ, yα + zβ) with x ≡ z (mod 2), {_PARITY}",
    D1: f"M = ((x + ys)β, (x - ys)β) with y the number of C edges, {_PARITY}",
}


@check("theorem-2", Kind.LINK, Evidence.THEOREMS, "Theorem 2", main=True)
def theorem_2(engine: Engine, link: Link) -> Equalities:
    """Each D_t path has M = (xα + yβ, yα + zβ), with x ≡ z and x + y ≡ 1 + q (mod 2)."""
    paths, label = found_paths(engine, link, DT)
    yield _have_the_form(engine, label, DT, paths)


@check("theorem-6", Kind.LINK, Evidence.THEOREMS, "Theorem 6")
def theorem_6(engine: Engine, link: Link) -> Equalities:
    """Each D_1 path with y C edges has M = ((x + ys)β, (x − ys)β), with x + y ≡ 1 + q (mod 2)."""
    paths, label = found_paths(engine, link, D1)
    yield _have_the_form(engine, label, D1, paths)


@check("walk-theorems", Kind.WALK, Evidence.THEOREMS, "Theorems 2 and 6")
def walk_theorems(engine: Engine, walk: Walk) -> Equalities:
    """Theorems 2 and 6 also hold for paths that are not minimal."""
    yield _have_the_form(engine, f"{walk.diagram.name} paths", walk.diagram, (walk.path,))


def _have_the_form(engine: Engine, what: str, diagram: Diagram, paths: Sequence[Path]) -> Equality:
    obeys_theorem = _obeys_theorem_2 if diagram is DT else _obeys_theorem_6

    def fault_of(path: Path) -> str | None:
        m = engine.m(diagram, path)
        return None if obeys_theorem(m, path) else f"M = {written_m(m, diagram)}"

    return holds(what, _FORMS[diagram], diagram, paths, fault_of)


def _obeys_theorem_2(m: M, path: Path) -> bool:
    family = family_from(m, DT, 0)
    return family is not None and _has_parity(family, start=path[0][-1], end=path[-1][-1])


def _obeys_theorem_6(m: M, path: Path) -> bool:
    family = family_from(m, D1, 0)
    if family is None:
        return False
    _, y = family
    c_edges = sum(starmap(is_diagonal, pairwise(path)))
    return y == c_edges and _has_parity(family, start=path[0], end=path[-1])


def _has_parity(family: Family, start: Corner, end: Corner) -> bool:
    """Return whether x + y ≡ 1 + q (mod 2), if the path runs from 1/0 to another corner p/q."""
    if start != INFINITY or end == INFINITY:
        return True
    x, y = family[:2]
    _, q = end
    return (x + y) % 2 == (1 + q) % 2


@check("lemma-3", Kind.SIDE_WALK, Evidence.THEOREMS, "Lemma 3")
def lemma_3(engine: Engine, sides: Walk) -> Equalities:
    """A path of A and B edges has M = (Σδ)(α, β), and its limit in D_1 has M = (Σδ)(β, β)."""
    for walk in sides, Walk(D1, collapse_to_d1(sides.path)):
        what = f"{walk.diagram.name} paths"
        yield same_m(what, lemma_3_value(walk), engine.m(*walk), walk, place="Lemma 3")


@check("lemma-4", Kind.MATRIX, Evidence.THEOREMS, "Lemma 4")
def lemma_4(engine: Engine, g: Matrix) -> Equalities:
    """The boundary of each region R0 … R4 of g(Q) has the M that the lemma gives, for any g."""
    return _round_regions(engine, g, DT)


@check("lemma-5", Kind.MATRIX, Evidence.THEOREMS, "Lemma 5")
def lemma_5(engine: Engine, g: Matrix) -> Equalities:
    """The boundary of each triangle S0 and S1 of g(Q) has the M that the lemma gives, for any g."""
    return _round_regions(engine, g, D1)


def _round_regions(engine: Engine, g: Matrix, diagram: Diagram) -> Equalities:
    for region, boundary in Quadrilateral.of(g).regions(diagram).items():
        walk = Walk(diagram, boundary)
        expected = REGION_VALUES[region]
        yield same_m("regions", expected, engine.m(*walk), walk, place=place_of(region))


@check("reversal", Kind.WALK, Evidence.THEOREMS, "Section 3")
def reversal(engine: Engine, walk: Walk) -> Equalities:
    """Reversing a path negates its M."""
    m_1, m_2 = engine.m(*walk)
    expected = _reversed(walk.diagram, m_1), _reversed(walk.diagram, m_2)
    back = Walk(walk.diagram, walk.path[::-1])
    yield same_m(f"{walk.diagram.name} paths", expected, engine.m(*back), back)


def _reversed(diagram: Diagram, m_i: Coefficients) -> Coefficients:
    """Return M_i of the reversed path."""
    negated = tuple(-coefficient for coefficient in m_i)
    if diagram is DT:
        return negated
    of_beta, *of_ns = negated
    return (of_beta, *reversed(of_ns))  # It meets the n_i in the opposite order.


@check("joining", Kind.WALK, Evidence.THEOREMS, "Section 3")
def joining(engine: Engine, walk: Walk) -> Equalities:
    """Joining two paths adds their values of M."""
    head, tail = walk.halves()
    head_1, head_2 = engine.m(*head)
    tail_1, tail_2 = engine.m(*tail)
    expected = _joined(walk.diagram, head_1, tail_1), _joined(walk.diagram, head_2, tail_2)
    yield same_m(f"{walk.diagram.name} paths", expected, engine.m(*walk), walk)


def _joined(diagram: Diagram, head: Coefficients, tail: Coefficients) -> Coefficients:
    """Return M_i of a path, from those of its two halves."""
    if diagram is DT:
        return (head[0] + tail[0], head[1] + tail[1])
    return (head[0] + tail[0], *head[1:], *tail[1:])  # Each half keeps its own n_i.


class Box(NamedTuple):
    """The values with entries from −bound to bound, and the links in which to look for them."""

    bound: int
    links: tuple[Link, ...]

    def __str__(self) -> str:
        return f"the values from -{self.bound} to {self.bound}"

    def allowed(self, diagram: Diagram) -> set[Family]:
        """Return the values that Theorems 2 and 6 allow for a link, in the basis {μ, λ}."""
        entries = range(-self.bound, self.bound + 1)
        pairs = [(x, y) for x, y in product(entries, entries) if (x + y) % 2]
        if diagram is DT:
            return {(x, y, z) for (x, y), z in product(pairs, entries) if (x - z) % 2 == 0}
        return {(x, y) for x, y in pairs if y >= 0}


# These were chosen greedily among all fractions to 14 crossings. The list only saves the search:
# each run finds the paths anew.
# fmt: off
BOX = Box(3, tuple(Link(p, q) for p, q in [
    (7, 26), (87, 238), (27, 146), (29, 186), (181, 220), (181, 222),
    (215, 264), (71, 328), (257, 328), (255, 398), (129, 436),
]))
# fmt: on


@check("theorem-7", Kind.BOX, Evidence.THEOREMS, "Theorem 7")
def theorem_7(engine: Engine, box: Box) -> Equalities:
    """Every (x, y, z) and (x, y) that Theorems 2 and 6 allow, with entries from −3 to 3, comes
    from a minimal path of some link.
    """
    for diagram in DIAGRAMS:
        allowed = box.allowed(diagram)
        found: set[Family | None] = set()
        for link in box.links:
            for path in found_paths(engine, link, diagram).paths:
                value = family_from(engine.m(diagram, path), diagram, 0)
                is_new = value in allowed and value not in found
                if is_new and not path_fault(link, diagram, path):
                    found.add(value)
        yield Equality(f"values in {diagram.name}", allowed, found, size=len(allowed))
