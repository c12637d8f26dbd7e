"""The rows that are passed over, and those that may not be.

A table, list or alignment is read whole or not at all. So are the headings of links.
"""

import re
from collections import defaultdict
from contextlib import suppress
from dataclasses import dataclass

from oracle.errors import InputError, past_limit
from oracle.formats.claims import Claim, Contents, on_line
from oracle.formats.labels import P_AND_Q, starts_with_link
from oracle.formats.shown import is_remark_on_tables
from oracle.formats.tokens import CROSSINGS, GAP, KNOWN, LINK, NUMBER, PAIR, TextRow
from oracle.formats.values import DATE, NO_VALUE, link_in
from oracle.links.link import Link
from oracle.links.notation import require_same_link
from oracle.wording import quoted

MOST_FROM_A_PROGRAM = 10_000
"""A program that prints so many lines, and no slope on them, is printing garbage."""

_ONE_FAMILY = re.compile(r"\b[ts](?:\s*+[,;&|\s]\s*+-?[0-9]++){2}")
_HEADING = re.compile(f"[{KNOWN}{NUMBER}{CROSSINGS}{LINK}]*")
_WORDS_OF_TITLES = {"slopes", "table", "links", "data"}
_WORDS_AND_SETS = re.compile(r"[^\W\d](?:[^{(\[/]|\{[\d, ]++\})*")
_START_OF_PAIR = re.compile(r"[\s&|]*+\([^)]*,")
_DIGIT = re.compile("[0-9]")
_TWO_NUMBERS = re.compile(r"[0-9][ ,;\t|&]++-?[0-9]")
_WORD_OR_ASSIGNMENT = re.compile(r"[^\W\d_]{3}|=$")
_CELL = re.compile(r"[^\s&|,;{}][^&|,;\t]*+")


@dataclass
class Block:
    """A "table", a "list" or an "alignment"."""

    kind: str
    delimiter: str = ""
    """Outside LaTeX, what parts the cells of a table."""
    is_read: bool = False


class Titles:
    """The rows of one text that are neither headers nor entries."""

    def __init__(self, *, is_from_a_program: bool) -> None:
        self._is_from_a_program = is_from_a_program
        self._rows: set[TextRow] = set()
        self._strays: dict[TextRow, Block] = {}
        """The rows that must not be left unread if any other row of their block is read."""
        self._with_links: dict[TextRow, bool] = {}
        """Each title that may be a link's heading, and whether it has been given pairs."""

    def pass_over(self, row: TextRow) -> None:
        """List a row as passed over."""
        self._rows.add(row)
        if self._is_from_a_program and len(self._rows) == MOST_FROM_A_PROGRAM:
            first = min(each.line for each in self._rows)
            past_limit(f"{MOST_FROM_A_PROGRAM:,} lines give no slope, from line {first} on")

    def add(self, title: TextRow, block: Block | None) -> None:
        """Pass over a title for now. It may yet turn out to be a heading, or a row left unread."""
        self.pass_over(title)
        if title.has_link:
            self._with_links[title] = False
        if block and not _is_layout(title, block):
            if block.is_read and not title.has_link:
                raise InputError(_unread_message(title, block))
            self._strays[title] = block

    def use(self, heading: TextRow) -> None:
        """Record that pairs follow which belong to the link of this title."""
        self._with_links[heading] = True
        self._strays.pop(heading, None)
        if NUMBER not in heading.shape:  # A number in it is still passed over.
            self._rows.discard(heading)

    def settle(self, contents: Contents) -> None:
        """Refuse a row or a heading that was left unread, and list what is passed over."""
        claimed = _Claimed(contents.claims)
        for title, block in self._strays.items():
            if block.is_read and not (is_heading(title) and claimed.has_all_of(title)):
                raise on_line(title.line, _unread_message(title, block))
        if heading := self._empty_heading(claimed):
            raise on_line(
                heading.line,
                f"{quoted(heading.text.strip())} stands among the headings of other links, but no "
                "pairs were read for it; put them directly under it, or delete it",
            )
        self._list_passed_over(contents)

    def _list_passed_over(self, contents: Contents) -> None:
        passed_over: set[int] = set()
        suspect: set[int] = set()
        with_pairs: set[int] = set()
        for row in self._rows:
            try:
                words = row.words
            except InputError as error:
                raise on_line(row.line, error) from error
            passed_over.update(word.line for word in words)
            with_pairs.update(word.line for word in words if word.kind == PAIR)
            if _ONE_FAMILY.search(row.text):
                with_pairs.add(row.line)
            if not is_remark_on_tables(row):
                suspect.update(word.line for word in words if word.kind == LINK)
            if row.shape.startswith(NUMBER + NUMBER):  # They may be p and q.
                suspect.add(row.line)
        contents.with_pairs = sorted(with_pairs)
        contents.suspect = sorted(with_pairs | suspect)
        contents.passed_over = sorted(with_pairs | suspect | passed_over)

    def _empty_heading(self, claimed: "_Claimed") -> TextRow | None:
        """Return a title that is written as other links' headings are, but has no pairs."""
        styles = {
            _style(title)
            for title, is_used in self._with_links.items()
            if is_used or (_is_marked_heading(title) and claimed.has_all_of(title))
        }
        if not styles:
            return None
        for title in self._with_links:
            is_alike = _style(title) in styles or _is_marked_heading(title)
            if is_alike and not claimed.has_all_of(title):
                return title
        return None


