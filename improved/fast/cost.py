"""What a sweep will cost, judged from the chain alone, and which stretches to treat as long.

The estimate has two halves. First come bounds on what the sweep handles: the cells of its grid, the
number of offsets, and the number of families. Then each of these gets a price, as measured with
CPython 3.11. docs/proofs/sweep.md explains both.
"""

from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple, SupportsIndex

from ..link import checked_link
from .layer import count_walks
from .move import START_DT, Move, moves, targets
from .stretch import SETTLED_STATES, SETTLING, Stretch, stretches

# Times, in nanoseconds.
PER_SWEEP = 3_000_000
PER_STRETCH = 100_000
PER_OFFSET_MOVED = 1_500  # through one stretch, in all its states
PER_OFFSET_READ = 10_000
PER_FAMILY = 400
PER_FAMILY_MERGED = 1_500  # when there are several offsets, whose families must be sorted together
CELLS_MOVED_PER_NS = 4
PER_CELL_READ = 8
SLOW_BITS = 1000  # each time that numbers grow by so many bits, they cost their price once more

# Sizes, in bytes.
INT_BYTES = 32
BITS_PER_BYTE = 7  # Python keeps 30 bits in 4 bytes
OFFSET_BYTES = 50
FAMILY_BYTES = 90
COPIES = 12  # an offset is held by up to six states on each of two sides
MEMORY = 1_800_000_000  # up to here only time counts
PER_BYTE = 17  # in nanoseconds, so that anything over MEMORY costs more than 30 seconds

FEW_CELLS = 2000  # a grid this small costs less than a second offset would
LONGEST_SHORT = 1024  # a longer stretch is always treated as long
LONGEST_STUDIED = 1000  # a chain of more stretches gets rough bounds, to keep the estimate quick
MOST_SUMS = 200  # no more subset sums than this are listed


def work(p: SupportsIndex, q: SupportsIndex) -> int:
    """Return a high estimate of the time that `boundary_slopes(p, q)` takes, in microseconds.

    The estimate itself is quick. It is over 30,000,000 whenever the sweep might need 2 GB of
    memory. Raises ValueError if p/q is not a link.

    >>> work(3, 8) < 30_000_000 < work(3**2000, 2**3201)
    True
    """
    chain = stretches(*checked_link(p, q))
    return min(price(plan, chain) for plan in plans(chain)) // 1000


def best_short(chain: list[Stretch]) -> int:
    """Return the length above which it is cheapest to treat a stretch as long."""
    longest = max(stretch.length for stretch in chain)
    if cells(chain, longest) <= FEW_CELLS:
        return longest
    return min((price(plan, chain), plan.short) for plan in plans(chain))[1]


