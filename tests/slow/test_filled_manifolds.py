"""Regina tests each true and false of `fill`, on the links to 8 crossings. Run `tox -e regina`.

No hyperbolic structure is used here. Regina decides exactly, or else the filling is counted as
undecided. What is only expected is counted too, but cannot fail.
"""

from fractions import Fraction
from functools import cached_property, reduce
from itertools import combinations, combinations_with_replacement
from typing import NamedTuple

import pytest
import regina
from flint import fmpz_poly

from oracle import Link, Special, boundary_slopes, exceptional, fill
from tests.slow.normal_surfaces import (
    any_of,
    filled,
    hyperbolic_links,
    is_essential,
    kind_of,
    seeded,
    triangulated,
)

SLOPES = sorted({Fraction(n, d) for d, most in [(1, 6), (2, 3)] for n in range(-most, most + 1)})


class Most(NamedTuple):
    """Numbers of tetrahedra and not times, so that the counts do not depend on the machine."""

    to_search: int
    to_prove: int
    """To prove that a surface is incompressible is far slower than to see that it compresses."""


MOST_FOR_TORI = 18
MOST_IF_CLOSED = Most(to_search=14, to_prove=11)
MOST_WITH_A_CUSP = Most(to_search=12, to_prove=6)

_seeded = pytest.fixture(autouse=True)(seeded)


class ByRegina:
    """A filling's properties. Each is None if Regina cannot decide it."""

    def __init__(self, exterior, slopes):
        self.triangulation = triangulated(filled(exterior, slopes))
        self.size = self.triangulation.size()
        group = self.triangulation.homology()
        torsion = [group.invariantFactor(i) for i in range(group.countInvariantFactors())]
        self.homology = (*(int(str(factor)) for factor in torsion), *[0] * group.rank())

    @cached_property
    def kind(self):
        return kind_of(self.triangulation) if self.size <= MOST_FOR_TORI else "undecided"

    @property
    def reducible(self):
        return None if self.kind == "undecided" else self.kind == "reducible"

    @property
    def toroidal(self):
        kinds = {self.kind}
        if self.reducible:  # Its summands have any torus that it has.
            kinds = set(map(kind_of, self.triangulation.summands()))
        return None if "undecided" in kinds else "toroidal" in kinds

    @property
    def haken(self):
        if self.reducible is None:
            return None
        if self.reducible:
            return False
        if 0 in self.homology or self.toroidal:
            return True
        return self._has_closed_surface(regina.NormalCoords.Quad, MOST_IF_CLOSED)

    @property
    def small(self):
        found = self._has_closed_surface(regina.NormalCoords.Standard, MOST_WITH_A_CUSP)
        return None if found is None else not found

    def _has_closed_surface(self, coordinates, most):
        """An essential one, if there is any, is found among the vertex normal surfaces."""
        if self.size > most.to_search:
            return None
        surfaces = regina.NormalSurfaces(self.triangulation, coordinates)
        left = [each for each in surfaces if not is_plainly_inessential(each)]
        if left and self.size > most.to_prove:
            return None
        return any_of(map(is_essential, sorted(left, key=lambda each: -each.eulerChar())))

    def fibred(self, genus):
        """A fibre is sought only if its genus is given."""
        if 0 not in self.homology:
            return False
        if self.homology.count(0) == 1:
            coefficients = alexander_coefficients(self.triangulation.group())
            if abs(coefficients[-1]) != 1:
                return False
            if self.triangulation.isClosed() and genus is not None:
                assert len(coefficients) == 2 * genus + 1
        if self.triangulation.isIdeal():
            group = self.triangulation.group()
            if group.countRelations() > 1:  # Then Regina's search for a name may not end.
                return None
            name = group.recogniseGroup()
            return True if name == "Z" or name.startswith("Z~Free") else None
        return True if genus is not None and self._has_fibre(genus) else None

    def _has_fibre(self, genus):
        if self.size > MOST_FOR_TORI:
            return False
        for surface in regina.NormalSurfaces(self.triangulation, regina.NormalCoords.Quad):
            if surface.isTwoSided() and surface.eulerChar() == 2 - 2 * genus:
                cut = surface.cutAlong()
                cut.simplify()
                if cut.isConnected() and is_surface_group(cut.group(), genus):
                    return True
        return False


def is_plainly_inessential(surface):
    """A side compresses if its group has a generator that is in no relation."""
    if surface.isVertexLinking() or surface.isThinEdgeLink()[0] or surface.eulerChar() > 0:
        return True
    for _ in range(5):
        cut = (surface if surface.isTwoSided() else surface * 2).cutAlong()
        cut.makeIdeal()
        cut.simplify()
        for side in cut.triangulateComponents():
            group = side.group()
            in_relations = {term.generator for word in group.relations() for term in word.terms()}
            if len(in_relations) < group.countGenerators():
                return True
    return False