class _Claimed:
    """The links that have claims."""

    def __init__(self, claims: list[Claim]) -> None:
        self._with_q: dict[int, set[Link]] = defaultdict(set)
        for claim in claims:
            self._with_q[claim.link.q].add(claim.link)

    def has_all_of(self, title: TextRow) -> bool:
        return all(map(self._has, title.texts_of(LINK)))

    def _has(self, name: str) -> bool:
        with suppress(InputError):
            for link in self._with_q[link_in(name).link.q]:
                with suppress(InputError):
                    require_same_link(name, link)
                    return True
        return False


def is_title(row: TextRow, *, is_first: bool) -> bool:
    """Say whether the row may be passed over. `is_first` means that no link has been read yet."""
    if row.is_comment:
        return True
    if not row.shape:
        return False
    if starts_with_link(row):  # A label must have its pairs, but "3/8 slopes" need not.
        return is_heading(row) and any(word.text.lower() in _WORDS_OF_TITLES for word in row.words)
    if row.has_pair:  # But in "Runs {1, 2}" it is a set.
        return is_first and not row.has_link and bool(_WORDS_AND_SETS.fullmatch(row.text))
    return not _looks_like_data(row, is_first=is_first)


def is_heading(title: TextRow) -> bool:
    """Say whether the title has no word that could change which link is meant."""
    return bool(_HEADING.fullmatch(title.shape))


def _looks_like_data(row: TextRow, *, is_first: bool) -> bool:
    """Say whether a row with no pair may be a damaged entry. Before any link, it takes more."""
    words = [word.text for word in row.words]
    if P_AND_Q.match(" ".join(words[:2])) or row.shape.startswith(GAP) or words == ["-"]:
        return True
    if not is_first and (DATE.fullmatch(" ".join(words)) or _START_OF_PAIR.match(row.text)):
        return True
    numbers = _TWO_NUMBERS if is_first else _DIGIT
    return bool(numbers.search(row.text)) and not _WORD_OR_ASSIGNMENT.search(row.text)


def _is_marked(title: TextRow) -> bool:
    r"""Say whether the title starts with Markdown's # or with a macro such as \section."""
    return title.mark.startswith(("#", "\\"))


def _is_marked_heading(title: TextRow) -> bool:
    return _is_marked(title) and is_heading(title)


def _style(title: TextRow) -> str:
    """Return what headings of one rank share: their mark, or else the words before the link."""
    if _is_marked(title):
        return f"marked by {title.mark}"
    before = title.words[: title.shape.find(LINK)]
    words = [word.text.lower() for word in before if word.kind not in (NUMBER, CROSSINGS)]
    if words:
        return f"after {words}"
    return "a link alone" if is_heading(title) else "a sentence that starts with a link"


def _is_layout(title: TextRow, block: Block) -> bool:
    """Say whether a row of a block only says what its other rows hold."""
    if title.is_comment or not title.shape:
        return True
    if title.has_pair:
        return False
    kinds = {word.kind for word in title.words if word.text.lower() not in NO_VALUE}
    kinds.discard(NUMBER)
    if kinds and kinds <= {KNOWN, CROSSINGS}:
        return True
    if block.kind == "list":
        return False
    is_one_cell = len(_CELL.findall(title.text)) == 1
    is_across = is_one_cell and (title.is_spanning or "crossing" in title.text)
    if block.is_read:
        return is_across and not title.has_link
    return is_across or not title.has_link  # These rows are the head of the table.


def _unread_message(title: TextRow, block: Block) -> str:
    row = " ".join(title.text.split()).strip("| ")
    return (
        f"{quoted(row)} is not a link with its pairs, but other rows of its {block.kind} are; "
        f"correct it, or move it out of the {block.kind}"
    )
