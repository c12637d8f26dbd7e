"""The engines against the ideal points of the character variety.

docs/proofs/character-variety.md says what is proved of them, and what is only conjectured.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from fractions import Fraction
from functools import lru_cache, partial
from math import ceil
from typing import NamedTuple

from oracle.checks.equalities import Equality
from oracle.checks.registry import Evidence, Kind, NotApplicableError, check
from oracle.diagrams import D1, DIAGRAMS, DT, Diagram, Path
from oracle.diagrams.ideal_points import offsets, path_w
from oracle.diagrams.walks import path_fault
from oracle.eigenvalues import curves
from oracle.eigenvalues.curves import Curve, Order, Orders, Record
from oracle.eigenvalues.limits import MOST_CROSSINGS
from oracle.eigenvalues.records import record_of
from oracle.engines.engine import Engine
from oracle.engines.paths import every_path, require_few_paths
from oracle.links.link import Link
from oracle.slopes.families import Families, Family, diagram_of
from oracle.slopes.writing import written_family

Pair = tuple[Order, Order]
"""(ord L₁, ord L₂), which on a given curve stands for a slope pair."""
PathsWithFamilies = frozenset[tuple[Path, Family]]

EVIDENCE = Evidence.CHARACTER_VARIETY


class Prediction(NamedTuple):
    """The ideal points that a link has if each minimal path has ⌊W/2⌋, as is conjectured."""

    counts: dict[Family, int]
    """The number for each family, and for each (x, 0) in D_1."""
    record: Record
    """The number at each slope pair of each curve."""


@check("eigenvalues", Kind.LINK, EVIDENCE, "the Riley polynomial", computes=True, main=True)
def eigenvalues(engine: Engine, link: Link, *, compute: bool) -> Iterator[Equality]:
    """The families give the slope pairs of the ideal points and of the fibres, and no others."""
    _record(link, compute)  # A link that has none is skipped before its families are computed.
    yield from _against_record(link, engine.families(link), compute)


@lru_cache(maxsize=1)  # Engines that agree share the work.
def _against_record(link: Link, families: Families, compute: bool) -> list[Equality]:
    record = _record(link, compute)
    t_families, s_families = families

    def same_pairs(curve: Curve, of_fibres: Iterable[Pair], got: Iterable[Pair]) -> Equality:
        expected = {*record[curve], *of_fibres}
        write = partial(_written_pair, curve)
        return Equality("slope pairs", expected, set(got), write=write, size=len(expected))

    equalities = []
    for curve in *curves.T_CURVES, curves.PARABOLIC:
        of_fibres = _pairs_on(curve, _fibres_seen_by(curve, link))
        equalities.append(same_pairs(curve, of_fibres, _pairs_on(curve, t_families)))

    # A D_1 path with no C edge gives no s-family. It is the limit of a t-family with x = z.
    midpoints = [x for x, _ in s_families] + [x + y for x, y, z in t_families if x == z]
    of_fibres = [(x, x) for x in curves.fibre_slopes(link, 1, 1)]
    equalities.append(same_pairs(curves.MIDPOINTS, of_fibres, [(x, x) for x in midpoints]))

    # Only the longest segment about a midpoint adds pairs. In sorted order it comes last.
    insides = curves.insides(link)
    expected = _longest_segments(record[insides], insides.alpha)
    got = set({family[0]: family for family in s_families}.values())
    segments = Equality("segments", expected, got, write=_written_segment, size=len(expected))
    return [*equalities, segments]


def _fibres_seen_by(curve: Curve, link: Link) -> list[Family]:
    """Return the t-families of the fibres, which are conjectured to have no root of Φ."""
    # Brown's criterion needs β ≠ 0, so the parabolic curve takes the fibres at t = 3/2.
    alpha, beta, _ = curves.T_CURVES[-1] if curve == curves.PARABOLIC else curve
    return [(0, y, 0) for y in curves.fibre_slopes(link, alpha, beta)]


def _longest_segments(orders: Orders, alpha: int) -> set[tuple[Fraction, int]]:
    """Return each (x, y) for which the farthest pair from (x, x) is between y − 1 and y away."""
    # The pair (x + d, x − d) has the orders α(x + d) and α(x − d). The largest d comes last.
    widest = {first + second: first - second for first, second in sorted(orders) if first > second}
    return {
        (Fraction(total, 2 * alpha), ceil(Fraction(difference, 2 * alpha)))
        for total, difference in widest.items()
    }


@check("ideal-points", Kind.LINK, EVIDENCE, "the Riley polynomial", computes=True)
def ideal_points(engine: Engine, link: Link, *, compute: bool) -> Iterator[Equality]:
    """The number of ideal points at each slope pair is ⌊W/2⌋ summed over the engine's paths."""
    record = _record(link, compute)
    require_few_paths(link)
    predicted = prediction(engine, link)
    yield has_families_of_paths(engine, link, predicted.counts)
    for curve, orders in record.items():
        yield Equality(
            "ideal points",
            expected=set(orders.items()),
            got=set(predicted.record[curve].items()),
            write=partial(_written_points, curve),
            size=link.q // 2 - 1,  # This is the degree of the Riley polynomial.
        )


