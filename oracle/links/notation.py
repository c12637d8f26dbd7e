"""Reading a link as people write it."""

import re
from decimal import Decimal

from oracle.errors import LIFT, InputError, LimitError, quoted
from oracle.links.link import Link

MOST_DIGITS = 4000

_FRACTION = re.compile(r"([+-]?[0-9]+)\s*/\s*([0-9]+)")
_DECIMAL = re.compile(r"[+-]?[0-9]*\.[0-9]+")


def parse_link(text: str, *, limit: bool = True) -> Link:
    """The link that `text` names. A numerator is taken mod q."""
    text = text.strip()
    if match := _FRACTION.fullmatch(text):
        p, q = (_integer(digits, limit) for digits in match.groups())
        return Link(p % q if q and q % 2 == 0 and p % 2 else p, q)
    if _DECIMAL.fullmatch(text):
        raise InputError(f"{quoted(text)} is a decimal; write the link as a fraction, such as 3/8")
    raise InputError(f"{quoted(text)} does not name a link; write a fraction, such as 3/8")


def _integer(digits: str, limit: bool) -> int:
    if limit and len(digits) > MOST_DIGITS:
        raise LimitError(
            f"a number of {len(digits):,} digits is past the limit of {MOST_DIGITS:,}; {LIFT}"
        )
    return int(Decimal(digits))
