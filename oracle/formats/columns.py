"""Headers, and what they say about the cells below them."""

import re
from collections import Counter
from dataclasses import replace
from itertools import zip_longest
from typing import NamedTuple, Self

from oracle.errors import InputError
from oracle.formats.fields import (
    ABOUT_SLOPES,
    KEYS,
    NAMES,
    OF_THE_LINK,
    ONE_FAMILY,
    SHAPES,
    families_in,
    names_a_link,
    our_key,
)
from oracle.formats.patterns import nested, run_of
from oracle.formats.tokens import LINK, NUMBER, PAIR, TextRow
from oracle.formats.values import NO_VALUE, whole_number
from oracle.links.notation import is_table_name
from oracle.wording import quoted

EXAMPLE = "p,q,kind,x,y,z"

_DELIMITERS = ("&", "|", "\t", ";", ",", " ")  # In the order in which they are tried.
_LONGEST_HEADER = 100_000
_LETTER = re.compile("[a-rA-R]")  # Other than the t or s of a record.
_TRIPLE = re.compile(r"\W*+(?:[^][(){},]++,){2}[^][(){},]++[])}]")
_UNBROKEN = rf'"(?>(?:[^"]++|"")*)"|[({{\[]{nested(r"[^][(){}]++")}[)}}\]]'
_RANGE = re.compile(r"(?:[<>≤≥∈]=?|\\[lg]eq?)\s*+\|?[st]\b|\b[st]\|?\s*+(?:[<>≤≥∈]|\\(?:[lg]e|in))")
_IN_QUOTES = re.compile(r'(?s)\A"(.*)"\Z')
_NUMBER = re.compile(r"[-+{ ]*+\d[\d.,} ]*+")

# These two match the shape of a row.
_DATA = re.compile(f"^{NUMBER}|[{LINK}{PAIR}]")
_SECOND_LINK_WITH_PAIRS = re.compile(f"[^{PAIR}]*+{PAIR}[^{LINK}]*+{LINK}.*{PAIR}")


class Cell(NamedTuple):
    name: str
    """The name of its column."""
    text: str
    shape: str


class Arranged(NamedTuple):
    row: TextRow
    """The row as it would be with no header."""
    beside: list[Cell]
    """Its further names, and a p or a q that stands alone. They must be those of its link."""


class _Sorted(NamedTuple):
    label: list[str]
    slopes: list[str]
    beside: list[Cell]


