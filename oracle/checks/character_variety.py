"""The engines against the ideal points of the character variety (docs/character-variety.md)."""

from collections.abc import Iterable, Iterator
from fractions import Fraction
from functools import lru_cache, partial

from oracle.checks.equalities import Equality
from oracle.checks.registry import Evidence, Kind, NotApplicableError, check
from oracle.diagrams import D1, DIAGRAMS, DT, Path
from oracle.diagrams.ideal_points import offsets, path_w
from oracle.diagrams.walks import path_fault
from oracle.eigenvalues import curves
from oracle.eigenvalues.curves import Curve, Order, Orders, Record
from oracle.eigenvalues.records import MOST_CROSSINGS, record_of
from oracle.engines.engine import Engine
from oracle.engines.paths import every_path, require_few_paths
from oracle.links.link import Link
from oracle.slopes.families import Families, Family, diagram_of, written_family

Pair = tuple[Order, Order]
PathFamilies = frozenset[tuple[Path, Family | None]]
Prediction = tuple[dict[Family, int], Record]
"""⌊W/2⌋ summed over the paths of each family, and of each (x, 0) in D_1; and the record."""

EVIDENCE = Evidence.CHARACTER_VARIETY


@check("eigenvalues", Kind.LINK, EVIDENCE, "the Riley polynomial", computes=True, main=True)
def eigenvalues(engine: Engine, link: Link, *, compute: bool) -> Iterator[Equality]:
    """The families give the slope pairs of the ideal points and of the fibres, and no others."""
    _record(link, compute)  # A link that has none is skipped before its families are computed.
    yield from _pairs(link, engine.families(link), compute)


