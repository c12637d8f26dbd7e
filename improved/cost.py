"""What a sweep will cost, judged from the shape of the chain alone, and how to make it least.

Pages, cells and families are bounded above. The prices put on them were measured with CPython 3.11.
"""

from collections import Counter
from collections.abc import Iterator
from functools import cache
from itertools import pairwise

from .link import check_link
from .move import START_DT, Move, moves
from .stretch import SETTLING, Stretch, Turn, stretches
from .trellis import count_walks

# Prices in nanoseconds.
PER_SWEEP = 1_000_000
PER_STRETCH = 100_000
PER_PAGE_MOVED = 1_500  # through one stretch, in all its states
PER_PAGE_READ = 10_000
PER_FAMILY = 400
PER_FAMILY_MERGED = 2_000  # the extra when there are several pages
CELLS_MOVED_PER_NS = 4
PER_CELL_READ = 8

MEMORY = 1_800_000_000  # bytes: up to here only time counts, and past it so does memory

LONGEST_SHORT = 1024  # a longer stretch is never worth a grid
LONGEST_STUDIED = 500  # stretches: the bounds for a longer chain are rough, to keep them quick
MOST_SUMS = 500  # subset sums that are worth listing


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
    """A bound on the bits of one page.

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
            # plane, and in suitable coordinates each entry of a page is a subset sum of the runs.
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
    reached = {(START_DT, 0)}
    for turn, _, length in chain:
        times = length if length <= short else SETTLING
        reached = {
            (move.target, (parity + times * _d_edges(move)) % 2)
            for state, parity in reached
            for move in moves(state, turn)
        }
    return len(reached)


@cache
def _d_edges(move: Move) -> int:
    return sum(len(u) == len(v) and u[0] != v[0] for u, v in pairwise(move.route))


def _cheapest(chain: list[Stretch]) -> tuple[int, int]:
    """The least price of a sweep, and the `short` that has it."""
    lengths = {stretch.length for stretch in chain}
    # A huge entry takes longer to add and to hash, and more room: about twice at 1,000 bits.
    bulk = 1 + max(lengths).bit_length() // 1000
    if len(chain) > LONGEST_STUDIED:
        most = 3 ** sum(stretch.length > LONGEST_SHORT for stretch in chain)
        size = cells(chain, LONGEST_SHORT)
        return _price(len(chain), len(chain) * most, most, size, most * size, bulk), LONGEST_SHORT

    paths = count_walks(chain, START_DT)
    prices = []
    for short in {1 << (n - 1).bit_length() for n in lengths if n <= LONGEST_SHORT}:
        counts = list(pages(chain, short))
        size = cells(chain, short) * parities(chain, short) // 2
        prices.append((_price(len(chain), sum(counts), counts[-1], size, paths, bulk), short))
    return min(prices)


def _price(steps: int, moved: int, read: int, size: int, paths: int, bulk: int) -> int:
    """Nanoseconds to move pages of `size` cells through the stretches, and to read the last."""
    # The families fill a polytope that takes up about half of its box at most.
    families = min(paths, read * (size // 2 + 1))
    per_family = PER_FAMILY + (PER_FAMILY_MERGED if read > 1 else 0)
    time = (
        PER_SWEEP
        + steps * PER_STRETCH
        + moved * (bulk * PER_PAGE_MOVED + size // CELLS_MOVED_PER_NS)
        + read * (bulk * PER_PAGE_READ + size * PER_CELL_READ)
        + families * bulk * per_family
    )
    memory = read * (bulk * 1000 + 2 * size) + families * (bulk * 250 if read > 1 else 120)
    return time if memory <= MEMORY else max(time, memory * 1000 // 60)
