"""A level of the surface, which rises through one saddle at a time."""

from collections import defaultdict, deque

from oracle.diagrams import Corner, is_even
from oracle.surfaces.builder.saddles import Bundle, Saddle, bundle

MOST_BUNDLES = 100
"""Only a few bundles have strands at one time. Past this many, a level drops the empty ones."""


class Level:
    """The arcs at one level, and a record of the saddles below it. It needs α ≥ β."""

    def __init__(self, start: Corner, alpha: int, beta: int) -> None:
        self.weights = alpha, beta
        # The strands are numbered, those of K_1 first. Each bundle lists its own counterclockwise.
        self.bundles: dict[Bundle, deque[int]] = defaultdict(deque)
        self.partner = [0] * (2 * alpha + 2 * beta)  # The strand at the far end of each one's arc.
        self.saddles: list[tuple[int, int]] = []  # For each saddle, one of the arcs that it added.
        self.meridians: list[int] = []  # For each meridian, a strand of the arc that left it.
        self.m = [0, 0]

        at = {
            (0, 0): range(alpha),
            (0, 1): range(alpha, 2 * alpha),
            (1, 0): range(2 * alpha, 2 * alpha + beta),
            (1, 1): range(2 * alpha + beta, 2 * alpha + 2 * beta),
        }
        for puncture, strands in at.items():
            self.bundles[bundle(puncture, start)] = deque(strands)
        if is_even(start):
            self._join(at[0, 0], at[0, 1])
            self._join(at[1, 0], at[1, 1])
        else:
            # The spare strands of K_1 end loops, and lie on both sides of the rest.
            loops = (alpha - beta) // 2
            for y in 0, 1:
                here, there = at[0, y], at[1, (y + start[0]) % 2]
                self._join(here[:loops], here[loops + beta :])
                self._join(here[loops : loops + beta], there)

    def _join(self, here: range, there: range) -> None:
        """Parallel arcs, and nested loops, have their two ends in opposite orders."""
        self.partner[here.start : here.stop] = reversed(there)
        self.partner[there.start : there.stop] = reversed(here)

    def attach(self, saddle: Saddle, count: int) -> None:
        """Rise through `count` parallel copies of a saddle."""
        try:
            if self.weights[1] or not any(turn.k for turn in saddle):
                self._rejoin(saddle, count)
            else:
                self._pass_through(saddle, count)
        except IndexError:  # A bundle was empty.
            raise AssertionError("a saddle has no strand at one of its corners") from None
        for turn in saddle:
            # A corner with no strand counts too, since the meridian makes the same turn.
            if turn.crossing:
                self.m[turn.k] += count * turn.crossing
        if len(self.bundles) > MOST_BUNDLES:
            self._forget_empty_bundles()

    def _rejoin(self, saddle: Saddle, count: int) -> None:
        """Each copy takes the ends of two arcs, and joins them in the other way."""
        bundles, partner = self.bundles, self.partner
        # The four corners are written out, since a loop over them is much slower.
        t0, t1, t2, t3 = saddle
        if t0.sense < 0:  # The senses alternate, and either way round gives the same arcs.
            t0, t1, t2, t3 = t1, t0, t3, t2
        old0, new0 = bundles[t0.old], bundles[t0.new]
        old1, new1 = bundles[t1.old], bundles[t1.new]
        old2, new2 = bundles[t2.old], bundles[t2.new]
        old3, new3 = bundles[t3.old], bundles[t3.new]
        for _ in range(count):
            # The strand that turns is the one of its bundle nearest the inside of the saddle.
            new0.appendleft(s0 := old0.pop())
            new1.append(s1 := old1.popleft())
            new2.appendleft(s2 := old2.pop())
            new3.append(s3 := old3.popleft())
            if partner[s0] != s1 or partner[s2] != s3 or s2 in (s0, s1):
                raise AssertionError("the strands of a saddle are not the ends of two arcs")
            partner[s1], partner[s2] = s2, s1
            partner[s3], partner[s0] = s0, s3
            self.saddles.append((s1, s2))

    def _pass_through(self, saddle: Saddle, count: int) -> None:
        """With β = 0 a D saddle passes one arc through K_2, and one end of it turns twice."""
        on_k1 = [turn for turn in saddle if turn.k == 0]
        turns = [(self.bundles[t.old], self.bundles[t.new], t.sense) for t in on_k1]
        for _ in range(count):
            strands = []
            for old, new, sense in turns:
                if sense > 0:
                    new.appendleft(strand := old.pop())
                else:
                    new.append(strand := old.popleft())
                strands.append(strand)
            s0, s1, again = strands
            if self.partner[s0] != s1 or again not in (s0, s1):
                raise AssertionError("the strands that pass K_2 are not the ends of one arc")
            self.saddles.append((s0, s1))
            self.meridians.append(s0)

    def _forget_empty_bundles(self) -> None:
        for name, strands in list(self.bundles.items()):
            if not strands:
                del self.bundles[name]