@check("ideal-points", Kind.LINK, EVIDENCE, "the Riley polynomial", computes=True)
def ideal_points(engine: Engine, link: Link, *, compute: bool) -> Iterator[Equality]:
    """The number of ideal points at each slope pair is ⌊W/2⌋ summed over the engine's paths."""
    record = _record(link, compute)
    require_few_paths(link)
    counts, predicted = prediction(engine, link)
    yield carried(engine, link, counts)
    for curve, orders in record.items():
        found, write = set(orders.items()), partial(_written_points, curve)
        yield Equality("ideal points", found, set(predicted[curve].items()), write, link.q // 2 - 1)


@check("weights", Kind.LINK, EVIDENCE, "observed, not proved")
def weights(engine: Engine, link: Link) -> Iterator[Equality]:
    """In each of D_t and D_1, the weights W of the minimal paths add up to q."""
    require_few_paths(link)
    yield from weight_sums(engine, link)


def carried(engine: Engine, link: Link, counts: dict[Family, int]) -> Equality:
    """The engine's families are just those of its paths, even a segment inside a longer one."""
    expected = {family for family in counts if diagram_of(family) is DT or family[1]}
    got = set(engine.families(link).all)
    return Equality("families", expected, got, written_family, len(expected))


def weight_sums(engine: Engine, link: Link) -> Iterator[Equality]:
    for diagram in DIAGRAMS:
        paths = every_path(engine, link, diagram)  # Only a minimal one has a weight.
        total = sum(path_w(diagram, p) for p in paths if not path_fault(link, diagram, p))
        yield Equality("sums of weights", link.q, total)


def prediction(engine: Engine, link: Link) -> Prediction:
    in_dt, in_d1 = (
        frozenset((path, engine.family_of(link, d, path)) for path in every_path(engine, link, d))
        for d in (DT, D1)
    )
    return _prediction(link, in_dt, in_d1)


@lru_cache(maxsize=1)  # Engines that agree share the work.
def _prediction(link: Link, in_dt: PathFamilies, in_d1: PathFamilies) -> Prediction:
    counts: dict[Family, int] = {}
    inside = curves.insides(link)
    record: dict[Curve, dict[Pair, int]] = {curve: {} for curve in curves.curves_of(link)}

    def add(curve: Curve, pair: Pair, points: int) -> None:
        if points:
            record[curve][pair] = record[curve].get(pair, 0) + points

    for diagram, families in (DT, in_dt), (D1, in_d1):
        for path, family in families:
            # A path that breaks Theorem 2 or 6 has no family, so its ideal points go missing.
            if family is None or path_fault(link, diagram, path):
                continue
            w = path_w(diagram, path)
            counts[family] = counts.get(family, 0) + w // 2
            if diagram is D1:
                x = family[0]
                add(curves.MIDPOINTS, (x, x), w // 2)
                for d, points in offsets(path, inside.alpha).items():
                    add(inside, (x * inside.alpha + d, x * inside.alpha - d), points)
    t_families = [family for family in counts if diagram_of(family) is DT]
    for curve in *curves.T_CURVES, curves.PARABOLIC:
        for family, pair in zip(t_families, _pairs_on(curve, t_families), strict=True):
            add(curve, pair, counts[family])
    return counts, record


@lru_cache(maxsize=1)
def _pairs(link: Link, families: Families, compute: bool) -> list[Equality]:
    record = _record(link, compute)
    t_families, s_families = families

    def same(what: str, curve: Curve, fibres: Iterable[Pair], got: Iterable[Pair]) -> Equality:
        expected = {*record[curve], *fibres}
        return Equality(what, expected, set(got), partial(_written, curve), len(expected))

    results: list[Equality] = []
    for curve in curves.T_CURVES:
        fibres = [(0, y, 0) for y in curves.fibre_slopes(link, curve.alpha, curve.beta)]
        pairs = (_pairs_on(curve, each) for each in (fibres, t_families))
        results.append(same("slope pairs", curve, *pairs))
    got = _pairs_on(curves.PARABOLIC, t_families)
    results.append(same("slope pairs", curves.PARABOLIC, _pairs_on(curves.PARABOLIC, fibres), got))

    # A D_1 path with no C edge is not listed. It is the limit of a t-family with x = z.
    midpoints = [x for x, _ in s_families] + [x + y for x, y, z in t_families if x == z]
    diagonal = ([(x, x) for x in each] for each in (curves.fibre_slopes(link, 1, 1), midpoints))
    results.append(same("slope pairs", curves.MIDPOINTS, *diagonal))

    # Only the longest segment about a midpoint adds pairs. In sorted order it comes last.
    longest = _longest_segments(record[curves.insides(link)], curves.insides(link).alpha)
    got_longest = set({family[0]: family for family in s_families}.values())
    write = "the longest segment about x = {0[0]}, with y = {0[1]}".format
    results.append(Equality("segments", longest, got_longest, write, len(longest)))
    return results


def _longest_segments(orders: Orders, alpha: int) -> set[Pair]:
    """Each (x, y) for which the farthest pair from (x, x) is between y − 1 and y away."""
    farthest = {a + b: a - b for a, b in sorted(orders) if a > b}
    return {(Fraction(x, 2 * alpha), -(-y // (2 * alpha))) for x, y in farthest.items()}


def _pairs_on(curve: Curve, t_families: Iterable[Family]) -> list[Pair]:
    """(ord L₁, ord L₂) for each t-family."""
    alpha, beta, _ = curve
    return [(x * alpha + y * beta, y * alpha + z * beta if beta else 0) for x, y, z in t_families]


def _record(link: Link, compute: bool) -> Record:
    if (record := record_of(link, compute=compute)) is None:
        raise NotApplicableError(f"ideal points are shipped only to {MOST_CROSSINGS} crossings")
    return record


def _written(curve: Curve, pair: Pair) -> str:
    second = Fraction(pair[1], curve.beta) if curve.beta else "φ"
    where = f" at t = {Fraction(curve.alpha, curve.beta)}" if curve.beta else ""
    return f"({Fraction(pair[0], curve.alpha)}, {second}){where}"


def _written_points(curve: Curve, points: tuple[Pair, int]) -> str:
    return f"{points[1]} with the slopes {_written(curve, points[0])}"