def is_surface_group(group, genus):
    """If the manifold cut along a surface of this genus has that group, it is a product."""
    if genus == 0:
        return group.countGenerators() == 0
    if (group.countGenerators(), group.countRelations()) != (2 * genus, 1):
        return False
    return group.relation(0).wordLength() == 4 * genus and group.abelianRank() == 2 * genus


def alexander_coefficients(group):
    """Fox's calculus, for a group whose homology has rank 1."""
    generators = range(group.countGenerators())
    homology = group.markedAbelianisation()
    basis = [[int(i == j) for i in generators] for j in generators]
    degrees = [int(str(list(homology.snfRep(each))[-1])) for each in basis]
    rows = [fox_row(relation, degrees) for relation in group.relations()]
    minors = [
        determinant([[row[column] for column in columns] for row in chosen])
        for chosen in combinations(rows, len(generators) - 1)
        for columns in combinations(generators, len(generators) - 1)
    ]
    coefficients = reduce(fmpz_poly.gcd, minors).coeffs()
    return coefficients[next(i for i, each in enumerate(coefficients) if each) :]


def fox_row(relation, degrees):
    """The derivatives of a relation, times a power of t that makes them polynomials."""
    row = [fmpz_poly() for _ in degrees]
    height = relation.wordLength() * max(map(abs, degrees))
    for term in relation.terms():
        sign = 1 if term.exponent > 0 else -1
        for _ in range(abs(term.exponent)):
            after = height + sign * degrees[term.generator]
            row[term.generator] += sign * fmpz_poly([0, 1]) ** (height if sign > 0 else after)
            height = after
    return row


def determinant(rows):
    if not rows:
        return fmpz_poly([1])
    minors = ([row[:i] + row[i + 1 :] for row in rows[1:]] for i in range(len(rows)))
    return sum((-1) ** i * rows[0][i] * determinant(minor) for i, minor in enumerate(minors))


def fillings_of(link):
    """The small slopes and ∞, and the pairs at which the rarer rules apply."""
    slopes = [*SLOPES, Special.INFINITY]
    pairs = list(combinations_with_replacement(slopes, 2))
    if not link.is_torus:
        pairs += [*exceptional(link).spheres, *exceptional(link).tori]
    pairs += [(slope, link.linking_number**2 / slope) for slope in SLOPES if slope]
    slopes += map(Fraction, boundary_slopes(link).families.xs())
    return list(dict.fromkeys([*zip(slopes), *pairs]))


def compared(link, stated_for, fillings):
    """Yield each property of each filling, with what is stated of it and what Regina finds."""
    exterior = link.to_snappy().exterior(with_hyperbolic_structure=False)
    families = boundary_slopes(stated_for)
    for slopes in fillings:
        ours = fill(families, *slopes)
        theirs = ByRegina(exterior, slopes)
        if len(slopes) == 2:
            assert ours.homology == theirs.homology, slopes
        for key in ours.reasons:
            found = theirs.fibred(ours.fibre_genus) if key == "fibred" else getattr(theirs, key)
            yield slopes, key, getattr(ours, key), ours.expected.get(key), found


def contradicted(rows):
    return [(slopes, key) for slopes, key, ours, _, found in rows if {ours, found} == {True, False}]


@pytest.mark.parametrize("link", hyperbolic_links(8), ids=str)
def test_regina_contradicts_no_true_and_no_false(link, counts):
    fillings = fillings_of(link)
    rows = list(compared(link, link, fillings))
    counts["fillings"] += len(fillings)
    for _, key, ours, expected, found in rows:
        stated = f"expected {expected}" if ours is None else f"proved {ours}"
        counts[f"{key}, {stated}: {'undecided' if found is None else found}"] += 1
    assert contradicted(rows) == []
    confirmed = {key for _, key, ours, _, found in rows if ours is not None and ours == found}
    assert confirmed == {"reducible", "toroidal", "haken", "small", "fibred"}


@pytest.mark.parametrize("link", [Link(1, 2), Link(1, 4), Link(5, 6)], ids=str)
def test_so_too_for_torus_links(link, counts):
    pairs = [each for each in fillings_of(link) if len(each) == 2]
    rows = list(compared(link, link, pairs))
    counts.update(f"torus links: {'undecided' if row[-1] is None else 'decided'}" for row in rows)
    assert all(ours is not None for _, _, ours, _, _ in rows)
    assert contradicted(rows) == []


def test_the_answers_for_the_mirror_image_fail_on_each_property():
    link = Link(3, 8)
    fillings = [tuple(map(Fraction, each.split())) for each in ["-4", "-4 -2", "-7/2 -5/2"]]
    keys = {key for _, key in contradicted(compared(link, link.mirror, fillings))}
    assert keys == {"small", "reducible", "toroidal", "haken"}
    link = Link(5, 18)  # Its classes (a, b) and (a, −b) are not fibred alike.
    wrong = contradicted(compared(link, link.mirror, [(slope,) for slope in SLOPES]))
    assert "fibred" in {key for _, key in wrong}
