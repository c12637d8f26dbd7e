"""Reading a link diagram as a person does: from the ink, the gaps in it and the arrows.

The order and the direction of the arcs are not used, since nobody can see them.
"""

from itertools import pairwise
from typing import NamedTuple

STEPS = 5


class Crossing(NamedTuple):
    at: complex
    over: int
    """The component that is on top."""
    under: int
    sign: int
    edges: tuple
    """Counterclockwise from the understrand as it comes in."""


class Seen(NamedTuple):
    crossings: list

    @property
    def code(self):
        return [crossing.edges for crossing in self.crossings]

    @property
    def linking_number(self):
        return sum(each.sign for each in self.crossings if each.over != each.under) // 2

    @property
    def genus(self):
        """Seifert's algorithm gives the least genus on an alternating diagram."""
        onward = {}
        for crossing in self.crossings:
            a, b, c, d = crossing.edges
            onward |= {a: b, d: c} if crossing.sign > 0 else {a: d, b: c}
        circles = 0
        while onward:
            circles += 1
            edge = next(iter(onward))
            while edge in onward:
                edge = onward.pop(edge)
        return (len(self.crossings) - circles) // 2


def seen_in(curves):
    """Read the `components` of `link_curves`."""
    return seen([(curve.arcs, curve.arrow) for curve in curves])


def seen(components):
    """Read a diagram. Each component is its arcs of Bézier curves, and an arrow (at, heading)."""
    loops = [_loop(list(map(polyline, arcs)), *arrow) for arcs, arrow in components]
    steps = [step for number, loop in enumerate(loops) for step in _steps(number, loop)]
    meetings = list(_meetings(steps))
    assert all(over.is_ink and not under.is_ink for over, under, _ in meetings)
    assert len(meetings) == sum(not step.is_ink for step in steps), "a gap has no crossing"
    # Each edge is numbered by the passage through a crossing at which it ends.
    passages = sorted(step[:2] for over, under, _ in meetings for step in (over, under))
    assert len(set(passages)) == len(passages)

    def edges_at(step):
        own = [passage for passage in passages if passage[0] == step.component]
        following = own[(own.index(step[:2]) + 1) % len(own)]
        return passages.index(step[:2]), passages.index(following)

    crossings = []
    for over, under, at in meetings:
        (a, c), (comes, goes) = edges_at(under), edges_at(over)
        sign = 1 if _cross(over.end - over.start, under.end - under.start) > 0 else -1
        edges = (a, goes, c, comes) if sign > 0 else (a, comes, c, goes)
        crossings.append(Crossing(at, over.component, under.component, sign, edges))
    return Seen(sorted(crossings, key=lambda crossing: crossing.at.real))


def polyline(arc):
    points = [arc[0][0]]
    for a, b, c, d in arc:
        assert a == points[-1], "the arc is broken"
        for t in (step / STEPS for step in range(1, STEPS)):
            s = 1 - t
            points.append(s**3 * a + 3 * s * s * t * b + 3 * s * t * t * c + t**3 * d)
        points.append(d)
    return points


class _Step(NamedTuple):
    component: int
    index: int
    start: complex
    end: complex
    is_ink: bool


def _loop(lines, at, heading):
    """Start where the arrow is, and at each gap go on along the nearest loose end."""
    either_way = [*lines, *(line[::-1] for line in lines)]
    (first,) = {tuple(line) for line in either_way if _passes(line, at, heading)}
    loop = [list(first)]
    for _ in lines:
        onward = (line for line in either_way if line != loop[-1][::-1])
        loop.append(min(onward, key=lambda line: abs(line[0] - loop[-1][-1])))
    assert loop.pop() == loop[0]
    assert len({frozenset(line) for line in loop}) == len(lines), "one colour is not one curve"
    return loop


def _passes(line, at, heading):
    """Say whether the line goes through the arrow, and in its direction."""
    for start, end in pairwise(line):
        is_on_it = abs(at - start) + abs(end - at) < abs(end - start) + 1e-6
        if is_on_it and ((end - start) / heading).real > 0.9 * abs((end - start) / heading):
            return True
    return False


def _steps(component, loop):
    points = [(point, point != line[-1]) for line in loop for point in line]
    for index, (start, is_ink) in enumerate(points):
        yield _Step(component, index, start, points[(index + 1) % len(points)][0], is_ink)


def _meetings(steps):
    """Yield each two steps that cross, with the one in ink first, and the point where they do."""
    steps = sorted(steps, key=lambda step: min(step.start.real, step.end.real))
    nearby = []
    for step in steps:
        left = min(step.start.real, step.end.real)
        nearby = [each for each in nearby if max(each.start.real, each.end.real) >= left]
        for other in nearby:
            if _parts(step, other) and _parts(other, step):
                over, under = (step, other) if step.is_ink else (other, step)
                yield over, under, (under.start + under.end) / 2
        nearby.append(step)


def _parts(step, other):
    """Say whether the line through one step has the ends of the other on its two sides."""
    along = step.end - step.start
    return _cross(along, other.start - step.start) * _cross(along, other.end - step.start) < -1e-9


def _cross(u, v):
    return (u.conjugate() * v).imag
