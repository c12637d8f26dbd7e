"""A row of text, as tokens. Plain text, LaTeX, Markdown and Mathematica give the same ones.

Every character but a little punctuation ends up in a token, which the grammar must account for.
"""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from oracle.errors import past_limit
from oracle.links.notation import is_name

KNOWN_WORDS = {
    *("link", "l", "p/q", "continued", "cont"),
    *("the", "of", "for", "and", "with", "table", "section", "part", "example", "results", "data"),
    *("links", "2-bridge", "two-bridge", "boundary", "slope", "slopes", "pairs", "families"),
    *("t-families", "s-families"),
}
"""The words that may stand beside a link or a pair, since they change no meaning."""

MOST_WITHOUT_A_PAIR = 10_000
"""A row in which so many words and brackets follow one another with no pair is refused."""


class Token(NamedTuple):
    kind: str
    """P a pair, L a link, C as in "5 crossings", N a number, K a known word or the true range of
    t or s, W any other word or a lone sign, G a gap such as dots, and O or X a bracket that opens
    or closes."""
    text: str
    line: int


def nested(flat: str) -> str:
    """A pattern for a run of `flat` and of brackets around it, to a depth of four."""
    pattern = flat
    for _ in range(4):
        pattern = rf"(?>(?:{flat}|[({{\[](?:{pattern})?[)}}\]])+)"
    return pattern


def run_of(unit: str) -> str:
    """A pattern for one or more of these. A plain + would take memory for each of millions."""
    return rf"(?>(?:(?>(?:{unit}){{1,1000}}))+)"


ARGUMENT = rf"\{{(?:{nested('[^{}]')})?\}}"

# A slope has only what slopes/reading.py can parse, and macros, which that will name.
_SLOPE = nested(r"[-–+*/^.\s0-9st·×⁻¹φ∞$]++|\\[a-zA-Z]++|\\[,;! ]")
REST_OF_PAIR = rf"{_SLOPE},{_SLOPE}[)}}\]]"  # After its opening bracket.

_AT_MOST = r"\s*+ (?: ≤ | ⩽ | <= | \\le(?:q|qslant)?\b ) \s*+"
_INFINITY = r"\s*+ \+? (?: ∞ | \\infty | (?i:inf|infty|infinity) | oo )"
_IN = r"\s*+ (?: ∈ | \\in\b | in\b ) \s*+"
_RANGE = rf"""(?: 1 \s*+ < \s*+ t \s*+ < {_INFINITY} | t \s*+ > \s*+ 1
                | t {_IN} \( \s*+ 1 \s*+ , {_INFINITY} \s*+ \)
                | -\ ?1 {_AT_MOST} s {_AT_MOST} \+?1 | \|s\| {_AT_MOST} 1
                | s {_IN} \[ \s*+ -\ ?1 \s*+ , \s*+ 1 \s*+ \] )
    (?! [-+*/^\w] | \.\d )"""
_NONE = r"(?: --? | [—∅] )"
# After a comma at the end of a line, a hyphen may be the sign of what the next line starts with.
_EMPTY_CELL = rf"""(?: (?<=[&|;:\t]) | (?<=,)(?!\s*+-++\s*+\Z) | \A(?=[^&|\t]*+[&|\t]) ) \s*+
    (?: {_NONE} | \{{ \s*+ {_NONE} \s*+ \}} | "{_NONE}" ) (?= \ *+[&|,;\t] | \s*+\Z )"""
_PART_OF_WORD = rf"""\\[cdt]?frac (?:\s*+{ARGUMENT}){{2}}
    | (?:(?<=\w)\s++)? [/^_] \s*+ (?:{ARGUMENT}|\([^()]*+\))?               # 3 / 8, 5^2_{{1}}
    | (?:(?<=\b[A-Za-z])|(?<=\bPD)) (?:\([^()]*+\)|\[{nested("[^][]")}\])   # b(8,3)
    | (?<=[0-9]) (?:\{{[0-9]\}}|\(0,0\)\(0,0\))                   # L6a1{{0}}, L6a1(0,0)(0,0)
    | \.(?=\w) | (?<=\w)[<>](?=[-\w\\])
    | (?!->|\\(?:to|mapsto)\b) [^\s&|,;:=.<>"→•(){{}}\[\]]"""
