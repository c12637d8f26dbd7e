"""What each row of a text is. docs/checking-others.md prints this grammar.

A row is a header, a record, an entry (links with their pairs), a line of names, or a title. A title
is listed as passed over, unless pairs follow that belong to a link in it.
"""

import re
from bisect import bisect
from itertools import groupby
from typing import NamedTuple

from oracle.errors import InputError
from oracle.formats.claims import Claim, Contents, on_line
from oracle.formats.columns import Header
from oracle.formats.entries import EntryReader
from oracle.formats.fields import compare_name
from oracle.formats.labels import link_of, starts_with_link
from oracle.formats.layout import block_of, continues, without_bullet
from oracle.formats.records import Records
from oracle.formats.rows import Enclosure, Stretch
from oracle.formats.shown import NamesLine, names_line, refuse_other_answers, without_reading
from oracle.formats.stretches import stretches
from oracle.formats.titles import Block, Titles, is_heading, is_title
from oracle.formats.tokens import CROSSINGS, KNOWN, LINK, NUMBER, PAIR, TextRow
from oracle.links.link import Link
from oracle.wording import quoted

# These two match the shape of a row.
_LINK_THEN_PAIR = re.compile(f"[^{LINK}]*+{LINK}.*{PAIR}")
_WHOLE_ENTRY = re.compile(
    f"[{KNOWN}{NUMBER}{CROSSINGS}{LINK}]*+{PAIR}[{KNOWN}{CROSSINGS}{LINK}{PAIR}]*"
)

_S = re.compile(r"(?<![a-z])s(?![a-z])")
_S_OR_T = re.compile(r"(?<![a-z])[st](?![a-z])")


class _ReadTable(NamedTuple):
    """A table of LaTeX that was read, with the header and the claim that held as it ended."""

    table: Stretch
    header: Header | None
    claim: Claim | None