def cells(chain: list[Stretch], short: int) -> int:
    """Return a bound on the box of the remainders. A `Grid` may add half a row to each plane.

    Each quadrilateral widens the ranges of x and of z by 2, or by 1 if the chain turns round o. It
    widens that of y by 2, unless the chain turns round e. For a given x, y and z go up in twos.
    """
    x = y = 0
    for turn, _, length in chain:
        times = length if length <= short else -SETTLING
        x += times if turn == "round o" else 2 * times
        y += 0 if turn == "round e" else 2 * times
    return (x + 1) * (y // 2 + 1) * (x // 2 + 1)


def parities(chain: list[Stretch], short: int) -> int:
    """Return how many parities, 1 or 2, the entries of the remainders take.

    By Lemma 4, y changes parity at each D edge and nowhere else, and x and z change with it.
    """
    reached = {(START_DT, False)}
    for turn, _, length in chain:
        odd_times = (length if length <= short else SETTLING) % 2 == 1
        reached = {
            (move.target, odd != (odd_times and _has_d_edge(move)))
            for state, odd in reached
            for move in moves(state, turn)
        }
    return len(reached)


def _has_d_edge(move: Move) -> bool:
    """Return whether the move has a D edge. No move has two."""
    return any(len(u) == len(v) and u[0] != v[0] for u, v in pairwise(move.route))


def offsets(chain: list[Stretch], short: int) -> Iterator[int]:
    """Yield, after each stretch, a bound on the number of offsets."""
    runs = {"round e": SubsetSums(), "round o": SubsetSums()}
    all_runs = SubsetSums()
    # An offset is fixed by the path's state in each long stretch. These choices are grouped by the
    # last of them. For each group, this is its size and the states that its paths can be in now.
    choices = [(1, frozenset([START_DT]))]
    bound = 1
    for turn, _, length in chain:
        choices = [(count, targets(states, turn)) for count, states in choices]
        if length > short:
            choices = [
                (sum(count for count, states in choices if state in states), frozenset([state]))
                for state in {state for _, states in choices for state in states}
            ]
            runs[turn].include(length + SETTLING)
            all_runs.include(length + SETTLING)
            # Different choices can give one offset. The runs round either kind of corner add
            # vectors in a plane, where each coordinate is a subset sum of their lengths, with
            # signs. Over all runs the same holds for (x + y)/2, (x − y)/2 and (z + y)/2.
            bound = min(
                sum(count for count, _ in choices),
                (runs["round e"].bound * runs["round o"].bound) ** 2,
                all_runs.bound**3,
            )
        yield bound


class SubsetSums:
    """A bound on how many sums the subsets of some positive numbers have. It is exact for few."""

    def __init__(self) -> None:
        self._total = 0
        self._sums = {self._total}
        self.bound = 1

    def include(self, number: int) -> None:
        self._total += number
        if self.bound < MOST_SUMS:
            self._sums |= {total + number for total in self._sums}
            self.bound = len(self._sums)
        else:
            self.bound = min(2 * self.bound, self._total + 1)


class Plan(NamedTuple):
    """Bounds on what the sweep of D_t handles, for one choice of `short`. D_1 adds little."""

    short: int
    cells: int
    offsets_moved: int
    offsets_read: int
    families: int


def plans(chain: list[Stretch]) -> Iterator[Plan]:
    """Yield a plan for each choice of `short` that is worth comparing."""
    if len(chain) > LONGEST_STUDIED:
        size = cells(chain, LONGEST_SHORT)
        choices = SETTLED_STATES ** sum(stretch.length > LONGEST_SHORT for stretch in chain)
        yield Plan(LONGEST_SHORT, size, len(chain) * choices, choices, choices * size // 2)
        return

    paths = count_walks(chain, START_DT)
    # The lengths are rounded up to powers of two, to leave few plans.
    for short in {1 << (n - 1).bit_length() for _, _, n in chain if n <= LONGEST_SHORT}:
        size = cells(chain, short) * parities(chain, short) // 2
        counts = list(offsets(chain, short))
        # The remainders lie in a polytope, which is seen to fill up to about half of its box.
        yield Plan(short, size, sum(counts), counts[-1], min(paths, counts[-1] * size // 2))


def price(plan: Plan, chain: list[Stretch]) -> int:
    """Return the time of a plan in nanoseconds, or more if it needs too much memory."""
    bits = max(stretch.length for stretch in chain).bit_length()
    time, size = PER_SWEEP + len(chain) * PER_STRETCH + nanoseconds(plan, bits), memory(plan, bits)
    return time if size <= MEMORY else max(time, size * PER_BYTE)


def nanoseconds(plan: Plan, bits: int) -> int:
    """Return the time to carry the sums and to read the families, if entries have so many bits."""
    slowness = 1 + bits // SLOW_BITS
    return (
        plan.offsets_moved * (PER_OFFSET_MOVED * slowness + plan.cells // CELLS_MOVED_PER_NS)
        + plan.offsets_read * (PER_OFFSET_READ * slowness + plan.cells * PER_CELL_READ)
        + plan.families * (PER_FAMILY if plan.offsets_read == 1 else PER_FAMILY_MERGED * slowness)
    )


def memory(plan: Plan, bits: int) -> int:
    """Return the bytes that the sums and the families take, if entries have so many bits."""
    entry = INT_BYTES + bits // BITS_PER_BYTE
    sums = plan.offsets_read * COPIES * (OFFSET_BYTES + entry + plan.cells // BITS_PER_BYTE)
    # The families of one offset share most of their entries.
    return sums + plan.families * (FAMILY_BYTES + (entry if plan.offsets_read == 1 else 3 * entry))
