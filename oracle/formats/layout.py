"""What the look of a text shows: which rows belong together, and whether a dash is a sign."""

import re
from dataclasses import replace

from oracle.formats.columns import Header
from oracle.formats.labels import ambiguous_dash
from oracle.formats.rows import Stretch
from oracle.formats.titles import Block
from oracle.formats.tokens import LINK, NUMBER, PAIR, TextRow

_DASHES = ("-", "+", "–")
_OF_A_SPREADSHEET = (",", ";", "\t")
# What parts the first cell from the next. In a sentence, a space follows a comma.
_DELIMITER = re.compile(r"\s*+(?>(?:[^&|\t,;({\[]|[,;] |(?<=\w)[({\[][^)}\]]*+)*)([&|\t,;])")


def block_of(row: TextRow, last: Block | None, header: Header | None) -> Block | None:
    """Return the table or list that a line belongs to, outside LaTeX, given the last line's."""
    if row.is_comment:
        return last if last and last.delimiter in _OF_A_SPREADSHEET else None
    is_after_item = last is not None and last.kind == "list"
    if row.mark and not _has_cells(row, header):
        return last if is_after_item else Block("list")
    if is_after_item and row.text[:1].isspace():  # The item goes on.
        return last
    if last and last.kind == "table" and _is_row_of(last, row, header):
        return last
    delimiter = _delimiter(row, header)
    return Block("table", delimiter) if delimiter else None


def _is_row_of(table: Block, row: TextRow, header: Header | None) -> bool:
    is_alike = table.delimiter in (_delimiter(row, header), " ")
    if header and table.delimiter in _OF_A_SPREADSHEET:
        # A spreadsheet's table may have empty rows, and rows of one cell.
        return is_alike or not row.is_after_gap
    return is_alike and not row.is_after_gap


def without_bullet(
    row: TextRow, stretch: Stretch, header: Header | None, is_document: bool
) -> TextRow:
    """Return the row without its first dash, if that is a bullet. Refuse one that is in doubt."""
    if row.mark not in _DASHES:
        return row
    if stretch.kind == "table" or _has_cells(row, header) or _delimiter(row, None) == "&":
        return row  # A cell has no bullets.
    item = replace(row, text=re.sub("[-+]", "•", row.text, count=1))
    if item.shape.startswith(LINK) and _may_be_a_sign(row, stretch, header):
        is_sentence = stretch.kind == "prose" and is_document and not item.has_pair
        if is_sentence:
            return replace(row, text=item.text.replace("•", "—", 1))
        raise ambiguous_dash(item.texts_of(LINK)[0])
    # In LaTeX, it may be the sign of whatever follows.
    return row if stretch.is_latex and item.has_pair else item


def _may_be_a_sign(row: TextRow, stretch: Stretch, header: Header | None) -> bool:
    """Say whether the mark before a link may negate it. A plain list's hyphen does not."""
    if row.mark == "+":
        return False
    is_plain_text = stretch.kind == "text" and not stretch.is_latex
    is_under_header = header is not None and header.delimiter not in ("&", "|")
    is_in_list = is_plain_text and not is_under_header and not _delimiter(row, None)
    return not (row.mark == "-" and is_in_list)


def continues(table: Stretch, last: Stretch, header: Header | None) -> bool:
    """Say whether a table of LaTeX goes on from the last one read, which had this header."""
    if table.caption and table.caption is last.caption:
        return True
    if table.kind != "table" or last.kind != "table":
        return False
    first = next((row for row in table.rows() if row.shape and not row.is_spanning), None)
    if first is None:
        return False
    if own := Header.of(first):
        return header is not None and own.names == header.names
    if header and header.may_have_records and any(map(header.fits, table.rows())):
        return True
    return _starts_with_data(table, first, header) and _width(table) == _width(last)


def _starts_with_data(table: Stretch, first: TextRow, header: Header | None) -> bool:
    starts_with_p = header is not None and "p" in header.names and first.shape.startswith(NUMBER)
    if starts_with_p or first.has_link:
        return True
    # Pairs with a caption of their own may be about anything.
    is_apart = table.caption and "continued" not in table.caption.text.lower()
    return first.shape.startswith(PAIR) and not is_apart


def _width(table: Stretch) -> int:
    return max(row.text.count("&") for row in table.rows())


def _has_cells(row: TextRow, header: Header | None) -> bool:
    return header is not None and header.divides(row)


def _delimiter(row: TextRow, header: Header | None) -> str:
    if header and header.divides(row):
        return header.delimiter
    found = _DELIMITER.match(row.text[:1000])
    return found[1] if found else ""
