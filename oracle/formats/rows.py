"""Cutting a stretch of text into its rows."""

import re
from collections.abc import Iterator
from functools import cache
from typing import Literal, NamedTuple

from oracle.formats.markup import ROW_END, SPANNING, without_layout, without_markup
from oracle.formats.patterns import run_of, with_lines
from oracle.formats.tokens import REST_OF_PAIR, TextRow

_PLAIN_PAIR = re.compile(r"\([-+^/ 0-9st{}]++,[-+^/ 0-9st{}]++\)")
_SQUARE_FAMILY = re.compile(r"\[[^][,]++,[-–+*/ 0-9(]*+t[-–+*/ 0-9)]*+\]")
# The name of a list, as in `slopes = {`, is a row of its own.
_LIST_NAME = r"""[^\W\d][^=:(){}\n]*+[:=]++(?=\ *+[<({\[][ |{\[("']*+(?:\n|\d++/\d))"""
# In a table, so is a line of words alone. It may be a rule of the author's own.
_LINE_OF_WORDS = r"(?:[^\W\d]++|[ \t]|\\(?=[a-zA-Z])){1,99} (?=\n\s*+[^&])"
# A spreadsheet puts quotes round a cell of several lines.
_QUOTED_CELL = r"""(?<![^,;\t\n]) "(?>(?:[^"]++|"")*)" (?![^,;\t\n])"""

_RULE = re.compile(r"\s*+```\w*+\s*+|(?:[\s|:+]*+[-–—=─-╿]){2}[-–—=─-╿\s|:+]*+")
_HEADING = r"\#++ | \\(?:sub)*(?:section|paragraph)"
_BULLET = r"(?: -(?!\s*+\\[dt]?frac) | [–+*•] | [0-9]++[.)] ) (?=\ )"  # -\frac is mathematics.
_FONTS = r"(?>(?:[\s{]++|\\text[a-z]++)*)"
_MARK = re.compile(rf"\s*+ (?P<heading>{_HEADING}) | {_FONTS} (?P<bullet>{_BULLET})", re.VERBOSE)


class Enclosure(NamedTuple):
    """A "list" or an "alignment" of LaTeX, and where in the text it begins."""

    kind: str
    start: int


class Stretch(NamedTuple):
    """A part of a file in which all the rows are read by the same rules."""

    line: int
    text: str
    kind: Literal["table", "verbatim", "prose", "text"]
    """An outermost table or verbatim of LaTeX, the prose between, or text with no environment."""
    is_latex: bool = False
    within: Enclosure | None = None
    """For prose, the outermost list or alignment that it is in."""
    caption: TextRow | None = None

    def rows(self) -> Iterator[TextRow]:
        # [3,3] is Conway's symbol, except in a table that writes its other pairs that way.
        openings = r"{\[" if _SQUARE_FAMILY.search(self.text) else "{"
        pattern = _row_pattern(self.kind)
        next_line = self.line
        for line, match in with_lines(pattern, without_layout(self.text), self.line):
            text = match["plain"] or match["other"]
            if not text or text.isspace():
                continue
            is_after_gap = line > next_line
            next_line = line + text.count("\n") + 1
            if match["plain"]:
                yield TextRow(line, text.replace("$", " "), openings, _PLAIN_PAIR.findall(text))
            elif not _RULE.fullmatch(text):
                yield TextRow(
                    line,
                    without_markup(text).replace("–", "-"),
                    openings,
                    mark=_mark_of(text),
                    is_spanning=SPANNING in text,
                    is_after_gap=is_after_gap,
                )


def _mark_of(text: str) -> str:
    mark = _MARK.match(text)
    if not mark:
        return ""
    return mark["heading"] or mark["bullet"]


@cache  # It is compiled when it is first used, or every command would be slow to start.
def _row_pattern(kind: str) -> re.Pattern[str]:
    r"""Return the pattern of a row, in the group `plain` if it has only pairs, or else `other`.

    A row ends at \\, and outside LaTeX's tables at the end of a line too, unless in a pair.
    """
    end = rf"{ROW_END} | \\item\b"
    if kind == "table":
        between_rows = rf"(?:{end}) (?:\s*\n)? | \s*\n"
        ordinary_text = r'[^\\({\["]++'
        after_pairs = r"\\\\|$"
        row_of_its_own = _LINE_OF_WORDS
    else:
        between_rows = end
        ordinary_text = r'[^\n\\({\["]++'
        after_pairs = r"\\\\|\n"
        row_of_its_own = _LIST_NAME
    parts = [ordinary_text]
    if kind == "text":
        parts.append(_QUOTED_CELL)
    parts += [
        r"[({\[]+ (?=[({\[]{5})",  # These are too deep to open a pair.
        rf"[({{\[] (?:{REST_OF_PAIR})?",
        rf'" | (?!{end})\\',
    ]
    pairs = run_of(rf"[ &$]*+ {_PLAIN_PAIR.pattern}")
    return re.compile(
        rf"""{between_rows}
        | (?P<plain> {pairs} [ &$]*+ (?={after_pairs}) )
        | (?P<other> {row_of_its_own} | {run_of("|".join(parts))} )""",
        re.VERBOSE,
    )