class Header:
    """A row that names the columns below it."""

    def __init__(self, line: int, delimiter: str, names: list[str]) -> None:
        self.line = line
        self.delimiter = delimiter
        self.names = names
        lacking = [name for name in ONE_FAMILY if name not in names]
        self._is_one_family = not lacking
        """Whether each row gives one family, as in the CSV of `export`."""
        self.is_by_kind = "kind" in names and not self._is_one_family
        """Whether each row gives the pairs of one kind."""
        self.has_slopes = self._is_one_family or any(map(ABOUT_SLOPES.search, names))
        self.may_have_records = self._is_one_family or "t_families" in names
        if len(lacking) == 1 and not self.has_slopes:
            raise InputError(f"the header has no column {lacking[0]}; it should be {EXAMPLE}")
        repeated = {name for name, count in Counter(names).items() if count > 1}
        ambiguous = (repeated & KEYS) - {"name"}
        if self.has_slopes and ambiguous:
            raise InputError(f"the header has two columns named {min(ambiguous)}")
        # A column is known by its number if its name would hide another.
        hiding = {"", *repeated}
        if self._is_one_family:
            hiding.update(SHAPES)
        self._keys = [f"column {n}" if name in hiding else name for n, name in enumerate(names, 1)]
        self._record_above: dict[str, str] = {}

    @classmethod
    def of(cls, row: TextRow) -> Self | None:
        """Return the header that the row is, if it names two of our columns and holds no data."""
        if len(row.text) > _LONGEST_HEADER or not _LETTER.search(row.text):
            return None
        is_comment = row.is_comment
        text = row.text.lstrip("# ") if is_comment else row.text
        for delimiter in _DELIMITERS:
            names = list(map(our_key, _split(text, delimiter)))
            if _are_column_names(names, delimiter, is_comment):
                return None if _DATA.search(row.shape) else cls(row.line, delimiter, names)
        return None

    def divides(self, row: TextRow) -> bool:
        """Say whether the row has cells as the header has. Mere spaces do not show that."""
        return self.delimiter != " " and len(_split(row.text, self.delimiter)) > 1

    def fits(self, row: TextRow) -> bool:
        """Say whether the row plainly gives families in these columns."""
        cells = dict(zip(self._keys, _split(row.text, self.delimiter), strict=False))
        if self._is_one_family:
            return cells.get("kind", "").lower() in ("t", "s")
        return bool(_TRIPLE.match(cells.get("t_families", "")))

    def record(self, row: TextRow) -> dict[str, str] | None:
        """Return the cells that are not empty, by column, if the row is a record."""
        if not self.may_have_records:
            return None
        cells = _split(row.text, self.delimiter)
        keys = self._keys
        if self.delimiter == " " and self._starts_with_index(cells):
            keys = ["index", *keys]
        record = {key: cell for key, cell in zip(keys, cells, strict=False) if cell}
        # In Markdown and LaTeX, a title of one cell may stand between the rows.
        fewest_cells = 2 if self.delimiter in ("&", "|") else 1
        if len(record) < fewest_cells:
            return None
        if not (self._is_one_family or _TRIPLE.match(record.get("t_families", ""))):
            return None
        if any(cells[len(keys) :]):
            raise InputError(f"{quoted(row.text)} has more cells than the header")
        if self._is_one_family:
            return self._unmerged(record)
        return {key: cell for key, cell in record.items() if cell.lower() not in NO_VALUE}

    def _starts_with_index(self, cells: list[str]) -> bool:
        """Say whether the row is numbered, as by pandas and R, in a column that has no header."""
        if not cells[0].isdigit():
            return False
        if not self._is_one_family:
            return len(cells) > len(self._keys)
        shifted_kind = self._keys.index("kind") + 1
        return shifted_kind < len(cells) and cells[shifted_kind] in ("t", "s")

    def _unmerged(self, record: dict[str, str]) -> dict[str, str]:
        """Fill in merged cells, which a spreadsheet saves as a full cell above empty ones."""
        if record.keys().isdisjoint(OF_THE_LINK):
            above = self._record_above
            merged = {key: above[key] for key in (*OF_THE_LINK, "kind") if key in above}
            record = merged | record
        self._record_above = record
        return record

    def arranged(self, row: TextRow, unread: set[str]) -> Arranged:
        """Return the row as a label and pairs. The columns that it loses go into `unread`."""
        cells = self._cells(row)
        if cells is None:
            return Arranged(row, [])
        label, slopes, beside = self._sorted(cells, unread)
        if self.delimiter == " ":
            text = " ".join(label + slopes)
        else:  # With a bar before it, the first cell can have no bullet, and can start no comment.
            text = " | ".join(["", *label, *slopes])
        return Arranged(replace(row, text=text), beside)

    def _cells(self, row: TextRow) -> list[Cell] | None:
        """Return the cells that say something, or None if the row is to be read as it stands."""
        texts = _split(row.text, self.delimiter)
        is_spaced = self.delimiter == " "
        if len(texts) < 2 or self._is_one_family:
            return None
        # Where spaces part the cells, they also part a sign from its link, and the terms of 2 1 2.
        if is_spaced and "p" not in self.names and "crossings" not in self.names:
            return None
        cells = [
            Cell(name, text, replace(row, text=text).shape)
            for name, text in zip_longest(self.names, texts, fillvalue="")
            if text and (is_spaced or not _says_none(name, text))
        ]
        if _SECOND_LINK_WITH_PAIRS.match("".join(cell.shape for cell in cells)):
            return None  # The grammar then refuses the row.
        return cells

    def _sorted(self, cells: list[Cell], unread: set[str]) -> _Sorted:
        """Sort the cells into the label, the slopes, and those that only stand beside the link."""
        numbers = _numbers_in(cells)
        has_p_and_q = "p" in numbers and "q" in numbers
        has_link = has_p_and_q or any(LINK in cell.shape for cell in cells if cell.name in NAMES)
        label = [f"{numbers['p']}/{numbers['q']}"] if has_p_and_q else []
        slopes: list[str] = []
        beside: list[Cell] = []
        for cell in cells:
            name, text, shape = cell
            if PAIR in shape and "mirror" in name:
                raise InputError(f"the pairs in column {quoted(name)} need a row of their own")
            if shape == NUMBER and not name and not slopes:  # The number of the row.
                label.insert(0, text)
            elif _is_about_slopes(cell):
                slopes.append(text)
            elif name == "crossings" and name in numbers:
                label.append(f"{numbers[name]} crossings")
            elif name in ("p", "q") and has_p_and_q:
                continue  # They are in the label already.
            elif name in ("p", "q") and (has_link or name in numbers):
                beside.append(cell._replace(text=text.strip("{ }")))
            elif _is_part_of_label(cell, has_link) or not self.has_slopes:
                label.append(text)
            elif names_a_link(name, text):
                beside.append(cell)
            else:
                unread.add(name)
        return _Sorted(label, slopes, beside)


