"""The Alexander norm and Brown's criterion, from the link's group alone, in O(log q) steps.

The class (a, b) sends the generators to a and −b, and so gives a height to each beginning of w.
The Alexander polynomial is ∂w/∂b, made abelian. It has a term for each letter b^±1, and none
cancels, so its width in the class's direction is the range of the heights, less |b|.
"""

from typing import NamedTuple

from oracle.links.link import Link

Stretch = dict[tuple[int, int], tuple[tuple[int, int], int, int, int]]
"""A part of the word a·w. For each state, which is the first letter (0 for a) and its exponent, it
gives the next state, the rise, the greatest height after a letter, and how often that is met."""


class Alexander(NamedTuple):
    norm: int
    fibred: bool


def alexander(link: Link, a: int, b: int) -> Alexander:
    """The Alexander norm of a class that is not 0, and whether it fibres, by Brown's criterion.

    >>> alexander(Link(9, 32), 1, 1), alexander(Link(9, 32), 1, -1)
    (Alexander(norm=2, fibred=False), Alexander(norm=6, fibred=True))
    """
    rises = {(letter, e): e * (a, -b)[letter] for letter in (0, 1) for e in (1, -1)}
    # After q − p of the letters ε stays, and after p it turns. They form a Christoffel word, which
    # Euclid's algorithm builds.
    stay, turn = (
        {(letter, e): ((1 - letter, sign * e), n, n, 1) for (letter, e), n in rises.items()}
        for sign in (1, -1)
    )
    stays, turns = link.q - link.p, link.p
    while stays != turns:
        if stays > turns:
            times = (stays - 1) // turns
            turn, stays = _joined(_power(stay, times), turn), stays - times * turns
        else:
            times = (turns - 1) // stays
            stay, turns = _joined(stay, _power(turn, times)), turns - times * stays
    word = _joined(stay, turn)
    # With every exponent reversed, the greatest height is minus the least.
    (*_, top, tops), (*_, bottom, bottoms) = word[0, 1], word[0, -1]
    return Alexander(top + bottom - abs(b), tops == bottoms == (1 if b else 2))


def _joined(first: Stretch, second: Stretch) -> Stretch:
    joined = {}
    for start, (middle, rise, top, tops) in first.items():
        end, further, later, laters = second[middle]
        high = max(top, rise + later)
        joined[start] = (
            end,
            rise + further,
            high,
            tops * (top == high) + laters * (rise + later == high),
        )
    return joined


def _power(stretch: Stretch, times: int) -> Stretch:
    if times % 2:
        return stretch if times == 1 else _joined(stretch, _power(stretch, times - 1))
    n = times // 2  # A square ends in the state in which it starts.
    return {
        state: (state, n * rise, top + (n - 1) * max(rise, 0), tops if rise else n * tops)
        for state, (_, rise, top, tops) in _joined(stretch, stretch).items()
    }
