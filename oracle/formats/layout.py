"""What the look of a text shows: which rows belong together, and whether a dash is a sign."""

import re
from dataclasses import replace

from oracle.errors import InputError
from oracle.formats.columns import Header
from oracle.formats.rows import Stretch
from oracle.formats.titles import Block
from oracle.formats.tokens import TextRow
from oracle.wording import quoted

_DASHES = ("-", "+", "–")
_OF_A_SPREADSHEET = (",", ";", "\t")
# What parts the first cell from the next. In a sentence, a space follows a comma.
_DELIMITER = re.compile(r"\s*+(?>(?:[^&|\t,;({\[]|[,;] |(?<=\w)[({\[][^)}\]]*+)*)([&|\t,;])")


def block_of(row: TextRow, last: Block | None, header: Header | None) -> Block | None:
    """The table or list that a line belongs to, outside LaTeX. `last` is the line above's."""
    delimiter = _delimiter(row, header)
    if row.is_comment:
        return last if last and last.delimiter in _OF_A_SPREADSHEET else None
    if row.mark and not (header and header.parts(row)):
        return last if last and last.kind == "list" else Block("list")
    if last and last.kind == "list" and row.text[:1].isspace():  # An item goes on.
        return last
    if last and last.kind == "table":
        # A spreadsheet's table may have empty rows, and rows of one cell.
        is_sheet = bool(header) and last.delimiter in _OF_A_SPREADSHEET
        is_alike = last.delimiter in (delimiter, " ")
        is_next = not row.is_after_gap
        if (is_alike or is_next) if is_sheet else (is_alike and is_next):
            return last
    return Block("table", delimiter) if delimiter else None


def without_bullet(
    row: TextRow, stretch: Stretch, header: Header | None, is_document: bool
) -> TextRow:
    """The row without the dash that starts it, if that is a bullet. If it may be, it is refused."""
    is_cell = stretch.kind == "table" or (header and header.parts(row))
    if row.mark not in _DASHES or is_cell or (delimiter := _delimiter(row, None)) == "&":
        return row  # A cell has no bullets.
    item = replace(row, text=re.sub("[-+]", "•", row.text, count=1))
    is_under_header = header and header.delimiter not in "&|"
    is_in_list = stretch.kind == "text" and not (stretch.is_latex or delimiter or is_under_header)
    is_sentence = stretch.kind == "prose" and is_document and "P" not in item.shape
    if item.shape.startswith("L") and not (row.mark == "+" or (row.mark == "-" and is_in_list)):
        if is_sentence:
            return replace(row, text=item.text.replace("•", "—", 1))
        raise ambiguous_dash(item.texts_of("L")[0])
    # In LaTeX, it may be the sign of whatever follows.
    return row if stretch.is_latex and "P" in item.shape else item


def ambiguous_dash(link: str) -> InputError:
    return InputError(
        f"the dash before {quoted(link)} may be a sign or a bullet; delete it, or write a sign "
        "with no space after it"
    )


def continues(table: Stretch, last: Stretch, header: Header | None) -> bool:
    """Whether a table of LaTeX goes on from the last one that was read, which had this header."""
    if table.caption and table.caption is last.caption:
        return True
    if table.kind != "table" or last.kind != "table":
        return False
    first = next((row for row in table.rows() if row.shape and not row.is_spanning), None)
    if first is None:
        return False
    if own := Header.of(first):
        return bool(header and own.names == header.names)
    if header and header.may_have_records and any(map(header.fits, table.rows())):
        return True
    starts_with_p = header and "p" in header.names and first.shape.startswith("N")
    # Pairs with a caption of their own may be about anything.
    is_apart = table.caption and "continued" not in table.caption.text.lower()
    is_data = starts_with_p or "L" in first.shape or (first.shape.startswith("P") and not is_apart)
    return bool(is_data) and _width(table) == _width(last)


def _width(table: Stretch) -> int:
    return max(row.text.count("&") for row in table.rows())


def _delimiter(row: TextRow, header: Header | None) -> str:
    if header and header.parts(row):
        return header.delimiter
    found = _DELIMITER.match(row.text[:1000])
    return found[1] if found else ""
