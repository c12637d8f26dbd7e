"""A row of text, as tokens. Plain text, LaTeX, Markdown and Mathematica give the same ones.

Every character but a little punctuation ends up in a token, which the grammar must account for.
"""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache, cached_property
from typing import NamedTuple

from oracle.errors import past_limit
from oracle.formats.patterns import ARGUMENT, nested, run_of, with_lines
from oracle.links.notation import is_name

# The kinds of token. Each is one letter, so that the kinds of a row make a string, its `shape`,
# and a rule of the grammar can be a regular expression.
PAIR = "P"
LINK = "L"
CROSSINGS = "C"  # As in "5 crossings".
NUMBER = "N"
KNOWN = "K"  # A known word, or the true range of t or s.
WORD = "W"  # Any other word, or a lone sign.
GAP = "G"  # Dots, or anything else that stands for rows that are left out.
OPENING = "O"  # A bracket that is no part of a pair or a name.
CLOSING = "X"
_BRACKETS = (OPENING, CLOSING)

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
    text: str
    line: int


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
_GAP = r"\.\.\.++(?!\w) | […⋮] | <<\s?\d++\s?>> | \\(?:[lcv]?dots|input|include)\b"
_CROSSINGS = r"(?:[0-9]{1,3}(?:,[0-9]{3})+|[0-9]++) \s++ crossings\b"
_MARK_OF_ROW = r"\A(?>(?:[\s\#]|\*\s|[0-9]++[.)]\s)+)(?![-+]\s)"
_ARROW = r"-> | \\(?:to|mapsto)\b"
_SPACED_TERMS = r"[-+]?[0-9]++ (?:\ ++[-+]?[0-9]++ (?![\w/^²]|\s++crossings))+"  # 2 1 2
_SUPERSCRIPT = r"(?: \ *+\^\ *+ (?:[-+](?!\w)|\{[-+\ ]++\}) | [⁻⁺] )"
_BRACKETED_TERMS = rf"(?<![\w}}]) \[ [-+0-9,;\ ]++ \] {_SUPERSCRIPT}?"  # [2,1,2], [4,3,4]^-


@cache  # It is compiled when it is first used, or every command would be slow to start.
def _token_pattern(openings: str) -> re.Pattern[str]:
    """Return the pattern of a token, in which the name of the group that matches is its kind."""
    return re.compile(
        rf"""(?P<{PAIR}> (?:\(|(?<![A-Za-z])[{openings}]) {REST_OF_PAIR} )
        | (?P<{GAP}> {_GAP} )
        | (?P<{CROSSINGS}> {_CROSSINGS} )
        | (?P<{KNOWN}> {_RANGE} )
        | (?P<empty_cell> {_EMPTY_CELL} )
        | {_MARK_OF_ROW} | {_ARROW}
        | (?P<{WORD}> {_SPACED_TERMS} | {_BRACKETED_TERMS} | {_WORD} )
        | (?P<{OPENING}> [({{\[] | <\| )
        | (?P<{CLOSING}> [)}}\]] | \|> )""",
        re.VERBOSE,
    )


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
        """The row's tokens. Between them are only spaces, arrows, its mark, and &|,;:=.<>".

        A dash or ∅ that is alone in its cell means "none", and is no token either.
        """
        found: list[Token] = []
        lone_dash: Token | None = None
        since_pair = 0
        for line, match in with_lines(_token_pattern(self.openings), self.text, self.line):
            kind = match.lastgroup
            if kind is None:
                continue
            text = match[0].strip()
            if kind == "empty_cell":
                if "-" in text:
                    lone_dash = Token(WORD, "-", line)
                continue
            if kind == WORD:
                kind = _kind_of(text)
            if kind == LINK and lone_dash:  # A cell before a link may hold its sign.
                found.append(lone_dash)
                since_pair += 1
            lone_dash = None
            found.append(Token(kind, text, line))
            since_pair = 0 if kind == PAIR else since_pair + 1
            if since_pair > MOST_WITHOUT_A_PAIR:
                past_limit(f"{MOST_WITHOUT_A_PAIR:,} words or brackets follow with no pair")
        return found

    @property
    def words(self) -> list[Token]:
        """The row's tokens, other than brackets."""
        return without_brackets(self.tokens)

    @cached_property
    def shape(self) -> str:
        """The kinds of the row's words, in order. The grammar is written over these."""
        return "".join(token.kind for token in self.words)

    @property
    def has_link(self) -> bool:
        return LINK in self.shape

    @property
    def has_pair(self) -> bool:
        return PAIR in self.shape

    @property
    def is_comment(self) -> bool:
        """Whether the row is a # comment or a Markdown heading. A spreadsheet's #REF! is not."""
        return "#" in self.text and bool(re.match(r"\s*+#(?![A-Z]+[/!?]|#*[,;\t])", self.text))

    def texts_of(self, kind: str) -> list[str]:
        return [token.text for token in self.tokens if token.kind == kind]


def without_brackets(tokens: list[Token]) -> list[Token]:
    return [token for token in tokens if token.kind not in _BRACKETS]


def _kind_of(word: str) -> str:
    is_numbers = re.fullmatch("[0-9 .]++", word)
    # Numbers are Conway's symbol only if that is a link: 3 8 is p and q, and [1] is a citation.
    must_be_a_link = is_numbers or word.startswith("[")
    if is_name(word, even_if_refused=not must_be_a_link):
        return LINK
    if is_numbers:
        return NUMBER
    return KNOWN if word.lower() in KNOWN_WORDS else WORD