class Reader:
    """Takes the text of one file, in pieces. What names no link is about `asked`."""

    def __init__(self, asked: Link | None) -> None:
        self._contents = Contents()
        self.records = Records(self._contents, asked=asked)
        self.titles = Titles(is_from_a_program=asked is not None)
        self._entries = EntryReader(self._contents, self.titles, asked)
        self._is_document = False
        self._headers: list[Header] = []
        self._header: Header | None = None
        self._block: Block | None = None
        self._lists: dict[Enclosure, Block] = {}
        """The block of each list and alignment of LaTeX, which a table may interrupt."""
        self._last_table: _ReadTable | None = None
        self._line_after_also_named: int | None = None

    def read(self, text: str, line: int) -> None:
        """Read a piece of the file, which starts on this line."""
        self._is_document = "{document}" in text
        for stretch in stretches(text, line, self.titles.pass_over):
            try:
                if stretch.kind in ("table", "verbatim"):
                    self._read_table(stretch)
                else:
                    self._read_rows(stretch)
            except InputError as error:
                raise on_line(self._entries.line, error) from error
            self._entries.require_closed_brackets()

    def contents(self) -> Contents:
        """Return what the file says, once all of it has been read."""
        claims = _joined(self._contents.claims, self._headers)
        contents = Contents(claims, unread=self._contents.unread)
        self.titles.settle(contents)
        return contents

    def _read_table(self, table: Stretch) -> None:
        """Read all of a table of LaTeX, or none of it."""
        entries = self._entries
        last = self._last_table
        shares_caption = last is not None and last.table.caption is table.caption
        if table.caption and not shares_caption:
            entries.line = table.caption.line
            entries.add_title(table.caption, None)
        if last and continues(table, last.table, last.header):
            self._header = last.header
            entries.claim = last.claim
            is_read = True
        else:
            self._leave_table()
            is_read = self._is_about_links(table)
        if is_read:
            self._read_rows(table)
            self._last_table = _ReadTable(table, self._header, entries.claim)
        else:
            for row in table.rows():
                self.titles.pass_over(row)
        self._leave_table()
        if entries.heading is table.caption:  # It heads no other table.
            entries.heading = None

    def _leave_table(self) -> None:
        self._header = None
        self._entries.claim = None

    def _is_about_links(self, table: Stretch) -> bool:
        """Say whether a table of LaTeX is to be read. Others may have pairs, as Table 4 has."""
        has_link = False
        needs_pair = self._is_document
        for row in table.rows():
            self._entries.line = row.line
            header = Header.of(row)
            if _gives_link(row) or (header and header.has_slopes):
                has_link = True
            if row.has_pair or (header and header.may_have_records):
                needs_pair = False
            if has_link and not needs_pair:
                return True
            if row.has_pair and self._are_pairs_of_a_link(row, table):
                return True
        return False

    def _are_pairs_of_a_link(self, row: TextRow, table: Stretch) -> bool:
        """Say whether a row's pairs seem to be some link's, although its table has named none."""
        has_owner = self._entries.has_owner()
        if table.caption and table.caption is self._entries.heading and has_owner:
            return True
        has_empty_label = row.shape.startswith(PAIR) and row.text.lstrip().startswith("&")
        if has_empty_label:
            return True
        follows_something = PAIR in row.shape[1:] or (row.shape == PAIR and has_owner)
        return follows_something and any(map(_S_OR_T.search, row.texts_of(PAIR)))

    def _read_rows(self, stretch: Stretch) -> None:
        if stretch.within:
            self._block = self._lists.setdefault(stretch.within, Block(stretch.within.kind))
        elif stretch.kind == "table":
            self._block = Block("table")
        elif stretch.kind != "text":
            self._block = None
        for row in stretch.rows():
            self._read_row(row, stretch)

    def _read_row(self, row: TextRow, stretch: Stretch) -> None:
        entries = self._entries
        entries.line = row.line
        is_in_lines = stretch.kind in ("text", "verbatim")  # No environment shows the blocks there.
        if row.plain_pairs and entries.claim and not entries.heading:
            # Nearly every row of a large table comes this way, and is never cut into tokens.
            for pair in row.plain_pairs:
                entries.add_pair(entries.claim, pair, row.line)
            if not is_in_lines:
                self._mark_block_read()
        elif stretch.kind != "prose" and (header := Header.of(row)):
            self._headers.append(header)
            self._header = header
            self.records.start_table()
            if is_in_lines:
                self._block = Block("table", header.delimiter, is_read=True)
        elif self._header and not row.is_comment and (record := self._header.record(row)):
            self.records.add(record, row.line)
            entries.claim = None
            entries.heading = None
            self._mark_block_read()
        else:
            if is_in_lines:
                self._block = block_of(row, self._block, self._header)
            row = without_bullet(row, stretch, self._header, self._is_document)
            self._read_cells(row, stretch)

    def _read_cells(self, row: TextRow, stretch: Stretch) -> None:
        if not self._header or row.is_comment:
            self._read_tokens(row, stretch)
            return
        arranged = self._header.arranged(row, self._contents.unread)
        self._read_tokens(arranged.row, stretch)
        for cell in arranged.beside:
            compare_name(cell.name, cell.text, self._entries.owner().link)

    def _read_tokens(self, row: TextRow, stretch: Stretch) -> None:
        """Read a row as a line of names, a title or an entry."""
        row = without_reading(row)
        names = names_line(row)
        if names and not names.is_of_mirror:
            self._line_after_also_named = row.line + 1
        if names and not names.is_sentence and self._entries.has_named_owner():
            row = names.labelled(self._entries.owner().link)
            if not (row.has_pair or CROSSINGS in row.shape):
                self._read_names(names, row)
                return
        if stretch.kind == "prose" and (self._is_document or not starts_with_link(row)):
            self._read_prose(row, stretch)
            return
        refuse_other_answers(row)
        if is_title(row, is_first=not self._contents.claims):
            self._entries.add_title(row, self._block)
        else:
            self._read_entry(row, stretch)

    def _read_names(self, names: NamesLine, labelled: TextRow) -> None:
        """Check a line of names if `show` might have printed it there. Any other is a heading."""
        is_mirror_after_pairs = names.is_of_mirror and self._entries.owner().size > 0
        follows_also_named = names.row.line == self._line_after_also_named
        is_out_of_place = is_mirror_after_pairs and not follows_also_named
        if is_out_of_place or names.row.is_comment or not names.rest.strip():
            self.titles.pass_over(labelled)  # Unlike other headings, this one need have no pairs.
            self._entries.heading = labelled
            return
        link_of(labelled.words)  # This refuses a name that disagrees.
        if is_mirror_after_pairs:
            # Further pairs might be meant for either hand. Under these words they are refused.
            self._entries.heading = names.row

    def _read_prose(self, row: TextRow, stretch: Stretch) -> None:
        """Read a row of LaTeX's prose, which is a title unless it is a whole entry."""
        entries = self._entries
        has_owner = starts_with_link(row) or entries.has_owner()
        if has_owner and _WHOLE_ENTRY.fullmatch(row.shape):
            self._read_entry(row, stretch)
            return
        entries.add_title(row, self._block)
        if entries.heading and not is_heading(row):
            entries.heading = row  # The pairs that follow a sentence may be about anything.

    def _read_entry(self, row: TextRow, stretch: Stretch) -> None:
        tokens = row.tokens
        if stretch.kind != "text":  # LaTeX's braces only group.
            tokens = [token for token in tokens if token.text not in ("{", "}")]
        self._entries.add_tokens(tokens)
        _require_true_ranges(row)
        if row.has_link or row.has_pair:
            self._mark_block_read()

    def _mark_block_read(self) -> None:
        if self._block:
            self._block.is_read = True


def _gives_link(row: TextRow) -> bool:
    return starts_with_link(row) or bool(_LINK_THEN_PAIR.match(row.shape))


def _require_true_ranges(row: TextRow) -> None:
    """Refuse the range of t beside s-families alone, and that of s beside t-families alone."""
    ranges = [text for text in row.texts_of(KNOWN) if "1" in text]  # No known word has a 1.
    if not ranges:
        return
    pairs = row.texts_of(PAIR)
    if pairs and _parameters(ranges).isdisjoint(_parameters(pairs)):
        raise InputError(f"{quoted(ranges[0])} is not the range of {quoted(pairs[0])}")


def _parameters(texts: list[str]) -> set[str]:
    return {"s" if _S.search(text) else "t" for text in texts}


def _joined(claims: list[Claim], headers: list[Header]) -> list[Claim]:
    """Join the claims of each table that give a link one pair, or one kind, at a time."""
    header_lines = [header.line for header in headers]
    joined: list[Claim] = []
    first_parts: dict[tuple[int, Link], Claim] = {}
    for link, group in groupby(claims, lambda claim: claim.link):
        run = list(group)
        # A page may end among the rows of one link, so the first of them decides their table.
        table = bisect(header_lines, run[0].line)
        is_by_kind = table > 0 and headers[table - 1].is_by_kind
        for claim in run:
            is_part = is_by_kind or claim.size == 1
            first = first_parts.setdefault((table, link), claim) if is_part else claim
            if first is claim:
                joined.append(claim)
            else:
                first.absorb(claim)
    return joined
