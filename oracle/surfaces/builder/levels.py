"""A level of the surface, which rises through one saddle at a time."""

from collections import defaultdict, deque

from oracle.diagrams import Corner, is_even
from oracle.surfaces.builder.saddles import (
    CLOCKWISE,
    COUNTERCLOCKWISE,
    K1,
    K2,
    BundleName,
    Saddle,
    Turn,
    bundle_name,
)

MOST_BUNDLES = 100
"""Only a few bundles have strands at one time. Past this many, a level drops the empty ones."""

Arc = tuple[int, int]
"""An arc is given by the strands at its two ends."""


class Level:
    """A level holds the arcs at one height, and a record of the saddles below it. It needs α ≥ β.

    The strands are numbered from 0, those of K_1 first.
    """

    def __init__(self, start: Corner, alpha: int, beta: int) -> None:
        """Make the bottom level of a path that starts at this corner."""
        self.alpha = alpha
        self.beta = beta
        self.first_strand_of_k2 = 2 * alpha
        # Each bundle lists its strands counterclockwise.
        self.bundles: dict[BundleName, deque[int]] = defaultdict(deque)
        self.partner = [0] * (2 * alpha + 2 * beta)  # The strand at the far end of each one's arc.
        self.added_arcs: list[Arc] = []  # For each saddle, one of the arcs that it added.
        self.meridians: list[int] = []  # For each meridian, a strand of the arc that left it.
        self.m = [0, 0]  # The intersections of the boundary with λ_1 and λ_2, so far.

        strands_at = {
            (K1, 0): range(alpha),
            (K1, 1): range(alpha, 2 * alpha),
            (K2, 0): range(2 * alpha, 2 * alpha + beta),
            (K2, 1): range(2 * alpha + beta, 2 * alpha + 2 * beta),
        }
        for puncture, strands in strands_at.items():
            self.bundles[bundle_name(puncture, start)] = deque(strands)
        if is_even(start):
            self._join(strands_at[K1, 0], strands_at[K1, 1])
            self._join(strands_at[K2, 0], strands_at[K2, 1])
        else:
            # The spare strands of K_1 end loops, and lie on both sides of the rest.
            loops = (alpha - beta) // 2
            numerator, _ = start
            for y in 0, 1:
                on_k1 = strands_at[K1, y]
                on_k2 = strands_at[K2, (y + numerator) % 2]
                self._join(on_k1[:loops], on_k1[loops + beta :])
                self._join(on_k1[loops : loops + beta], on_k2)

    def _join(self, here: range, there: range) -> None:
        """Join two runs of strands by parallel arcs, or by nested loops."""
        # Either way, the two ends come in opposite orders.
        self.partner[here.start : here.stop] = reversed(there)
        self.partner[there.start : there.stop] = reversed(here)

    def attach(self, saddle: Saddle, count: int) -> None:
        """Rise through `count` parallel copies of a saddle."""
        try:
            if self.beta == 0 and any(turn.k == K2 for turn in saddle):
                self._pass_through_k2(saddle, count)
            else:
                self._rejoin(saddle, count)
        except IndexError:  # A bundle was empty.
            raise AssertionError("a saddle has no strand at one of its corners") from None
        for turn in saddle:
            # A corner with no strand counts too, since the meridian makes the same turn.
            if turn.crossing:
                self.m[turn.k] += count * turn.crossing
        if len(self.bundles) > MOST_BUNDLES:
            self._forget_empty_bundles()

    def _rejoin(self, saddle: Saddle, count: int) -> None:
        """For each copy of the saddle, take the ends of two arcs and join them in the other way."""
        bundles = self.bundles
        partner = self.partner
        # The four corners are written out: this is the builder's inner loop, and a loop over them
        # is much slower. They are numbered so that the strands at 0 and 2 turn counterclockwise.
        turn0, turn1, turn2, turn3 = saddle
        if turn0.sense == CLOCKWISE:
            turn1, turn0, turn3, turn2 = saddle  # Either way round gives the same arcs.
        old0, new0 = bundles[turn0.old], bundles[turn0.new]
        old1, new1 = bundles[turn1.old], bundles[turn1.new]
        old2, new2 = bundles[turn2.old], bundles[turn2.new]
        old3, new3 = bundles[turn3.old], bundles[turn3.new]
        for _ in range(count):
            # The strand that turns is the one of its bundle nearest the inside of the saddle.
            strand0 = old0.pop()
            new0.appendleft(strand0)
            strand1 = old1.popleft()
            new1.append(strand1)
            strand2 = old2.pop()
            new2.appendleft(strand2)
            strand3 = old3.popleft()
            new3.append(strand3)

            are_joined = partner[strand0] == strand1 and partner[strand2] == strand3
            is_one_arc = strand2 in (strand0, strand1)
            if not are_joined or is_one_arc:
                raise AssertionError("the strands of a saddle are not the ends of two arcs")
            partner[strand1], partner[strand2] = strand2, strand1
            partner[strand3], partner[strand0] = strand0, strand3
            self.added_arcs.append((strand1, strand2))

    def _pass_through_k2(self, saddle: Saddle, count: int) -> None:
        """For each copy of a D saddle, pass one arc through K_2, which has no strands as β = 0."""
        turns_on_k1 = [turn for turn in saddle if turn.k == K1]
        for _ in range(count):
            # There are three turns, since one end of the arc turns twice.
            end, other_end, turned_again = map(self._turn_strand, turns_on_k1)
            if self.partner[end] != other_end or turned_again not in (end, other_end):
                raise AssertionError("the strands that pass K_2 are not the ends of one arc")
            self.added_arcs.append((end, other_end))
            self.meridians.append(end)

    def _turn_strand(self, turn: Turn) -> int:
        """Move the strand nearest the inside of the saddle to its new bundle, and return it."""
        if turn.sense == COUNTERCLOCKWISE:
            strand = self.bundles[turn.old].pop()
            self.bundles[turn.new].appendleft(strand)
        else:
            strand = self.bundles[turn.old].popleft()
            self.bundles[turn.new].append(strand)
        return strand

    def _forget_empty_bundles(self) -> None:
        for name, strands in list(self.bundles.items()):
            if not strands:
                del self.bundles[name]
