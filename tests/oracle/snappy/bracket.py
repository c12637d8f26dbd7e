"""Kauffman's bracket: an invariant that sees a link's hand, and knows nothing of fractions."""

from collections import Counter, defaultdict

LOOP = {2: -1, -2: -1}
"""Every loop counts −A² − A⁻², the first one too."""


def invariant(code):
    """Return the bracket times (−A³)^(−w), where w counts only each component's own crossings.

    So it needs no orientation. It maps each power of A to its coefficient.
    """
    w = _self_writhe(code)
    return {power - 3 * w: c * (-1) ** (w % 2) for power, c in _bracket(code).items() if c}


def mirrored(polynomial):
    return {-power: c for power, c in polynomial.items()}


def _bracket(code):
    """Smooth one crossing at a time. A state says which loose edges the arcs so far have joined."""
    states = {frozenset(): Counter({0: 1})}
    for a, b, c, d in _in_compact_order(code):
        smoothings = {1: [(a, b), (c, d)], -1: [(a, d), (b, c)]}
        next_states = defaultdict(Counter)
        for state, polynomial in states.items():
            for power, arcs in smoothings.items():
                next_state, loops = _joined(state, arcs)
                term = _product(polynomial, {power: 1})
                for _ in range(loops):
                    term = _product(term, LOOP)
                next_states[next_state].update(term)
        states = next_states
    return states[frozenset()]


def _in_compact_order(code):
    """Yield the crossings in an order that leaves few edges loose, and so few states."""
    rest = list(code)
    seen = set()
    while rest:
        crossing = max(rest, key=lambda each: len(seen.intersection(each)))
        rest.remove(crossing)
        seen.update(crossing)
        yield crossing


def _joined(state, arcs):
    """Add arcs to a state. Return the new state, and the number of loops that they close."""
    partner = dict(state)
    loops = 0
    for x, y in arcs:
        if x == y or partner.get(x) == y:
            partner.pop(x, None)
            partner.pop(y, None)
            loops += 1
        else:
            far_x = partner.pop(x, x)
            far_y = partner.pop(y, y)
            partner[far_x] = far_y
            partner[far_y] = far_x
    return frozenset(partner.items()), loops


def _product(one, other):
    product = Counter()
    for i, a in one.items():
        for j, b in other.items():
            product[i + j] += a * b
    return product


def _self_writhe(code):
    ends = {(i, j): label for i, crossing in enumerate(code) for j, label in enumerate(crossing)}
    unseen = set(ends)
    writhe = 0
    while unseen:
        # Walk round one component, noting the place at which it enters each strand of a crossing.
        entered = {}
        i, j = min(unseen)
        while (i, j) in unseen:
            way_out = i, (j + 2) % 4
            unseen -= {(i, j), way_out}
            entered[i, j % 2] = j
            i, j = next(end for end in ends if ends[end] == ends[way_out] and end != way_out)
        for i in range(len(code)):
            if (i, 0) in entered and (i, 1) in entered:
                writhe += 1 if (entered[i, 1] - entered[i, 0]) % 4 == 3 else -1
    return writhe
