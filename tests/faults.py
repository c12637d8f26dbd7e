"""The catalogue of planted faults. Each is patched in at run time; no source file is edited.

`python -m tests.faults NAME [ARGUMENT ...]` runs the command line with one of them planted.
"""

import operator
import sys
from collections.abc import Callable
from fractions import Fraction
from itertools import islice, product
from types import SimpleNamespace
from typing import NamedTuple

import improved
import improved.lemmas
import lash
import lash.edge
import lash.table1
from oracle.cli import main
from oracle.diagrams import DT
from oracle.engines.limits import GIVEN_UP
from oracle.links.link import Link
from oracle.published import published_rows
from oracle.slopes.families import Families, reframed
from oracle.verification.location import Stage
from tests.caches import clear_caches

OTHER = {"lash": "improved", "improved": "lash"}
MODULES = {"lash": lash, "improved": improved}


class Fault(NamedTuple):
    patches: Callable
    stage: Stage
    place: str
    """What the report must give as the place."""
    supports: tuple

    def plant(self, patch):
        self.patches(patch)
        forget()


def forget():
    """Empty the caches, in which an answer from before a fault was planted could hide it."""
    clear_caches()
    GIVEN_UP.clear()
    for name in [name for name in sys.modules if name.startswith("oracle.checks.")]:
        for value in vars(sys.modules[name]).values():
            if hasattr(value, "cache_clear") and value.__module__ == name:
                value.cache_clear()


def wrap(patch, module, name, wrapper):
    """Replace a function by `wrapper(original, *arguments)`."""
    original = getattr(module, name)
    patch.setattr(module, name, lambda *arguments: wrapper(original, *arguments))
    forget()


def calls_to(patch, module, name):
    """Return a list that gains the arguments of each later call of a function."""
    calls = []

    def recorded(original, *arguments):
        calls.append(arguments)
        return original(*arguments)

    wrap(patch, module, name, recorded)
    return calls


def raised(value, row, column):
    """Return a 2 × 2 table with one entry raised by 1."""
    table = [list(line) for line in value]
    table[row][column] += 1
    return tuple(map(tuple, table))


def table_1_fault(changed, blamed):
    table = tuple(changed.get(index, row) for index, row in enumerate(lash.table1.TABLE_1))
    return Fault(
        lambda patch: patch.setattr(lash.table1, "TABLE_1", table),
        Stage.INTERSECTIONS,
        f"lash: Table 1, row {table[blamed]}",
        ("improved",),
    )


def table_1_cells():
    for (index, row), i, j in product(enumerate(lash.table1.TABLE_1), (0, 1), (0, 1)):
        m1, m2 = raised((row.m1, row.m2), i, j)
        fault = table_1_fault({index: row._replace(m1=m1, m2=m2)}, index)
        yield f"table-1-line-{index + 1}-m{i + 1}-{j + 1}", fault


def table_1_boundaries():
    """Move each boundary each way, and hand each point to each of the neighbouring lines."""
    rows = lash.table1.TABLE_1

    def moved(index, **changes):
        return {index: rows[index]._replace(**changes)}

    # The paper's values of -d/c avoid ±2/3, so that the new boundary leaves no gap.
    for name, below, above in ("a", 0, 1), ("b", 3, 4), ("a-for-c", 11, 12):
        for way, blamed, to in ("up", below, Fraction(2, 3)), ("down", above, -Fraction(2, 3)):
            changed = moved(below, interval=(None, to)) | moved(above, interval=(to, None))
            yield f"table-1-{name}-0-{way}", table_1_fault(changed, blamed)
    for name, interval, blamed in [
        ("0-up", (Fraction(2, 3), Fraction(1)), 7),
        ("0-down", (-Fraction(2, 3), Fraction(1)), 6),
        ("1-up", (Fraction(0), Fraction(2)), 6),
        ("1-down", (Fraction(0), Fraction(2, 3)), 7),
    ]:
        yield f"table-1-c-{name}", table_1_fault(moved(6, interval=interval), blamed)
    yield "table-1-c-takes-infinity", table_1_fault(moved(6, points=(None,)), 6)
    for way, to, blamed in ("up", Fraction(1), 8), ("down", Fraction(0), 10):
        # The line for 1/2 keeps that point, so the line that grows is split round it.
        half = Fraction(1, 2)
        grown = rows[blamed]._replace(interval=tuple(sorted((half, to))))
        shrunk = moved(10, interval=(to, None)) if way == "up" else moved(8, interval=(None, to))
        table = (*(shrunk.get(index, row) for index, row in enumerate(rows)), grown)
        yield (
            f"table-1-d-half-{way}",
            Fault(
                lambda patch, table=table: patch.setattr(lash.table1, "TABLE_1", table),
                Stage.INTERSECTIONS,
                f"lash: Table 1, row {grown}",
                ("improved",),
            ),
        )
    for name, owner, point, neighbours in [
        ("a-infinity", 2, None, (0, 1)),
        ("b-infinity", 5, None, (3, 4)),
        ("d-infinity", 9, None, (8, 10)),
        ("d-half", 9, Fraction(1, 2), (8, 10)),
    ]:
        kept = tuple(p for p in rows[owner].points if p != point)
        for taker in neighbours:
            changed = moved(owner, points=kept) | moved(taker, points=(point,))
            yield f"table-1-{name}-to-line-{taker + 1}", table_1_fault(changed, taker)


