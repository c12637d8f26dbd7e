"""Cutting a stretch of text into its rows."""

import re
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from oracle.formats.markup import ROW_END, SPANNING, without_layout, without_markup
from oracle.formats.tokens import REST_OF_PAIR, TextRow, run_of, with_lines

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
_MARK = re.compile(rf"\s*+ ({_HEADING}) | (?>(?:[\s{{]++|\\text[a-z]++)*) ({_BULLET})", re.VERBOSE)


class Stretch(NamedTuple):
    """A part of a file in which all the rows are read by the same rules."""

    line: int
    text: str
    kind: str
    """An outermost "table" or "verbatim" of LaTeX, its "prose" between them, or "text" that has
    no environment."""
    is_latex: bool = False
    within: tuple[str, int] | None = None
    """For prose in a "list" or an "alignment": which of the two, and where that begins."""
    caption: TextRow | None = None

    def rows(self) -> Iterator[TextRow]:
        # [3,3] is Conway's symbol, except in a table that writes its other pairs that way.
        openings = r"{\[" if _SQUARE_FAMILY.search(self.text) else "{"
        next_line = self.line
        for line, match in with_lines(_row(self.kind), without_layout(self.text), self.line):
            if not (text := match["plain"] or match["other"]) or text.isspace():
                continue
            is_after_gap, next_line = line > next_line, line + text.count("\n") + 1
            if match["plain"]:
                yield TextRow(line, text.replace("$", " "), openings, _PLAIN_PAIR.findall(text))
            elif not _RULE.fullmatch(text):
                mark = _MARK.match(text)
                yield TextRow(
                    line,
                    without_markup(text).replace("–", "-"),
                    openings,
                    mark=mark[1] or mark[2] if mark else "",
                    is_spanning=SPANNING in text,
                    is_after_gap=is_after_gap,
                )


@cache  # It is compiled when it is first used, or every command would be slow to start.
def _row(kind: str) -> re.Pattern[str]:
    r"""A row ends at \\, and outside LaTeX's tables at the end of a line too, unless in a pair."""
    end = rf"{ROW_END} | \\item\b"
    if kind == "table":
        between, line_end = rf"(?:{end}) (?:\s*\n)? | \s*\n", ""
    else:
        between, line_end = end, r"\n"
    pairs = run_of(rf"[ &$]*+ {_PLAIN_PAIR.pattern}")
    parts = [
        rf'[^{line_end}\\({{\["]++',
        *([_QUOTED_CELL] if kind == "text" else []),
        r"[({\[]+ (?=[({\[]{5})",  # These are too deep to open a pair.
        rf"[({{\[] (?:{REST_OF_PAIR})?",
        rf'" | (?!{end})\\',
    ]
    alone = _LINE_OF_WORDS if kind == "table" else _LIST_NAME
    return re.compile(
        rf"""{between} | (?P<plain> {pairs} [ &$]*+ (?=\\\\|{line_end or "$"}) )
        | (?P<other> {alone} | {run_of("|".join(parts))} )""",
        re.VERBOSE,
    )
