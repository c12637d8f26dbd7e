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
from oracle.formats.tokens import TextRow, nested, run_of
from oracle.formats.values import NO_VALUE, whole_number
from oracle.links.notation import is_table_name
from oracle.wording import quoted

EXAMPLE = "p,q,kind,x,y,z"

_LONGEST_HEADER = 100_000
_LETTER = re.compile("[a-rA-R]")  # Other than the t or s of a record.
_TRIPLE = re.compile(r"\W*+(?:[^][(){},]++,){2}[^][(){},]++[])}]")
_UNBROKEN = rf'"(?>(?:[^"]++|"")*)"|[({{\[]{nested(r"[^][(){}]++")}[)}}\]]'
_RANGE = re.compile(r"(?:[<>≤≥∈]=?|\\[lg]eq?)\s*+\|?[st]\b|\b[st]\|?\s*+(?:[<>≤≥∈]|\\(?:[lg]e|in))")

Field = tuple[str, str]
"""The name of a column, and the text of one of its cells."""


class Arranged(NamedTuple):
    row: TextRow
    """The row as it would be with no header."""
    beside: list[Field]
    """Its further names, and a p or a q that stands alone. They must be those of its link."""


class Header:
    def __init__(self, line: int, delimiter: str, names: list[str]) -> None:
        self.line, self.delimiter, self.names = line, delimiter, names
        lacking = [name for name in ONE_FAMILY if name not in names]
        self._is_one_family, self.is_by_kind = not lacking, bool(lacking) and "kind" in names
        self.has_slopes = not lacking or any(map(ABOUT_SLOPES.search, names))
        self.may_have_records = not lacking or "t_families" in names
        if len(lacking) == 1 and not self.has_slopes:
            raise InputError(f"the header has no column {lacking[0]}; it should be {EXAMPLE}")
        repeated = {name for name, count in Counter(names).items() if count > 1}
        if self.has_slopes and (ours := repeated & KEYS - {"name"}):
            raise InputError(f"the header has two columns named {min(ours)}")
        # A column is known by its number if its name would hide another.
        hiding = {"", *repeated, *(() if lacking else SHAPES)}
        self._keys = [f"column {n}" if name in hiding else name for n, name in enumerate(names, 1)]
        self._above: dict[str, str] = {}

    @classmethod
    def of(cls, row: TextRow) -> Self | None:
        """The header that the row is, if it names two of our columns and holds no data."""
        if len(row.text) > _LONGEST_HEADER or not _LETTER.search(row.text):
            return None
        text = row.text.lstrip("# " if row.is_comment else "")
        for delimiter in "&|\t;, ":
            names = list(map(our_key, _split(text, delimiter)))
            known = [name for name in names if name in KEYS or ABOUT_SLOPES.search(name)]
            if row.is_comment:  # As numpy and gnuplot write it.
                is_header = known == names and ("kind" in names or "t_families" in names)
            else:  # A sentence about the columns is no header.
                is_header = delimiter != " " or known == names or "kind x y z" in " ".join(names)
            # A program need not name the link that it was asked about.
            is_ours = {"p", "crossings", *NAMES}.intersection(known) or set(ONE_FAMILY) <= {*known}
            if is_header and len(known) > 1 and is_ours:
                return None if re.search("^N|[LP]", row.shape) else cls(row.line, delimiter, names)
        return None

    def parts(self, row: TextRow) -> bool:
        """Whether the row has cells as the header has. Mere spaces do not show that."""
        return self.delimiter != " " and len(_split(row.text, self.delimiter)) > 1

    def fits(self, row: TextRow) -> bool:
        """Whether the row plainly gives families in these columns."""
        cells = dict(zip(self._keys, _split(row.text, self.delimiter), strict=False))
        if self._is_one_family:
            return cells.get("kind", "").lower() in ("t", "s")
        return bool(_TRIPLE.match(cells.get("t_families", "")))

    def record(self, row: TextRow) -> dict[str, str] | None:
        """The cells that are not empty, by column, if the row is a record."""
        if not self.may_have_records:
            return None
        cells, keys = _split(row.text, self.delimiter), self._keys
        if self.delimiter == " " and cells[:1] and cells[0].isdigit():
            # pandas and R number the rows, in a column that has no header.
            kind = cells[keys.index("kind") + 1 :][:1] if self._is_one_family else None
            if kind in (["t"], ["s"]) or (kind is None and len(cells) > len(keys)):
                keys = ["index", *keys]
        record = {key: cell for key, cell in zip(keys, cells, strict=False) if cell}
        # In Markdown and LaTeX, a title may stand between the rows.
        is_title = len(record) <= (self.delimiter in "&|")
        if is_title or not (self._is_one_family or _TRIPLE.match(record.get("t_families", ""))):
            return None
        if any(cells[len(keys) :]):
            raise InputError(f"{quoted(row.text)} has more cells than the header")
        if self._is_one_family:
            return self._unmerged(record)
        return {key: cell for key, cell in record.items() if cell.lower() not in NO_VALUE}

    def _unmerged(self, record: dict[str, str]) -> dict[str, str]:
        """A spreadsheet saves merged cells as one full cell, with empty ones below it."""
        if record.keys().isdisjoint(OF_THE_LINK):
            merged = (*OF_THE_LINK, "kind")
            record = {key: self._above[key] for key in merged if key in self._above} | record
        self._above = record
        return record

    def arranged(self, row: TextRow, unread: set[str]) -> Arranged:
        """The row's label and pairs. The columns that it loses go into `unread`."""
        texts, is_spaced = _split(row.text, self.delimiter), self.delimiter == " "
        # Where spaces part the cells, they also part a sign from its link, and the terms of 2 1 2.
        is_plain = len(texts) < 2 or (is_spaced and not {"p", "crossings"} & set(self.names))
        if is_plain or self._is_one_family:
            return Arranged(row, [])
        cells = [
            (name, text, replace(row, text=text).shape)
            for name, text in zip_longest(self.names, texts, fillvalue="")
            if text and (is_spaced or not _says_none(name, text))
        ]
        if re.match("[^P]*+P[^L]*+L.*P", "".join(shape for *_, shape in cells)):
            return Arranged(row, [])  # A second link has pairs here, which the grammar refuses.
        numbers = {
            name: whole_number(text.strip("{ }"))
            for name, text, _ in cells
            if name in ("p", "q", "crossings") and re.fullmatch(r"[-+{ ]*+\d[\d.,} ]*+", text)
        }
        has_p_and_q = numbers.keys() >= {"p", "q"}
        has_link = has_p_and_q or any("L" in shape for name, _, shape in cells if name in NAMES)
        label = [f"{numbers['p']}/{numbers['q']}"] if has_p_and_q else []
        rest: list[str] = []
        beside: list[Field] = []
        for name, text, shape in cells:
            if "P" in shape and "mirror" in name:
                raise InputError(f"the pairs in column {quoted(name)} need a row of their own")
            if has_link:
                is_name = "L" in shape and (name in NAMES or is_table_name(text))
                is_name &= "mirror" not in name
            else:  # Any cell that might name the link is read.
                is_name = "L" in shape or name in OF_THE_LINK
            if not (name or rest) and shape == "N":  # The number of the row.
                label.insert(0, text)
            elif _is_about_slopes(name, text, shape):
                rest.append(text)
            elif name in numbers and (has_p_and_q or name == "crossings"):
                label += [f"{numbers[name]} crossings"] * (name == "crossings")
            elif name in ("p", "q") and (has_link or name in numbers):
                beside.append((name, text.strip("{ }")))
            elif is_name or not self.has_slopes:
                label.append(text)
            elif names_a_link(name, text):
                beside.append((name, text))
            else:
                unread.add(name)
        # With a bar before it, the first cell can have no bullet, and can start no comment.
        text = " ".join(label + rest) if is_spaced else " | ".join(["", *label, *rest])
        return Arranged(replace(row, text=text), beside)


def _says_none(name: str, text: str) -> bool:
    is_ours = name in OF_THE_LINK or ABOUT_SLOPES.search(name)
    return bool(is_ours) and text.strip("{ }").lower() in (*NO_VALUE, "[]")


def _is_about_slopes(name: str, text: str, shape: str) -> bool:
    """Whether the cell is read with the pairs. Whatever its column, it is if it has a family."""
    if "P" in shape or not name or (ABOUT_SLOPES.search(name) and shape != "N"):
        return True
    return bool(_RANGE.search(text) or any(families_in(name, text)))


def _split(text: str, delimiter: str) -> list[str]:
    """The cells. A delimiter in quotes or in brackets ends none."""
    if delimiter == " ":
        text = " ".join(text.split())
    if not ('"' in text or "(" in text or "[" in text or "{" in text):
        return [cell.strip() for cell in text.split(delimiter)]
    cell = run_of(rf'[^{delimiter}"({{\[]++|{_UNBROKEN}|[^{delimiter}]')
    cells = re.findall(rf"({cell}?)[{delimiter}]", text + delimiter)
    return [re.sub(r'(?s)\A"(.*)"\Z', r"\1", cell.strip()).strip() for cell in cells]