_WORD = rf"""(?: (?<![^&|{{]) \s*+ [-+] \ ++ (?=[0-9\\]) )?     # A sign that starts the cell.
    {run_of(_PART_OF_WORD)}"""
# The long patterns are compiled when they are first used, or every command would be slow to start.
_TOKEN = rf"""(?P<P> (?:\(|(?<![A-Za-z])[%s]) {REST_OF_PAIR} )
    | (?P<G> \.\.\.++(?!\w) | […⋮] | <<\s?\d++\s?>> | \\(?:[lcv]?dots|input|include)\b )
    | (?P<C> (?:[0-9]{{1,3}}(?:,[0-9]{{3}})+|[0-9]++) \s++ crossings\b )
    | (?P<K> {_RANGE} ) | (?P<none> {_EMPTY_CELL} )
    | \A(?>(?:[\s\#]|\*\s|[0-9]++[.)]\s)+)(?![-+]\s) | -> | \\(?:to|mapsto)\b     # No token.
    | (?P<W> [-+]?[0-9]++ (?:\ ++[-+]?[0-9]++ (?![\w/^²]|\s++crossings))+         # 2 1 2
           | (?<![\w}}]) \[ [-+0-9,;\ ]++ \] | {_WORD} )
    | (?P<O> [({{\[] | <\| ) | (?P<X> [)}}\]] | \|> )"""


@dataclass(eq=False)
class TextRow:
    """A line, or a row of a LaTeX table, without its markup."""

    line: int
    text: str
    openings: str = "{"
    """The brackets that may open a pair, besides a round one."""
    plain_pairs: Sequence[str] = ()
    """Its pairs, if it has nothing else. Nearly every row of a large table is such."""
    mark: str = ""
    r"""How it started: with a heading's ## or \section, or with what may be a list's bullet."""
    is_spanning: bool = False
    r"""Whether it had a \multicolumn."""
    is_after_gap: bool = False
    """Whether an empty line comes just before it."""

    @cached_property
    def tokens(self) -> list[Token]:
        """Between them are only spaces, arrows, a heading's or list's mark, and &|,;:=.<>".

        A dash or ∅ that is alone in its cell means "none", and is no token either.
        """
        found: list[Token] = []
        dashes: list[Token] = []
        pattern, last_pair = re.compile(_TOKEN % self.openings, re.VERBOSE), 0
        for line, match in with_lines(pattern, self.text, self.line):
            if not (kind := match.lastgroup):
                continue
            text = match[0].strip()
            if kind == "none":
                dashes += [Token("W", "-", line)] * ("-" in text)
                continue
            kind = _kind_of(text) if kind == "W" else kind
            if kind == "L":  # A cell before a link may hold its sign.
                found += dashes[-1:]
            found.append(Token(kind, text, line))
            dashes.clear()
            if kind == "P":
                last_pair = len(found)
            elif len(found) - last_pair > MOST_WITHOUT_A_PAIR:
                past_limit(f"{MOST_WITHOUT_A_PAIR:,} words or brackets follow with no pair")
        return found

    @cached_property
    def shape(self) -> str:
        """The kinds of its tokens, other than brackets. The grammar is written over these."""
        return "".join(token.kind for token in content(self.tokens))

    @property
    def is_comment(self) -> bool:
        """A Markdown heading is written in the same way. A spreadsheet's #REF! is neither."""
        return "#" in self.text and bool(re.match(r"\s*+#(?![A-Z]+[/!?]|#*[,;\t])", self.text))

    def texts_of(self, kind: str) -> list[str]:
        return [token.text for token in self.tokens if token.kind == kind]


def content(tokens: list[Token]) -> list[Token]:
    return [token for token in tokens if token.kind not in "OX"]


def with_lines(
    pattern: re.Pattern[str], text: str, line: int
) -> Iterator[tuple[int, re.Match[str]]]:
    """Each match in a text that starts on this line, with the line on which it starts."""
    counted = 0
    for match in pattern.finditer(text):
        line, counted = line + text.count("\n", counted, match.start()), match.start()
        yield line, match


def _kind_of(word: str) -> str:
    is_numbers = re.fullmatch("[0-9 .]++", word)
    # Numbers are Conway's symbol only if that is a link: 3 8 is p and q, and [1] is a citation.
    if is_name(word, even_if_refused=not (is_numbers or word.startswith("["))):
        return "L"
    return "N" if is_numbers else "K" if word.lower() in KNOWN_WORDS else "W"
