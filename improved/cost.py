"""What a sweep will cost, judged from the shape of the chain alone, and how to make it least.

Pages and cells (see `sweep`) are bounded above, and then priced as measured with CPython 3.11.
"""

from collections import Counter
from collections.abc import Iterator
from functools import cache
from itertools import pairwise
from typing import NamedTuple

from .link import check_link
from .move import START_DT, Move, moves
from .stretch import LANES, SETTLING, Stretch, Turn, stretches
from .trellis import count_walks

# Prices in nanoseconds.
PER_SWEEP = 3_000_000
PER_STRETCH = 100_000
PER_PAGE_MOVED = 1_500  # through one stretch, in all its states
PER_PAGE_READ = 10_000
PER_FAMILY = 400
PER_FAMILY_MERGED = 1_500  # when there are several pages
CELLS_MOVED_PER_NS = 4
PER_CELL_READ = 8
PER_BYTE = 17  # so that anything over MEMORY costs more than 30 seconds

MEMORY = 1_800_000_000  # bytes: up to here only time counts, and past it so does memory

LONGEST_SHORT = 1024  # a longer stretch is never worth a grid
LONGEST_STUDIED = 1000  # stretches: the bounds for a longer chain are rough, to keep them quick
MOST_SUMS = 200  # subset sums that are worth listing


def work(p: int, q: int) -> int:
    """About how many microseconds `boundary_slopes(p, q)` takes, erring high.

    The estimate itself is quick. It is over 30,000,000 whenever the sweep might need 2 GB.
    Raises ValueError for a non-link.
    """
    check_link(p, q)
    nanoseconds, _ = _cheapest(stretches(p, q))
    return nanoseconds // 1000


def best_short(chain: list[Stretch]) -> int:
    """The length above which a stretch should go to the pages of a sweep."""
    _, short = _cheapest(chain)
    return short


def cells(chain: list[Stretch], short: int) -> int:
    """A bound on the box of one page, which its `Grid` may pad by half a row in each plane.

    Each quadrilateral widens the range of x and of z by 2, or by 1 if the chain turns round o,
    and widens that of y by 2 unless it turns round e. For a given x, y and z go up in twos.
    """
    count: Counter[Turn] = Counter()
    for turn, _, length in chain:
        count[turn] += length if length <= short else -SETTLING
    x = 2 * count.total() - count["round o"]
    y = 2 * (count.total() - count["round e"])
    return (x + 1) * (y // 2 + 1) * (x // 2 + 1)


def pages(chain: list[Stretch], short: int) -> Iterator[int]:
    """After each stretch, a bound on the number of pages."""
    round_e, round_o, both = _SubsetSums(), _SubsetSums(), _SubsetSums()
    # The choices of lanes so far, by the last lane: how many, and the states that they can be in.
    choices = [(1, {START_DT})]
    bound = 1
    for turn, _, length in chain:
        choices = [
            (count, {move.target for state in states for move in moves(state, turn)})
            for count, states in choices
        ]
        if length > short:
            lanes = {lane for _, states in choices for lane in states}
            choices = [
                (sum(count for count, states in choices if lane in states), {lane})
                for lane in lanes
            ]
            for sums in round_e if turn == "round e" else round_o, both:
                sums.include(length + SETTLING)
            # Different choices can give one page. The lanes round either kind of pivot span a
            # plane, in which each coordinate is a subset sum of the runs of that kind, with signs.
            # Over all runs the same holds for the coordinates (x + y)/2, (x − y)/2 and (z + y)/2.
            bound = min(
                sum(count for count, _ in choices),
                (round_e.bound * round_o.bound) ** 2,
                both.bound**3,
            )
        yield bound


class _SubsetSums:
    """A bound on how many sums the subsets of some positive numbers have: exact while small."""

    def __init__(self) -> None:
        self._sums = {0}
        self._total = 0
        self.bound = 1

    def include(self, number: int) -> None:
        self._total += number
        if self.bound < MOST_SUMS:
            self._sums |= {total + number for total in self._sums}
            self.bound = len(self._sums)
        else:
            self.bound = min(2 * self.bound, self._total + 1)


def parities(chain: list[Stretch], short: int) -> int:
    """How many parities, 1 or 2, the entries of the remainders take.

    By Lemma 4, y changes parity at each D edge and nowhere else, and x and z change with it.
    """
    d_edges = cache(_d_edges)
    reached = {(START_DT, 0)}
    for turn, _, length in chain:
        times = length if length <= short else SETTLING
        reached = {
            (move.target, (parity + times * d_edges(move)) % 2)
            for state, parity in reached
            for move in moves(state, turn)
        }
    return len(reached)


def _d_edges(move: Move) -> int:
    return sum(len(u) == len(v) and u[0] != v[0] for u, v in pairwise(move.route))


class Plan(NamedTuple):
    """Bounds on what the sweep of D_t handles, for one choice of `short`. D_1 adds little."""

    short: int
    cells: int
    pages_moved: int
    pages_read: int
    families: int


def _cheapest(chain: list[Stretch]) -> tuple[int, int]:
    """The least price of a sweep, and the `short` that has it."""
    return min((_price(plan, chain), plan.short) for plan in _plans(chain))


def _plans(chain: list[Stretch]) -> Iterator[Plan]:
    if len(chain) > LONGEST_STUDIED:
        size = cells(chain, LONGEST_SHORT)
        choices = LANES ** sum(stretch.length > LONGEST_SHORT for stretch in chain)
        yield Plan(LONGEST_SHORT, size, len(chain) * choices, choices, choices * size // 2)
        return

    paths = count_walks(chain, START_DT)
    # The lengths are rounded up to powers of two, to leave few plans to compare.
    for short in {1 << (n - 1).bit_length() for _, _, n in chain if n <= LONGEST_SHORT}:
        size = cells(chain, short) * parities(chain, short) // 2
        counts = list(pages(chain, short))
        # The families of a page lie in a polytope that fills up to about half of its box.
        yield Plan(short, size, sum(counts), counts[-1], min(paths, counts[-1] * size // 2))


def _price(plan: Plan, chain: list[Stretch]) -> int:
    """The time in nanoseconds, or more if the plan needs too much memory."""
    bits = max(stretch.length for stretch in chain).bit_length()
    bulk = 1 + bits // 1000  # huge entries take longer to add and to hash
    entry = 32 + bits // 7  # bytes
    if plan.pages_read == 1:  # the families come out in order, and a row shares its x and y
        family_time, family_bytes = PER_FAMILY, 90 + entry
    else:
        family_time, family_bytes = PER_FAMILY_MERGED * bulk, 90 + 3 * entry
    time = (
        PER_SWEEP
        + len(chain) * PER_STRETCH
        + plan.pages_moved * (PER_PAGE_MOVED * bulk + plan.cells // CELLS_MOVED_PER_NS)
        + plan.pages_read * (PER_PAGE_READ * bulk + plan.cells * PER_CELL_READ)
        + plan.families * family_time
    )
    # A page is held by up to six states on each of two sides.
    memory = plan.pages_read * 12 * (50 + entry + plan.cells // 7) + plan.families * family_bytes
    return time if memory <= MEMORY else max(time, memory * PER_BYTE)