def has_families_of_paths(engine: Engine, link: Link, of_paths: Iterable[Family]) -> Equality:
    """Compare the engine's families with those of its paths, even a segment inside a longer one."""
    expected = {family for family in of_paths if diagram_of(family) is DT or family[1] != 0}
    got = set(engine.families(link).all)
    return Equality("families", expected, got, write=written_family, size=len(expected))


def prediction(engine: Engine, link: Link) -> Prediction:
    """Return the ideal points that the engine's minimal paths predict."""
    in_dt = _paths_with_families(engine, link, DT)
    in_d1 = _paths_with_families(engine, link, D1)
    return _prediction(link, in_dt, in_d1)


def _paths_with_families(engine: Engine, link: Link, diagram: Diagram) -> PathsWithFamilies:
    # A path that breaks Theorem 2 or 6 has no family, so its ideal points go missing.
    return frozenset(
        (path, family)
        for path in every_path(engine, link, diagram)
        if (family := engine.family_of(link, diagram, path))
    )


@lru_cache(maxsize=1)  # Engines that agree share the work.
def _prediction(link: Link, in_dt: PathsWithFamilies, in_d1: PathsWithFamilies) -> Prediction:
    record: dict[Curve, dict[Pair, int]] = {curve: {} for curve in curves.curves_of(link)}

    def add(curve: Curve, pair: Pair, points: int) -> None:
        if points:
            record[curve][pair] = record[curve].get(pair, 0) + points

    t_counts: dict[Family, int] = defaultdict(int)
    for path, family in in_dt:
        if not path_fault(link, DT, path):
            t_counts[family] += path_w(DT, path) // 2
    for curve in *curves.T_CURVES, curves.PARABOLIC:
        for pair, points in zip(_pairs_on(curve, t_counts), t_counts.values(), strict=True):
            add(curve, pair, points)

    s_counts: dict[Family, int] = defaultdict(int)
    insides = curves.insides(link)
    for path, family in in_d1:
        if path_fault(link, D1, path):
            continue
        x, _ = family
        points = path_w(D1, path) // 2
        s_counts[family] += points
        add(curves.MIDPOINTS, (x, x), points)
        middle = x * insides.alpha
        for d, points_at_d in offsets(path, insides.alpha).items():
            add(insides, (middle + d, middle - d), points_at_d)
    return Prediction({**t_counts, **s_counts}, record)


@check("weights", Kind.LINK, EVIDENCE, "observed, not proved")
def w_adds_up_to_q(engine: Engine, link: Link) -> Iterator[Equality]:
    """In each of D_t and D_1, the numbers W of the minimal paths add up to q."""
    require_few_paths(link)
    yield from sums_of_w(engine, link)


def sums_of_w(engine: Engine, link: Link) -> Iterator[Equality]:
    """Compare q with the sum of W in each diagram, however many paths there are."""
    for diagram in DIAGRAMS:
        total = sum(
            path_w(diagram, path)
            for path in every_path(engine, link, diagram)
            if not path_fault(link, diagram, path)  # Only a minimal path has a W.
        )
        yield Equality("sums of weights", link.q, total)  # Released JSON reports use these words.


def _record(link: Link, compute: bool) -> Record:
    record = record_of(link, compute=compute)
    if record is None:
        raise NotApplicableError(f"ideal points are shipped only to {MOST_CROSSINGS} crossings")
    return record


def _pairs_on(curve: Curve, t_families: Iterable[Family]) -> list[Pair]:
    """Return (ord L₁, ord L₂) on the curve, for each t-family."""
    alpha, beta, _ = curve
    if beta == 0:  # Every trace on the second cusp stays bounded.
        return [(x * alpha, 0) for x, _, _ in t_families]
    return [(x * alpha + y * beta, y * alpha + z * beta) for x, y, z in t_families]


def _written_pair(curve: Curve, pair: Pair) -> str:
    alpha, beta, _ = curve
    first = Fraction(pair[0], alpha)
    if beta == 0:
        return f"({first}, φ)"
    return f"({first}, {Fraction(pair[1], beta)}) at t = {Fraction(alpha, beta)}"


def _written_points(curve: Curve, entry: tuple[Pair, int]) -> str:
    pair, points = entry
    return f"{points} with the slopes {_written_pair(curve, pair)}"


def _written_segment(segment: tuple[Order, int]) -> str:
    x, y = segment
    return f"the longest segment about x = {x}, with y = {y}"