def lemma_entries():
    places = {"R0": "4, R0 or R2", "R1": "4, R1 or R3", "R4": "4, R4", "S0": "5, S0", "S1": "5, S1"}
    for table in improved.lemmas.LEMMA_4, improved.lemmas.LEMMA_5:
        for region, i, j in product(table, (0, 1), (0, 1)):
            value = raised(table[region], i, j)
            yield (
                f"lemma-{region.lower()}-m{i + 1}-{j + 1}",
                Fault(
                    lambda patch, t=table, r=region, v=value: patch.setitem(t, r, v),
                    Stage.INTERSECTIONS,
                    f"improved: Lemma {places[region]}",
                    ("lash",),
                ),
            )


def flipped_edges():
    for kind in "A", "B", "C", "D", "A for C":

        def flip(original, surface, forward, g, kind=kind):
            # The direction is reported truly, or the sweep would flip the edge back.
            scored_forward = not forward if surface == kind else forward
            return original(surface, scored_forward, g)._replace(forward=forward)

        yield (
            f"flipped-{kind.lower().replace(' ', '-')}",
            Fault(
                lambda patch, flip=flip: wrap(patch, lash.edge, "_edge", flip),
                Stage.INTERSECTIONS,
                f"lash: Table 1, row {kind},",
                ("improved",),
            ),
        )


def _with_detour(original, p, q):
    first, *rest = original(p, q)
    return [first, first[:2] + first, *rest]


def _reframe(slopes, by):
    return Families.of(reframed(family, by) for family in Families(*slopes).all)


def losing_from(crossings):
    """Return a wrapper for `boundary_slopes` that loses a family from so many crossings on."""

    def lose(original, p, q):
        families = Families(*original(p, q))
        return Families.of(families.all[1:]) if Link(p, q).crossings >= crossings else families

    return lose


def _raise(original, p, q):
    raise ZeroDivisionError("[bold]planted[/] <fault>")


def engine_faults(name):
    def fault(stage, place, **wrappers):
        def plant(patch):
            for function, wrapper in wrappers.items():
                wrap(patch, MODULES[name], function, wrapper)

        return Fault(plant, stage, place, (OTHER[name],))

    def dropped(original, p, q):
        return islice(original(p, q), 1, None)

    faults = {
        "dropped-path": fault(
            Stage.PATHS, f"{name} misses a minimal path of D_t", minimal_paths_dt=dropped
        ),
        "dropped-d1-path": fault(
            Stage.PATHS, f"{name} misses a minimal path of D_1", minimal_paths_d1=dropped
        ),
        "path-not-minimal": fault(
            Stage.PATHS,
            f"{name} lists a path that is not minimal in D_t",
            minimal_paths_dt=_with_detour,
        ),
        "path-not-connected": fault(
            Stage.PATHS,
            f"{name} lists a path that is not connected in D_t",
            minimal_paths_dt=lambda f, p, q: [*f(p, q), (DT.at((1, 0)), DT.at((p, q)))],
        ),
        "path-of-floats": fault(
            Stage.PATHS,
            f"{name}.minimal_paths_d1",
            minimal_paths_d1=lambda f, p, q: [((1.0, 0), *path[1:]) for path in f(p, q)],
        ),
        "miscount": fault(
            Stage.PATHS, "the count of D_t paths", count_paths_dt=lambda f, p, q: f(p, q) + 1
        ),
        "framing-off-by-one": fault(
            Stage.FRAMING,
            "the framing l",
            framing=lambda f, p, q: f(p, q) + 1,
            boundary_slopes=lambda f, p, q: _reframe(f(p, q), 1),
            listed_slopes=lambda f, p, q: _reframe(f(p, q), 1),
        ),
        "lost-family": fault(
            Stage.ASSEMBLY,
            "boundary_slopes",
            boundary_slopes=lambda f, p, q: Families.of(Families(*f(p, q)).all[1:]),
        ),
        "raises": fault(Stage.ASSEMBLY, f"{name}.boundary_slopes", boundary_slopes=_raise),
        "runs-out-of-memory": fault(
            Stage.ASSEMBLY, f"{name}.boundary_slopes", boundary_slopes=lambda f, p, q: [0] * 2**60
        ),
        "returns-nothing": fault(
            Stage.ASSEMBLY, f"{name}.boundary_slopes", boundary_slopes=lambda f, p, q: None
        ),
        "returns-a-float": fault(
            Stage.FRAMING, f"{name}.framing", framing=lambda f, p, q: float(f(p, q))
        ),
    }
    return ((f"{name}-{key}", value) for key, value in faults.items())


