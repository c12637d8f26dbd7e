"""One number or one link, as programs and spreadsheets write them."""

import re
from decimal import Decimal
from functools import lru_cache

from oracle.errors import InputError, quoted
from oracle.links.link import Link
from oracle.links.notation import parse_link

_NUMBER = re.compile(r"[+-]?[0-9]+(?:\.[0-9]*)?(?:[eE][+-]?[0-9]{1,6})?")
_MONTH = r"(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]{0,6}\.?"
DATE = re.compile(
    rf"""(?: \d{{1,2}} [-/.\ ]{{1,2}} {_MONTH} (?: [-/\ ] \d{{2,4}} )?
           | {_MONTH} [-/\ ] \d{{1,4}}
           | \d{{4}} [-/] \d\d? [-/] \d\d?
           | \d\d? [/.] \d\d? [/.] \d\d (?:\d\d)?
           | 4\d{{4}}  # The day's serial number.
         ) (?: [T\ ] [\d:]+ )?""",
    re.IGNORECASE | re.VERBOSE,
)


@lru_cache(maxsize=4096)
def whole_number(text: str) -> int:
    """The integer that `text` writes, such as `3`, `3.0` or `3.00e+00`. No float is involved."""
    if _NUMBER.fullmatch(text):
        number = Decimal(text)
        if int(number.as_tuple().exponent) > 0:
            raise InputError(f"{quoted(text)} may have been rounded; write all of its digits")
        if number == number.to_integral_value():
            return int(number)
    raise InputError(f"{quoted(text)} is not a whole number")


def link_in(text: str, *, limit: bool) -> Link:
    if DATE.fullmatch(text.strip()):
        raise InputError(
            f"{quoted(text)} looks like a date, which is what a spreadsheet makes of a link such "
            "as 3/8; format the column as text, or give p and q a column each"
        )
    return parse_link(text, limit=limit)


def require_same_link(name: str, link: Link) -> None:
    """Refuse a name beside a fraction if it is another link's. A name fixes no mirror image."""
    try:
        named = parse_link(name)
    except InputError:
        return  # Such as "Whitehead", or the number of the row.
    if link not in (named, named.mirror, named.inverse, named.inverse.mirror):
        raise InputError(f"{quoted(name)} is {named.label}, but it stands beside {link.label}")
