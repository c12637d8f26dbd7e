"""A level of the surface, which rises through one saddle at a time."""

from collections import defaultdict, deque

from oracle.diagrams import Corner, is_even
from oracle.surfaces.saddles import RISING, Bundle, Saddle


class Level:
    """The arcs at one level, and a record of the saddles below it. It needs α ≥ β."""

    def __init__(self, start: Corner, alpha: int, beta: int) -> None:
        self.weights = alpha, beta
        # The strands are numbered, those of K_1 first. Each bundle lists its own counterclockwise.
        self.bundles: dict[Bundle, deque[int]] = defaultdict(deque)
        self.partner: list[int] = []  # The strand at the other end of each strand's arc.
        self.saddles: list[tuple[int, int]] = []  # For each saddle, one of the arcs that it added.
        self.meridians: list[int] = []  # For each meridian, a strand of the arc that left it.
        self.m = [0, 0]

        first = {(0, 0): 0, (0, 1): alpha, (1, 0): 2 * alpha, (1, 1): 2 * alpha + beta}
        at = {(x, y): range(first[x, y], first[x, y] + self.weights[x]) for x, y in sorted(RISING)}
        # At an odd corner, the spare strands of K_1 end loops, and lie on both sides of the rest.
        loops = (0 if is_even(start) else (alpha - beta) // 2), 0
        for (x, y), here in at.items():
            self.bundles[(x, y), start].extend(here)
            far_x, far_y = (x + start[1]) % 2, (y + start[0]) % 2
            there = at[far_x, far_y][loops[far_x] : self.weights[far_x] - loops[far_x]]
            # Parallel arcs, and nested loops, have their two ends in opposite orders.
            self.partner += [*here[::-1][: loops[x]], *there[::-1], *here[: loops[x]][::-1]]

    def attach(self, saddle: Saddle, count: int) -> None:
        """Rise through `count` parallel copies of a saddle."""
        if not count:
            return
        bundles = self.bundles
        turns = [(bundles[t.old], bundles[t.new], t.sense) for t in saddle if self.weights[t.k]]
        rejoin = self._rejoin if len(turns) == 4 else self._pass_through
        for _ in range(count):
            strands = []
            # The strand that turns is the one of its bundle nearest the inside of the saddle.
            for old, new, sense in turns:
                if not old:
                    raise AssertionError("a saddle has no strand at one of its corners")
                if sense > 0:
                    new.appendleft(strand := old.pop())
                else:
                    new.append(strand := old.popleft())
                strands.append(strand)
            rejoin(strands)
        for turn in saddle:
            # A corner with no strand counts too, since the meridian makes the same turn.
            self.m[turn.k] += count * turn.crossing
            if not bundles.get(turn.old):
                bundles.pop(turn.old, None)

    def _rejoin(self, strands: list[int]) -> None:
        s0, s1, s2, s3 = strands
        partner = self.partner
        if partner[s0] != s1 or partner[s2] != s3 or s2 in (s0, s1):
            raise AssertionError("the strands of a saddle are not the ends of two arcs")
        partner[s1], partner[s2], partner[s3], partner[s0] = s2, s1, s0, s3
        self.saddles.append((s1, s2))

    def _pass_through(self, strands: list[int]) -> None:
        """With β = 0 a D saddle passes one arc through K_2, and one end of it turns twice."""
        s0, s1, again = strands
        if self.partner[s0] != s1 or again not in (s0, s1):
            raise AssertionError("the strands that pass K_2 are not the ends of one arc")
        self.saddles.append((s0, s1))
        self.meridians.append(s0)
