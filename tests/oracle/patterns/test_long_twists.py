"""The finite checks on which docs/proofs/formulas.md rests, and what the theorem there says."""

from fractions import Fraction
from itertools import pairwise, product

import pytest
from hypothesis import given
from hypothesis import strategies as st

from oracle import Link, exceptional, formulas, norm
from oracle.api.formulas import lists_of
from oracle.diagrams import D1, DT, combine, is_even
from oracle.diagrams.chain import minimal_paths
from oracle.diagrams.walks import Walk, lengths
from oracle.engines.engine import every_engine
from oracle.links.link import fraction_of
from oracle.patterns.cases import Case
from oracle.patterns.linear import Linear
from oracle.patterns.long_twists import LONG, LONG_FOR_FILLINGS, MOST_PER_CROSSING, FarPoint
from oracle.patterns.reading import read_pattern
from oracle.strategies import links

# G takes any side to any other, so one corner v of each parity will do, with either way round it.
TURNS = {
    "even, to the right": ((1, 2), (0, 1)),
    "even, to the left": ((1, 2), (1, 1)),
    "odd, to the right": ((1, 3), (1, 4)),
    "odd, to the left": ((1, 3), (1, 2)),
}


def on_side(a, b):
    return (a, b) if is_even(a) else (b, a)


class TwoQuadrilaterals:
    """Two quadrilaterals in a row round the corner v. Their three sides at v end at `ends`."""

    def __init__(self, v, first, diagram):
        self.v, self.diagram = v, diagram
        self.ends = [combine(first, (1 if is_even(v) else 2) * step, v) for step in range(3)]
        self.far_corners = [
            combine(v, 2, end) if is_even(v) else combine(end, 1, v) for end in self.ends[:2]
        ]

    def along(self, *corners):
        """The vertices on a run of sides, in order."""
        vertices = [self.diagram.at(corners[0])]
        for a, b in pairwise(corners):
            vertices += [on_side(a, b), (b,)] if self.diagram is DT else [b]
        return vertices

    def side(self, number):
        return set(self.along(self.v, self.ends[number]))

    def outer_sides(self):
        (a, b, c), (far, next_far) = self.ends, self.far_corners
        return self.along(a, far, b, next_far, c)

    def crossings(self):
        """Every minimal path within them, from any vertex of the first side to any of the last."""
        vertices = {*self.outer_sides(), *self.side(0), *self.side(1), *self.side(2)}
        waiting = [(vertex,) for vertex in self.side(0)]
        while waiting:
            path = waiting.pop()
            assert len(set(path)) == len(path)
            if path[-1] in self.side(2):
                yield path
            longer = [(*path, each) for each in vertices if self.diagram.joined(path[-1], each)]
            waiting += filter(self.diagram.is_minimal, longer)

    def ways(self):
        """The ways through that the proof names."""
        ways = {"waits": (self.diagram.at(self.v),)}
        if self.diagram is DT:
            ways["circles"] = tuple(on_side(self.v, end) for end in self.ends)
        # It cuts off the far corners, unless it is in D_1 and they are odd.
        keeps_far_corners = self.diagram is D1 and not is_even(self.v)
        cut_off = [] if keeps_far_corners else list(map(self.diagram.at, self.far_corners))
        ways["goes outside"] = tuple(each for each in self.outer_sides() if each not in cut_off)
        return ways


def has_run(path, run):
    return any(path[start : start + len(run)] == run for start in range(len(path)))


@pytest.mark.parametrize("diagram", [DT, D1], ids=lambda diagram: diagram.name)
@pytest.mark.parametrize("turn", TURNS)
def test_a_minimal_path_crosses_two_quadrilaterals_in_just_one_of_the_ways(turn, diagram):
    strip = TwoQuadrilaterals(*TURNS[turn], diagram)
    ways = strip.ways()
    seen = set()
    for path in strip.crossings():
        (name,) = [name for name, way in ways.items() if has_run(path, way)]
        assert set(path) <= {*ways[name], *strip.side(0), *strip.side(2)}
        seen.add(name)
    assert seen == ways.keys()


