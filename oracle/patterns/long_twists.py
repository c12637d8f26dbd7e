"""Reading a case's formulas off the answer for one link, whose parameters are far apart.

docs/proofs/formulas.md proves the two thresholds, and that the base is large enough.
"""

from oracle.patterns.cases import Case
from oracle.patterns.linear import Linear, Number

LONG = 5
"""From this length on, a twist adds linearly to the families, the linking number and the genera."""

LONG_FOR_FILLINGS = 6
"""From this length on, it adds linearly to the slopes of the spheres and tori."""

MOST_PER_CROSSING = 100
"""No number in an answer exceeds the link's crossings by a larger factor than this."""


class FarPoint:
    """The `parameters` B, B², B³, …, for a base B so large that a value shows its formula.

    >>> from oracle.patterns.reading import read_pattern
    >>> far = FarPoint(Case.whole(read_pattern("[m+5,n+5]")))
    >>> far.parameters, far.formula_of(3 * 12000**2 - 4 * 12000 - 7).written("ij")
    ((12000, 144000000), '3j - 4i - 7')
    """

    def __init__(self, case: Case) -> None:
        count = len(case.letters)
        crossings = Linear.number(0, count)
        for term in case.terms[1:]:
            crossings = crossings.plus(term)
        largest_digit = MOST_PER_CROSSING * max(crossings.constant, *crossings.coefficients)
        base = 10 * largest_digit
        self.parameters = tuple(base**power for power in range(1, count + 1))

    def formula_of(self, value: Number) -> Linear:
        """Return the expression whose coefficients are the value's digits, of either sign."""
        rest, denominator = value.as_integer_ratio()
        digits = []
        for power in reversed(self.parameters):
            place = power * denominator
            nearest = (2 * rest + place) // (2 * place)
            digits.append(nearest * denominator)
            rest -= nearest * place
        return Linear(tuple(reversed(digits)), rest, denominator)


def moderate_parameters(case: Case) -> tuple[int, ...]:
    """Return distinct values that give long twists, but that `lash` can still walk.

    Each parameter adds about 40 crossings to a twist, or the least that it can if that is more.
    """
    values = []
    for position in range(len(case.letters)):
        step = max((term.coefficients[position] for term in case.terms[1:]), default=0)
        values.append(40 // max(step, 2) + position + 1)
    return tuple(values)
