"""Headers, and what they say about the cells below them."""

import re
from collections import Counter
from dataclasses import replace
from itertools import zip_longest
from typing import Self

from oracle.errors import InputError, quoted
from oracle.formats.records import NAMES, NO_VALUE, ONE_FAMILY, SHAPES, whole_number
from oracle.formats.tokens import TextRow, nested
from oracle.links.notation import is_table_name

EXAMPLE = "p,q,kind,x,y,z"

_COLUMNS = {"p", "q", "crossings", *NAMES, *ONE_FAMILY, *SHAPES}
_SYNONYMS = {"p/q": "fraction", "crossing number": "crossings", "2-bridge link": "link"}
_SYNONYMS |= {f"{kind}{gap}families": f"{kind}_families" for kind in "ts" for gap in "- "}
_SLOPES = re.compile(r"slope|pair|famil|^boundary$")
_LETTER = re.compile("[a-rA-R]")  # Other than the t or s of a record.
_TRIPLE = re.compile(r"\W*+(?:[^][(){},]++,){2}[^][(){},]++[])}]")
_UNBROKEN = rf'"(?>(?:[^"]++|"")*)"|[({{\[]{nested(r"[^][(){}]")}[)}}\]]'


class Header:
    def __init__(self, line: int, delimiter: str, names: list[str]) -> None:
        self.line, self._delimiter, self._names = line, delimiter, names
        lacking = [name for name in ONE_FAMILY if name not in names]
        self._is_one_family, self.is_by_kind = not lacking, bool(lacking) and "kind" in names
        self.has_slopes = not lacking or any(map(_SLOPES.search, names))
        self.may_have_records = not lacking or "t_families" in names
        if len(lacking) == 1 and not self.has_slopes:
            raise InputError(f"the header has no column {lacking[0]}; it should be {EXAMPLE}")
        repeated = {name for name, count in Counter(names).items() if count > 1}
        if self.has_slopes and (ours := repeated & _COLUMNS - {"name"}):
            raise InputError(f"the header has two columns named {min(ours)}")
        # A column is known by its number if its name would hide another.
        hiding = {"", *repeated, *(() if lacking else SHAPES)}
        self._keys = [f"column {n}" if name in hiding else name for n, name in enumerate(names, 1)]

    @classmethod
    def of(cls, row: TextRow) -> Self | None:
        """The header that the row is, if it names two of our columns and holds no data."""
        if not _LETTER.search(row.text):
            return None
        text = row.text.lower().lstrip("# " if row.is_comment else "")
        for delimiter in "&|\t;, ":
            names = [" ".join(name.strip("{ }").split()) for name in _split(text, delimiter)]
            names = [_SYNONYMS.get(name, name) for name in names]
            known = [name for name in names if name in _COLUMNS or _SLOPES.search(name)]
            if row.is_comment:  # As numpy and gnuplot write it.
                is_header = known == names and ("kind" in names or "t_families" in names)
            else:  # A sentence about the columns is no header.
                is_header = delimiter != " " or known == names or "kind x y z" in " ".join(names)
            if is_header and len(known) > 1 and {"p", "crossings", *NAMES}.intersection(known):
                return None if re.search("^N|[LP]", row.shape) else cls(row.line, delimiter, names)
        return None

    def record(self, row: TextRow) -> dict[str, str] | None:
        """The cells that are not empty, by column, if the row is a record."""
        if not self.may_have_records:
            return None
        cells, keys = _split(row.text, self._delimiter), self._keys
        if self._delimiter == " " and cells[:1] and cells[0].isdigit():
            # pandas and R number the rows, in a column that has no header.
            kind = cells[keys.index("kind") + 1 :][:1] if self._is_one_family else None
            if kind in (["t"], ["s"]) or (kind is None and len(cells) > len(keys)):
                keys = ["index", *keys]
        record = {key: cell for key, cell in zip(keys, cells, strict=False) if cell}
        # In Markdown and LaTeX, a title may stand between the rows.
        is_title = len(record) <= (self._delimiter in "&|")
        if is_title or not (self._is_one_family or _TRIPLE.match(record.get("t_families", ""))):
            return None
        if any(cells[len(keys) :]):
            raise InputError(f"{quoted(row.text)} has more cells than the header")
        return record

    def arranged(self, row: TextRow, unread: set[str]) -> TextRow:
        """The row as it would be with no header. The columns that it loses go into `unread`."""
        texts, is_spaced = _split(row.text, self._delimiter), self._delimiter == " "
        # Where spaces part the cells, they also part a sign from its link, and the terms of 2 1 2.
        is_plain = len(texts) < 2 or (is_spaced and not {"p", "crossings"} & set(self._names))
        if is_plain or self._is_one_family:
            return row
        blank = [] if is_spaced else [n for n in self._names if n in NAMES or _SLOPES.search(n)]
        cells = [
            (name, text, replace(row, text=text).shape)
            for name, text in zip_longest(self._names, texts, fillvalue="")
            if text and not (name in blank and text.lower() in NO_VALUE)
        ]
        if re.match("[^P]*+P[^L]*+L.*P", "".join(shape for *_, shape in cells)):
            return row  # A second link has pairs here, which the grammar refuses.
        numbers = {
            name: whole_number(text.strip("{ }"))
            for name, text, _ in cells
            if name in ("p", "q", "crossings") and re.fullmatch(r"[-+{ ]*+\d[\d.,} ]*+", text)
        }
        has_p_and_q = numbers.keys() >= {"p", "q"}
        has_link = has_p_and_q or any("L" in shape for name, _, shape in cells if name in NAMES)
        label = [f"{numbers['p']}/{numbers['q']}"] if has_p_and_q else []
        rest: list[str] = []
        for name, text, shape in cells:
            if "P" in shape and "mirror" in name:
                raise InputError(f"the pairs in column {quoted(name)} need a row of their own")
            if has_link:
                is_name = "L" in shape and (name in NAMES or is_table_name(text))
            else:  # Any cell that might name the link is read.
                is_name = "L" in shape or name in ("p", "q", *NAMES)
            if not (name or rest) and shape == "N":  # The number of the row.
                label.insert(0, text)
            elif "P" in shape or not name or (_SLOPES.search(name) and shape != "N"):
                rest.append(text)
            elif name in numbers and (has_p_and_q or name == "crossings"):
                label += [f"{numbers[name]} crossings"] * (name == "crossings")
            elif is_name or not self.has_slopes:
                label.append(text)
            else:
                unread.add(name)
        return replace(row, text=(" " if is_spaced else " | ").join(label + rest))


def _split(text: str, delimiter: str) -> list[str]:
    """The cells. A delimiter in quotes or in brackets ends none."""
    if delimiter == " ":
        text = " ".join(text.split())
    if not ('"' in text or "(" in text or "[" in text or "{" in text):
        return [cell.strip() for cell in text.split(delimiter)]
    cells = re.findall(rf"((?>(?:{_UNBROKEN}|[^{delimiter}])*))[{delimiter}]", text + delimiter)
    return [re.sub(r'(?s)\A"(.*)"\Z', r"\1", cell.strip()).strip() for cell in cells]