def _are_column_names(names: list[str], delimiter: str, is_comment: bool) -> bool:
    known = [name for name in names if name in KEYS or ABOUT_SLOPES.search(name)]
    if len(known) < 2:
        return False
    gives_link = any(name in ("p", "crossings", *NAMES) for name in known)
    # A program need not name the link that it was asked about.
    if not gives_link and not set(ONE_FAMILY) <= set(known):
        return False
    if is_comment:  # As numpy and gnuplot write it.
        return known == names and ("kind" in names or "t_families" in names)
    if delimiter == " ":  # A sentence about the columns is no header.
        return known == names or "kind x y z" in " ".join(names)
    return True


def _numbers_in(cells: list[Cell]) -> dict[str, int]:
    """Return those of p, q and the crossing number that the cells give as numbers."""
    return {
        cell.name: whole_number(cell.text.strip("{ }"))
        for cell in cells
        if cell.name in ("p", "q", "crossings") and _NUMBER.fullmatch(cell.text)
    }


def _says_none(name: str, text: str) -> bool:
    is_ours = name in OF_THE_LINK or ABOUT_SLOPES.search(name)
    return bool(is_ours) and text.strip("{ }").lower() in (*NO_VALUE, "[]")


def _is_about_slopes(cell: Cell) -> bool:
    """Say whether the cell is read with the pairs. One with a family is, whatever its column."""
    if PAIR in cell.shape or not cell.name:
        return True
    if ABOUT_SLOPES.search(cell.name) and cell.shape != NUMBER:
        return True
    return bool(_RANGE.search(cell.text)) or any(families_in(cell.name, cell.text))


def _is_part_of_label(cell: Cell, has_link: bool) -> bool:
    """Say whether the cell names the row's link. `has_link` means that a column of ours does."""
    if not has_link:  # Any cell that might name the link is read.
        return LINK in cell.shape or cell.name in OF_THE_LINK
    if LINK not in cell.shape or "mirror" in cell.name:
        return False
    return cell.name in NAMES or is_table_name(cell.text)


def _split(text: str, delimiter: str) -> list[str]:
    """Return the cells of a row. A delimiter in quotes or in brackets ends none."""
    if delimiter == " ":
        text = " ".join(text.split())
    if not ('"' in text or "(" in text or "[" in text or "{" in text):
        return [cell.strip() for cell in text.split(delimiter)]
    cell = run_of(rf'[^{delimiter}"({{\[]++|{_UNBROKEN}|[^{delimiter}]')
    cells = re.findall(rf"({cell}?)[{delimiter}]", text + delimiter)
    return [_IN_QUOTES.sub(r"\1", cell.strip()).strip() for cell in cells]