@pytest.mark.parametrize(
    ("turn", "diagram", "way", "a_and_d"),
    [
        ("even, to the right", DT, "circles", (2, 0)),
        ("even, to the right", DT, "goes outside", (2, 2)),
        ("even, to the right", D1, "goes outside", (2, 0)),
        ("odd, to the right", DT, "circles", (0, 2)),
        ("odd, to the right", DT, "goes outside", (4, 2)),
        ("odd, to the right", D1, "goes outside", (4, 0)),
    ],
)
def test_what_each_way_adds_to_a_and_d_in_two_quadrilaterals(turn, diagram, way, a_and_d):
    path = TwoQuadrilaterals(*TURNS[turn], diagram).ways()[way]
    assert lengths(Walk(diagram, path)) == a_and_d


SHORT = st.lists(st.integers(1, 6), max_size=3)


def with_a_growing_term(least):
    """Draw three links, whose terms differ only in that one is raised by 2 and then by 4."""

    def fractions(before, term, after):
        return [fraction_of([*before, term + more, *after]) for more in (0, 2, 4)]

    drawn = st.builds(fractions, SHORT, st.integers(least, least + 1), SHORT)
    are_links = drawn.filter(lambda each: each[0][1] % 2 == 0)
    return are_links.map(lambda each: [Link(p, q) for p, q in each])


def is_linear(first, second, third):
    return all(a + c == 2 * b for a, b, c in zip(first, second, third, strict=True))


@given(with_a_growing_term(LONG))
def test_the_paths_correspond_and_each_gains_the_same_twice(three):
    for engine, diagram in product(every_engine(), (DT, D1)):
        rows = [
            [
                (*engine.family_of(link, diagram, path), *lengths(Walk(diagram, path)))
                for path in minimal_paths(link, diagram)  # The order of the paths is kept too.
            ]
            for link in three
        ]
        assert all(is_linear(*each) for each in zip(*rows, strict=True))
    assert is_linear(*((found.linking_number, *found.genera) for found in map(norm, three)))


@given(with_a_growing_term(LONG_FOR_FILLINGS).filter(lambda three: not three[0].is_torus))
def test_every_slope_of_a_sphere_or_a_torus_moves_by_one_amount(three):
    slopes = [
        [*(slope for pair in found.spheres + found.tori for slope in pair), *found.one_cusp_tori]
        for found in map(exceptional, three)
    ]
    assert is_linear(*slopes)
    assert len({b - a for a, b in zip(*slopes[:2], strict=True)}) <= 1


def test_neither_threshold_can_be_lowered():
    def paths(*terms):
        return minimal_paths(Link(*fraction_of(terms)), DT).count

    assert paths(3, LONG - 1, 3) != paths(3, LONG + 1, 3)
    tori = [exceptional(f"[3,{term}]").tori for term in (LONG_FOR_FILLINGS - 1, 7)]
    assert len(tori[0]) != len(tori[1])


@given(links(40))
def test_no_number_in_an_answer_is_past_the_bound(link):
    lists = lists_of(link, every_engine(), norm=True, exceptional=True)
    largest = max(abs(number) for each in lists.values() for entry in each for number in entry)
    assert largest <= MOST_PER_CROSSING * link.crossings


@given(st.data(), st.integers(1, 6))
def test_any_formula_within_the_bound_is_read_back(data, denominator):
    far = FarPoint(Case.whole(read_pattern("[a+4,7b,c+9]")))
    most = MOST_PER_CROSSING * 22  # The case starts at 22 crossings.
    digit = st.sampled_from([-most, most]) | st.integers(-most, most)
    *coefficients, constant = data.draw(st.tuples(digit, digit, digit, digit))
    formula = Linear(tuple(coefficients), 0).plus(Linear.of((0, 0, 0), constant, denominator))
    assert far.formula_of(Fraction(formula.at(far.parameters))) == formula


def test_large_numbers_in_a_pattern_raise_the_base():
    found = formulas("[2,2000k+1999,2]")
    assert found.at(10**9).s_families == ((-2 * 10**12 - 2001, 2 * 10**12 + 1999),)
