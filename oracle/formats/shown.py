"""The lines that `show` prints besides its families, in this release or an earlier one."""

import re
from dataclasses import replace
from typing import NamedTuple

from oracle.errors import InputError
from oracle.formats.tokens import LINK, WORD, TextRow
from oracle.links.link import Link

_NAMES = re.compile(r"(?i)[\s#]*+(?:also named|(?P<mirror>mirror image)) *+(?::|$)")
_TWO_TABLES = re.compile(r"SnapPy's L\d+a\d+ and LinkInfo's L\d+a\d+\{0\}")
_OPENINGS_OF_ALL_OR_AT = (
    r"All slope pairs\. t",
    r"Slope pairs of all meridionally",
    r"The slope pairs that the paper lists",
    r"Slope pairs, for rational",
    r"(?:Yes|No|Not decided): .*\(",
    r"Not proved: .*\([^()]*,",
)
_ALL_OR_AT = re.compile("|".join(_OPENINGS_OF_ALL_OR_AT))
_READING = re.compile(r"(?<= crossings), read as [-+0-9/()=. ]++(?=[\s,;\"]*+$)")


class NamesLine(NamedTuple):
    """A row that starts with "Also named:" or "Mirror image:"."""

    row: TextRow
    is_of_mirror: bool
    rest: str
    """The text after those two words."""

    @property
    def is_sentence(self) -> bool:
        """Whether an unknown word follows the two, as in "Mirror image: see below"."""
        return self.row.shape[2:3] == WORD

    def labelled(self, link: Link) -> TextRow:
        """Return the row, with the link that it must name in place of its first two words."""
        meant = link.mirror if self.is_of_mirror else link
        names = self.rest.replace("the same link", str(link))
        return replace(self.row, text=f"slopes of {meant}, {names}")


def names_line(row: TextRow) -> NamesLine | None:
    """Return the row as a line of names, if it is one."""
    opening = _NAMES.match(row.text)
    if not opening:
        return None
    return NamesLine(row, bool(opening["mirror"]), row.text[opening.end() :])


def without_reading(row: TextRow) -> TextRow:
    """Return a link's first line without its last words, on how a continued fraction was read."""
    text = _READING.sub("", row.text)
    return row if text == row.text else replace(row, text=text)


def is_remark_on_tables(row: TextRow) -> bool:
    """Say whether the row's only links are those of the sentence on SnapPy's and LinkInfo's."""
    return bool(_TWO_TABLES.match(row.text.lstrip())) and row.shape.count(LINK) == 2


def refuse_other_answers(row: TextRow) -> None:
    """Refuse a row that opens one of the answers of `show` that are not a list of all families."""
    text = row.text.lstrip()
    if text.startswith("Shortened:"):
        raise InputError("this is the short form that `show` prints on a terminal; pipe its output")
    if _ALL_OR_AT.match(text):
        raise InputError("`show --all` or `show --at` gives no list of families")
