"""A pattern: a continued fraction or a fraction with letters, which stands for many links."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import product
from math import gcd

from oracle.links.brackets import as_factor, sign_of_term, written_out
from oracle.links.link import Link, fraction_of
from oracle.links.notation import reduced_link
from oracle.patterns.linear import Linear


@dataclass(frozen=True)
class Pattern(ABC):
    """An infinite family of fractions. Each of its `letters` is an integer from 1 up."""

    letters: tuple[str, ...]

    @abstractmethod
    def __str__(self) -> str: ...

    @abstractmethod
    def fraction_at(self, values: Sequence[int]) -> tuple[int, int]:
        """Return p and q for these values of the letters, with no common factor taken out."""

    @abstractmethod
    def added_terms(self) -> tuple[Linear, ...]:
        """Return the terms, of any sign, of an equal continued fraction whose terms are added.

        The whole part comes first. Only the last term may have a denominator.
        """

    @property
    def is_always_a_knot(self) -> bool:
        """Whether the denominator is always odd. Only the parities of the letters matter."""
        parities = product((1, 2), repeat=len(self.letters))
        return all(self.fraction_at(values)[1] % 2 for values in parities)

    def link_at(self, values: Sequence[int]) -> Link | None:
        """Return the link for these values, or None if the fraction is not that of a link."""
        p, q = self.fraction_at(values)
        if q == 0 or q % 2 or gcd(p, q) != 1:
            return None
        return reduced_link(p, q)


@dataclass(frozen=True)
class ContinuedFraction(Pattern):
    """A pattern such as [2, k, 2] or [2a, b, 2c]^-."""

    terms: tuple[Linear, ...]
    """The terms as they were typed, with the whole part first."""
    is_subtracted: bool = False

    def __str__(self) -> str:
        whole, *others = self._written_terms()
        shows_whole_part = whole != "0" or others[0] == "0"
        opening = f"[{whole}; " if shows_whole_part else "["
        return opening + ", ".join(others) + ("]^-" if self.is_subtracted else "]")

    def written_out(self) -> str:
        return written_out(self._written_terms(), self.is_subtracted)

    def fraction_at(self, values: Sequence[int]) -> tuple[int, int]:
        whole, *others = (int(term.at(values)) for term in self.added_terms())
        p, q = fraction_of(others)
        return p + whole * q, q

    def added_terms(self) -> tuple[Linear, ...]:
        return tuple(
            term.times(sign_of_term(position, self.is_subtracted))
            for position, term in enumerate(self.terms)
        )

    def _written_terms(self) -> list[str]:
        return [term.written(self.letters, is_term=True) for term in self.terms]


class TorusLinks(ContinuedFraction):
    """The pattern T(2, n), whose one term is −n."""

    def __str__(self) -> str:
        return f"T(2, {self.terms[1].times(-1).written(self.letters, is_term=True)})"


@dataclass(frozen=True)
class Quotient(Pattern):
    """A pattern such as (4k − 1)/(8k). It has one letter, and its value is not constant."""

    top: Linear
    bottom: Linear

    def __str__(self) -> str:
        top, bottom = (each.written(self.letters, is_term=True) for each in (self.top, self.bottom))
        return f"{top if self.top.is_constant else as_factor(top)}/{as_factor(bottom)}"

    def fraction_at(self, values: Sequence[int]) -> tuple[int, int]:
        return int(self.top.at(values)), int(self.bottom.at(values))

    def added_terms(self) -> tuple[Linear, ...]:
        # This is Euclid's algorithm on the coefficients of the letter.
        terms = []
        top, bottom = self.top, self.bottom
        while not bottom.is_constant:
            quotient = top.coefficients[0] // bottom.coefficients[0]
            terms.append(Linear.number(quotient, variables=1))
            top, bottom = bottom, top.plus(bottom, times=-quotient)
        return (*terms, top.over(bottom.constant))
