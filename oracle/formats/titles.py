"""The rows that are passed over, and those that may not be.

A table, list or alignment is read whole or not at all. So are the headings of links.
"""

import re
from collections import defaultdict
from contextlib import suppress
from dataclasses import dataclass

from oracle.errors import InputError, past_limit
from oracle.formats.claims import Claim, Contents, on_line
from oracle.formats.tokens import TextRow, content
from oracle.formats.values import NO_VALUE, link_in
from oracle.links.link import Link
from oracle.links.notation import require_same_link
from oracle.wording import quoted

MOST_FROM_A_PROGRAM = 10_000
"""A program that prints so many lines, and no slope on them, is printing garbage."""

_ONE_FAMILY = re.compile(r"\b[ts](?:\s*+[,;&|\s]\s*+-?[0-9]++){2}")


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
        self._rows.add(row)
        if self._is_from_a_program and len(self._rows) == MOST_FROM_A_PROGRAM:
            first = min(each.line for each in self._rows)
            past_limit(f"{MOST_FROM_A_PROGRAM:,} lines give no slope, from line {first} on")

    def add(self, title: TextRow, block: Block | None) -> None:
        """Pass over a title for now. It may yet turn out to be a heading, or a row left unread."""
        self.pass_over(title)
        if "L" in title.shape:
            self._with_links[title] = False
        if block and not _is_layout(title, block):
            if block.is_read and "L" not in title.shape:
                raise InputError(_unread(title, block))
            self._strays[title] = block

    def use(self, heading: TextRow) -> None:
        """Pairs follow that belong to the link of this title."""
        self._with_links[heading] = True
        self._strays.pop(heading, None)
        if "N" not in heading.shape:
            self._rows.discard(heading)

    def settle(self, contents: Contents) -> None:
        """Refuse a row or a heading that was left unread, and list what is passed over."""
        claimed = _Claimed(contents.claims)
        for title, block in self._strays.items():
            if block.is_read and not (is_heading(title) and claimed.has_all_of(title)):
                raise on_line(title.line, _unread(title, block))
        if heading := self._empty_heading(claimed):
            raise on_line(
                heading.line,
                f"{quoted(heading.text.strip())} stands among the headings of other links, but no "
                "pairs were read for it; put them directly under it, or delete it",
            )
        rows = []
        for row in self._rows:
            try:
                if row.shape:
                    rows.append(row)
            except InputError as error:
                raise on_line(row.line, error) from error
        with_family = {row.line for row in rows if _ONE_FAMILY.search(row.text)}
        contents.with_pairs = sorted({*with_family, *_lines(rows, "P")})
        with_numbers = {row.line for row in rows if row.shape.startswith("NN")}
        contents.suspect = sorted({*with_family, *with_numbers, *_lines(rows, "LP")})
        contents.passed_over = sorted({*contents.suspect, *_lines(rows, "PLCNKWG")})

    def _empty_heading(self, claimed: "_Claimed") -> TextRow | None:
        """A title that is written as other links' headings are, but whose link has no pairs."""
        styles = {
            _style(title)
            for title, is_used in self._with_links.items()
            if is_used or (_is_marked(title) and is_heading(title) and claimed.has_all_of(title))
        }
        for title in self._with_links if styles else ():
            is_alike = _style(title) in styles or (_is_marked(title) and is_heading(title))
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
        return all(map(self._has, title.texts_of("L")))

    def _has(self, name: str) -> bool:
        with suppress(InputError):
            for link in self._with_q[link_in(name).link.q]:
                with suppress(InputError):
                    require_same_link(name, link)
                    return True
        return False


def is_heading(title: TextRow) -> bool:
    """Whether it has no word that could change which link is meant."""
    return bool(re.fullmatch("[KNCL]*", title.shape))


def _is_marked(title: TextRow) -> bool:
    return title.mark.startswith(("#", "\\"))


def _style(title: TextRow) -> object:
    """What headings of one rank have in common: their mark, or else the words before the link."""
    if _is_marked(title):
        return title.mark
    before = content(title.tokens)[: title.shape.find("L")]
    words = [token.text.lower() for token in before if token.kind not in "NC"]
    # A sentence may start with a link too.
    return tuple(words) or is_heading(title)


def _is_layout(title: TextRow, block: Block) -> bool:
    """Whether a row of a block only says what its other rows hold."""
    if title.is_comment or "P" in title.shape:
        return title.is_comment
    words = [token for token in content(title.tokens) if token.text.lower() not in NO_VALUE]
    kinds = {token.kind for token in words}
    if not title.shape or (kinds <= set("KCN") and kinds & set("KC")):
        return True
    if block.kind == "list":
        return False
    is_one_cell = len(re.findall(r"[^\s&|,;{}][^&|,;\t]*+", title.text)) == 1
    is_across = is_one_cell and (title.is_spanning or "crossing" in title.text)
    if block.is_read:
        return is_across and "L" not in title.shape
    return is_across or "L" not in title.shape  # These rows are the head of the table.


def _unread(title: TextRow, block: Block) -> str:
    row = " ".join(title.text.split()).strip("| ")
    return (
        f"{quoted(row)} is not a link with its pairs, but other rows of its {block.kind} are; "
        f"correct it, or move it out of the {block.kind}"
    )


def _lines(rows: list[TextRow], kinds: str) -> set[int]:
    return {token.line for row in rows for token in row.tokens if token.kind in kinds}
