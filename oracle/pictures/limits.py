"""How much a picture can hold."""

from itertools import islice

from oracle.diagrams.chain import chain
from oracle.errors import LIFT, LimitError
from oracle.links.link import Link
from oracle.slopes.families import Families

MOST_FAMILIES = 5000

MOST_TERMS = 64
"""Of the continued fraction. It is known before the families are, so a refusal need not wait."""

LARGEST_SLOPE = 10**15
"""A float holds every integer up to this. It cannot be lifted."""

MOST_QUADRILATERALS = 50

MOST_QUADRILATERALS_LIFTED = 500
"""A chain's length can be exponential in the digits of p/q, so some limit must remain."""


def require_few_terms(link: Link, *, limit: bool) -> None:
    if limit and len(link.terms) > MOST_TERMS:
        raise LimitError(
            f"the continued fraction of {link.label} has {len(link.terms):,} terms, "
            f"and slope pairs are drawn for at most {MOST_TERMS}; {LIFT}"
        )


def require_drawable(link: Link, families: Families, *, limit: bool) -> None:
    if max(abs(entry) for family in families.all for entry in family) > LARGEST_SLOPE:
        raise LimitError(f"{link.label} has slopes past {LARGEST_SLOPE:,}, too large to draw")
    if limit and len(families.all) > MOST_FAMILIES:
        raise LimitError(
            f"{link.label} has {len(families.all):,} families, "
            f"and a picture holds at most {MOST_FAMILIES:,}; {LIFT}"
        )


def require_short_chain(link: Link, *, limit: bool) -> None:
    length = sum(1 for _ in islice(chain(link), MOST_QUADRILATERALS_LIFTED + 1))
    if length > MOST_QUADRILATERALS_LIFTED:
        raise LimitError(
            f"the chain of {link.label} has more than {MOST_QUADRILATERALS_LIFTED} "
            "quadrilaterals, too many to draw"
        )
    if limit and length > MOST_QUADRILATERALS:
        raise LimitError(
            f"the chain of {link.label} has {length} quadrilaterals, "
            f"and a picture holds at most {MOST_QUADRILATERALS}; {LIFT}"
        )
