"""A pattern's table: found case by case, merged, and then confirmed in every case."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import cache, cached_property

from oracle.engines.engine import Engine, Engines, every_engine
from oracle.errors import DiscrepancyError, InputError
from oracle.links.link import Link
from oracle.patterns.cases import Case, cases
from oracle.patterns.conditions import Condition, holds
from oracle.patterns.linear import Formula, Number
from oracle.patterns.long_twists import FarPoint, moderate_parameters
from oracle.patterns.merging import FormulaRow, Merger
from oracle.patterns.pattern import ContinuedFraction, Pattern
from oracle.progress import Progress
from oracle.wording import joined

Entry = tuple[Number, ...]

Question = Callable[[Link, Engines], Mapping[str, Iterable[Entry]]]
"""A function that gives a link's lists by name, such as "t_families", and asks these engines."""


class FormulaTable:
    """The `rows` of each list, and the conditions `is_link` and `is_hyperbolic`.

    The rows, and `is_hyperbolic`, say nothing where `is_link` fails.
    """

    def __init__(self, pattern: Pattern, question: Question, long: int) -> None:
        self.pattern = pattern
        with Progress("splitting into cases") as progress:
            every_case = list(progress.counting(cases(pattern, long)))
        corner = (0,) * len(pattern.letters)
        examples = [pattern.link_at(case.letters_at(corner)) for case in every_case]
        self.cases = [case for case, link in zip(every_case, examples, strict=True) if link]
        if not self.cases:
            raise InputError(
                f"{pattern} never gives a link, which needs a fraction in lowest terms whose "
                "denominator is even and not 0"
            )
        self.is_link = Merger(every_case).condition(link is not None for link in examples)

        with Progress("computing each case", len(self.cases)) as progress:
            found = [formulas_in(case, pattern, question) for case in progress.counting(self.cases)]
        merger = Merger(self.cases)
        self.is_hyperbolic = merger.condition(not link.is_torus for link in examples if link)
        self.rows = {name: merger.rows([each.pop(name) for each in found]) for name in [*found[0]]}

        with Progress("confirming each case", len(every_case)) as progress:
            for case in progress.counting(every_case):
                self._confirm(case.letters_at(moderate_parameters(case)), question)

    def at(self, letters: Sequence[int]) -> dict[str, set[Entry]]:
        """Return each list for these values of the letters, which must give a link."""
        value_of = cache(lambda expression: expression.at(letters))
        lists: dict[str, set[Entry]] = {name: set() for name in self.rows}
        for when, rows in self._by_condition.items():
            if holds(when, letters):
                for name, row in rows:
                    lists[name].add(tuple(map(value_of, row.value)))
        return lists

    def as_continued_fraction(self) -> ContinuedFraction | None:
        """Return the pattern's positive continued fraction for large values, if there is just one.

        Two rational functions that agree at so many values are equal, so it holds for all values.
        """
        whole, *terms = self.cases[0].terms_in_letters()
        if self.cases[0].dimension < len(self.pattern.letters):
            return None
        if not whole.is_zero or any(term.denominator > 1 for term in terms):
            return None
        if len(terms) > 1 and terms[-1].shifted(-1).is_zero:
            terms[-2:] = [terms[-2].shifted(1)]
        return ContinuedFraction(self.pattern.letters, (whole, *terms))

    @cached_property
    def _by_condition(self) -> dict[Condition, list[tuple[str, FormulaRow]]]:
        groups = defaultdict(list)
        for name, rows in self.rows.items():
            for row in rows:
                groups[row.when].append((name, row))
        return groups

    def _confirm(self, letters: Sequence[int], question: Question) -> None:
        """Hold the finished table to both engines, on the link that the pattern itself gives."""
        link = self.pattern.link_at(letters)
        if holds(self.is_link, letters) != (link is not None):
            self._refute(letters, "whether it is a link")
        if link is None:
            return
        if holds(self.is_hyperbolic, letters) == link.is_torus:
            self._refute(letters, "whether it is hyperbolic")
        from_table = self.at(letters)
        for name, entries in question(link, every_engine()).items():
            if set(entries) != from_table[name]:
                self._refute(letters, f"the {name} of {link.label}")

    def _refute(self, letters: Sequence[int], what: str) -> None:
        values = [f"{a} = {b}" for a, b in zip(self.pattern.letters, letters, strict=True)]
        raise DiscrepancyError(
            f"the formulas for {self.pattern}, which were read off links with very long twists, "
            f"are wrong about {what} at {joined(values)}, so no answer is given"
        )


def formulas_in(case: Case, pattern: Pattern, question: Question) -> dict[str, list[Formula]]:
    """Return each list of a case of links, in its parameters."""
    far = FarPoint(case)
    link = pattern.link_at(case.letters_at(far.parameters))
    assert link, "either every value in a case gives a link, or none does"
    formula_of = cache(far.formula_of)
    lists = question(link, (Engine("improved"),))  # It crosses a twist of any length in one step.
    return {name: [tuple(map(formula_of, entry)) for entry in lists[name]] for name in lists}
