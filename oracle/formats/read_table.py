"""Rows written as in Tables 5–9, in LaTeX or plain text: a link, and then its pairs.

Titles and headings are passed over. Whatever looks like data is read or refused.
"""

import re
from collections.abc import Iterator
from functools import lru_cache

from oracle.errors import InputError, quoted
from oracle.formats.cells import DATE, link_in, require_same_link, whole_number
from oracle.formats.claims import Claim, Misfit, Reading, on_line
from oracle.formats.decoding import numbered_lines
from oracle.formats.markup import ROW_END, stretches
from oracle.slopes.families import Family
from oracle.slopes.reading import NotAFamilyError, parse_family

_SEPARATORS = ' \t&|,;:"{}'
# A spreadsheet's #REF! is no comment. The other two are lines of `show`.
_REMARK = re.compile(r"\s*(?:#(?![A-Z]+[/!?]|#*[,;\t])|Also named:|Mirror image:)")

_PAIR = re.compile(r"(\([^()]*\))")
# A parenthesis straight after a letter is part of a name, as in C(2,1,2).
_FIRST_PAIR = re.compile(r"(?<![A-Za-z])\(|\Z")
_WORD = re.compile(r"[^\W\d_]{3}")
_FRACTION = r"[+-]?[0-9]+ ?/ ?[0-9]+"
_ANY_FRACTION = re.compile(r"(?<![0-9/])[0-9]+ ?/ ?[0-9]+(?![0-9/])")
_NAME = r"(?:([\w^.]{1,30}) )?"
_LABEL = re.compile(rf"{_NAME}({_FRACTION})(?: ([0-9][0-9,]*) crossings)?")
_LABEL_START = re.compile(rf"{_NAME}{_FRACTION}(?![0-9/])")

# The signs of a table of links: a row that starts with a link, or a later cell with t or s in it.
_LINK_ROW = re.compile(
    rf"(?:^|{ROW_END})[^\n{ROW_END}(]{{0,40}}?[0-9] ?/ ?[0-9]+[\s&:{{}}]{{1,200}}\(", re.MULTILINE
)
_FAMILY_CELL = re.compile(r"&[ \t{]{0,40}\((?=[^()]{0,80}[st])[-+0-9st^{}/*, ]{3,200}\)")


def table_reading(text: str, *, limit: bool) -> Reading:
    claims: list[Claim] = []
    passed_over: list[int] = []
    # Only a LaTeX document may have prose, and other tables, with pairs in them.
    document = "\\begin{" in text
    for first, stretch in stretches(text):
        rows = _rows(stretch, first)
        if not document or _LINK_ROW.search(stretch) or _FAMILY_CELL.search(stretch):
            claims += _claims(rows, limit)
        else:
            passed_over += (line for line, row in rows if holds_pair(row))
    return Reading(claims, tuple(dict.fromkeys(passed_over)))


def holds_pair(row: str) -> bool:
    """Whether something in the row looks like a pair of slopes, even a damaged one."""
    return any(
        "," in inside and re.search("[0-9st]", inside) and not _WORD.search(inside)
        for inside in (match[1] for match in re.finditer(r"\(([^()]*)", row))
    )


def _rows(stretch: str, first: int) -> Iterator[tuple[int, str]]:
    for line, text in numbered_lines(stretch, first):
        if not _REMARK.match(text):
            rows = text.replace("^(-1)", "^{-1}").split(ROW_END)
            yield from ((line, row.strip()) for row in rows)


def _claims(rows: Iterator[tuple[int, str]], limit: bool) -> list[Claim]:
    claims: list[Claim] = []
    for line, row in rows:
        try:
            label, rest = _split(row)
            if not _is_data(row, label, rest, started=bool(claims)):
                continue
            if label:
                claims.append(_claim(label, line, limit))
            elif not claims:
                raise InputError(f"{quoted(row)} has no link before it, such as 3/8")
            _add_pairs(claims[-1], rest, line)
        except InputError as error:
            raise on_line(line, error) from error
    return claims


def _split(row: str) -> tuple[str, str]:
    """The words before the first pair, and the rest of the row."""
    first = _FIRST_PAIR.search(row)
    start = first.start() if first else len(row)
    label = re.sub(r"[&|:]", " ", re.sub("[{}]", "", row[:start]))
    return " ".join(label.split()).strip(_SEPARATORS).rstrip(_SEPARATORS + "[="), row[start:]


def _is_data(row: str, label: str, rest: str, *, started: bool) -> bool:
    if (not label and "," in rest) or _LABEL_START.match(label) or holds_pair(row):
        return True
    # Between rows, words about another link would leave its pairs with the wrong one.
    if started and (_ANY_FRACTION.search(row) or DATE.fullmatch(label)):
        return True
    return not _WORD.search(row) and bool(re.search("[0-9()]", row))


def _claim(label: str, line: int, limit: bool) -> Claim:
    match = _LABEL.fullmatch(label)
    name, fraction, crossings = match.groups() if match else (None, label, None)
    claim = Claim(link_in(fraction, limit=limit), line)
    if name:
        require_same_link(name, claim.link)
    if crossings:
        claim.crossings[whole_number(crossings.replace(",", ""))] = line
    return claim


def _add_pairs(claim: Claim, text: str, line: int) -> None:
    parts = _PAIR.split(text)
    for between in parts[::2]:
        if stray := between.strip(_SEPARATORS + ".]"):
            raise InputError(f"{quoted(stray)} is not a pair of slopes such as (2t^-1, -2 + 2t)")
    for pair in parts[1::2]:
        if family := _family(pair, False):
            claim.families.setdefault(family, line)
        else:
            # (z + yt, x + y/t) is (x, y, z) swapped, which is recorded as (z, y, x).
            swapped = _family(pair, True)
            claim.misfits.append(Misfit(line, pair, swapped and swapped[::-1]))


@lru_cache(maxsize=1 << 16)
def _family(pair: str, swapped: bool) -> Family | None:
    try:
        return parse_family(pair, swapped=swapped)
    except NotAFamilyError:
        return None