def _misprint(patch):
    rows = published_rows()
    link = Link(5, 12)
    wrong = [(-6, 0, -4) if family == (-6, 0, -2) else family for family in rows[link].families.all]
    patch.setitem(rows, link, rows[link]._replace(families=Families.of(wrong)))


def shared_faults():
    """Return faults that both engines share, at 11 and 12 crossings, where no row is published.

    Each keeps the parities that the theorems require.
    """

    def fault(change):
        def wrapper(original, p, q):
            families = Families(*original(p, q))
            if Link(p, q).crossings in (11, 12) and families.s_families:
                return Families.of(change(*map(list, families)))
            return families

        def plant(patch):
            for module in MODULES.values():
                wrap(patch, module, "boundary_slopes", wrapper)

        return Fault(plant, Stage.NONE, "the check eigenvalues", ())

    def moved(family, *by):
        return tuple(map(operator.add, family, by))

    changes = {
        "mirror-image": lambda t, s: Families(t, s).mirror.all,
        "lost-t-family": lambda t, s: t[1:] + s,
        "extra-t-family": lambda t, s: [moved(t[0], 0, 0, -2), *t, *s],
        "lost-s-family": lambda t, s: t + s[:-1],
        "extra-s-family": lambda t, s: [*t, *s, moved(s[-1], 2, 0)],
        "wrong-y": lambda t, s: [moved(t[0], 0, 2, 0), *t[1:], *s],
    }
    return {f"both-{name}": fault(change) for name, change in changes.items()}


def wrong_on_twists(name, shortest):
    """Return a function that makes an engine's first family wrong, given a twist so long."""

    def wrapper(original, p, q):
        families = Families(*original(p, q))
        if max(Link(p, q).terms) < shortest:
            return families
        first, *others = families.all
        return Families.of([reframed(first, -2), *others])

    return lambda patch: wrap(patch, MODULES[name], "boundary_slopes", wrapper)


LONG_TWIST_FAULTS = {
    "lash-long-twist": wrong_on_twists("lash", 33),
    "lash-longer-twist": wrong_on_twists("lash", 150),  # `formulas` asks it about none so long.
    "improved-long-twist": wrong_on_twists("improved", 33),
    "improved-huge-twist": wrong_on_twists("improved", 1000),  # It is beyond the other laws.
}

SHARED_FAULTS = shared_faults()

FAULTS = dict(
    [
        *table_1_cells(),
        *table_1_boundaries(),
        *lemma_entries(),
        *flipped_edges(),
        *engine_faults("lash"),
        *engine_faults("improved"),
        *SHARED_FAULTS.items(),
        ("published-cell", Fault(_misprint, Stage.NONE, "Table 5, row 5/12", ("lash", "improved"))),
    ]
)

if __name__ == "__main__":
    if len(sys.argv) < 2 or sys.argv[1] not in FAULTS:
        sys.exit("Name one of these faults:\n" + "\n".join(FAULTS))
    # Not pytest's monkeypatch, so that the README's example runs from a plain install.
    FAULTS[sys.argv[1]].plant(SimpleNamespace(setattr=setattr, setitem=operator.setitem))
    sys.exit(main(sys.argv[2:]))
