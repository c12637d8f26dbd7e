r"""Plain text, LaTeX, Markdown and Mathematica, as the same rows of the same tokens.

Only what is named here is dropped, and a sign is never named. Every other character ends up in a
token, which the grammar must account for. No macro is expanded.
"""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import chain, pairwise
from typing import NamedTuple

from oracle.errors import shortened
from oracle.formats.claims import on_line
from oracle.links.notation import is_name

KNOWN_WORDS = {
    *("link", "l", "p/q", "continued", "cont"),
    *("the", "of", "for", "and", "with", "table", "section", "part", "example", "results", "data"),
    *("links", "2-bridge", "two-bridge", "boundary", "slope", "slopes", "pairs", "families"),
    *("t-families", "s-families"),
}
"""The words that may stand beside a link or a pair, since they change no meaning."""


class Token(NamedTuple):
    kind: str
    """P a pair, L a link, C as in "5 crossings", N a number, K a known word, W any other word or
    a lone sign, G a gap such as dots, and O or X a bracket that opens or closes."""
    text: str
    line: int


def nested(flat: str) -> str:
    """A pattern for a run of `flat` and of brackets around it, to a depth of four."""
    pattern = flat
    for _ in range(4):
        pattern = rf"(?>(?:{flat}|[({{\[](?:{pattern})?[)}}\]])+)"
    return pattern


# A slope has only what slopes/reading.py can parse, and macros, which that will name.
_SLOPE = nested(r"[-+*/^.\s0-9st·×⁻¹φ∞$]++|\\[a-zA-Z]++|\\[,;! ]")
_PAIR = rf"{_SLOPE},{_SLOPE}[)}}\]]"  # After its opening bracket.
_PLAIN_PAIR = re.compile(r"\([-+^/ 0-9st{}]++,[-+^/ 0-9st{}]++\)")
_SQUARE_FAMILY = re.compile(r"\[[^][,]++,[-+*/ 0-9(]*+t[-+*/ 0-9)]*+\]")
_ARGUMENT = rf"\{{(?:{nested('[^{}]')})?\}}"

_COMMENT = r"\(\*(?!\*)(?:(?!\(\*)[\s\S])*?\*\)|<!--(?:(?!<!--)[\s\S])*?-->|%.*"
_LATEX_COMMENT = re.compile(rf"\\(?P<kept>[\\%(])|{_COMMENT}")
_OTHER_COMMENT = re.compile(rf'%(?<=(?P<kept>[\w,;"\t\\])%)|{_COMMENT}')  # 50% may be a cell.
_TABLE = r"(?:array|tabu|verbatim|\w*(?i:tabular|longtab|tblr)\w*)\*?"
_ENVIRONMENT = re.compile(r"\\verb\|[^|\n]*+|\\(begin|end)\s?\{([A-Za-z]++\*?)\}")

_ROW_END = r"\\(?:\\\*?(?:\[[-.0-9]++[a-z]{2}\])?|(?:cr|tabularnewline)\b)"
_LIST_NAME = r"""[^\W\d][^=:(){}\n]*+[:=]++(?=\ *+[<({\[][ |{\[("']*+(?:\n|\d++/\d))"""
# The name of a list, as in `slopes = {`, is a row of its own. A pair may run over a line's end.
_ROW = rf"""{_ROW_END} | (?P<plain> (?:[ &$]*+{_PLAIN_PAIR.pattern})+ [ &$]*+ (?=\n|\\\\) )
    | (?P<other> {_LIST_NAME} | (?:[^\n\\({{\[]++|[({{\[](?:{_PAIR})?|(?!{_ROW_END})\\)+ )"""

_RULE = re.compile(r"\s*+```\w*+\s*+|(?:[\s|:+]*+[-=─-╿]){2}[-=─-╿\s|:+]*+")
_BULLET = re.compile(r"\s*+[-+] (?!\s*+\\[dt]?frac|.*&)")  # In LaTeX it would be a sign.
_SPELLINGS = {r"{\cal L}": "L", r"\mathcal{L}": "L", r"\{": "{", r"\}": "}", r"\_": "_"}
_MARK = re.compile(r"[\\$`<~*_']")
# The long patterns are compiled when they are first used, or every command would be slow to start.
_MARKUP = rf"""\\(?: begin\s?\{{(?:tabular[*xy]|xltabular)\}} {_ARGUMENT} (?:\[\w\])? {_ARGUMENT}
             | begin\s?\{{{_TABLE}\}} (?:\[\w\])? \s* (?:{_ARGUMENT})?
             | (?:begin|end)\s?\{{[A-Za-z]++\*?\}} (?:\[[a-zA-Z!]++\])?
             | multicolumn \{{(?P<span>[0-9]{{1,2}})\}} {_ARGUMENT}
             | (?:multirow|rule) (?:\[[^][]*+\])? {_ARGUMENT} (?:\*|{_ARGUMENT})
             | (?: cline | cmidrule(?:\([lr]++\))? | (?:row|cell|text)?color(?:\[\w++\])?
                 | h?phantom | [hv]space\*? | label ) {_ARGUMENT}
             | (?: hline | (?:top|mid|bottom)rule | addlinespace | end(?:first|last)?(?:head|foot)
                 | left | right | [bB]igg?[lr]? | q?quad | displaystyle | ensuremath | allowbreak
                 | mbox | text | emph | (?:text|math)?(?:bf|it|rm|sf|tt|cal) | small | noindent
                 | (?:footnote|script)size | newline | item | (?:sub)*section\*? ) (?![a-zA-Z])
             | [,;:!\ ()\[\]] )
        | [$`] | <br\ ?/?> | (?<=[^\s~])~(?!~)"""
_EMPHASIS = re.compile(  # Both ends must match, so the star of 3/8* stays, and so does that of 2*t.
    r"""(?<![\w)}\]*']) (\*{1,3}+|_{1,3}+|') (?!\s)
        ((?:[^*_'] | (?<=[\w)}*])[*_] | \*\ )+?) (?<!\s) \1 (?![\w({*-])""",
    re.VERBOSE,
)

_WORD = rf"""(?: (?<![^&|{{]) \s*+ [-+] \ ++ (?=[0-9\\]) )?     # A sign that starts the cell.
    (?: \\[cdt]?frac (?:\s*+{_ARGUMENT}){{2}}
      | (?:(?<=\w)\s++)? [/^_] \s*+ (?:{_ARGUMENT}|\([^()]*+\))?              # 3 / 8, 5^2_{{1}}
      | (?:(?<=\b[A-Za-z])|(?<=\bPD)) (?:\([^()]*+\)|\[{nested("[^][]")}\])   # b(8,3)
      | (?<=[0-9]) (?:\{{[0-9]\}}|\(0,0\)\(0,0\))                   # L6a1{{0}}, L6a1(0,0)(0,0)
      | \.(?=\w) | (?<=\w)[<>](?=[-\w\\])
      | (?!->|\\(?:to|mapsto)\b) [^\s&|,;:=.<>"→•(){{}}\[\]] )+"""
_TOKEN = rf"""(?P<P> (?:\(|(?<![A-Za-z])[%s]) {_PAIR} )
    | (?P<G> \.\.\.++(?!\w) | […⋮] | <<\s?\d++\s?>> | \\(?:[lcv]?dots|input|include|iffalse)\b )
    | (?P<C> (?:[0-9]{{1,3}}(?:,[0-9]{{3}})+|[0-9]++) \s++ crossings\b )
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

    @cached_property
    def tokens(self) -> list[Token]:
        """Between them are only spaces, arrows, a heading's or list's mark, and &|,;:=.<>"."""
        found, pattern = [], re.compile(_TOKEN % self.openings, re.VERBOSE)
        for line, match in _with_lines(pattern, self.text, self.line):
            if kind := match.lastgroup:
                text = match[0].strip()
                found.append(Token(_kind_of(text) if kind == "W" else kind, text, line))
        return found

    @cached_property
    def shape(self) -> str:
        """The kinds of its tokens, other than brackets. The grammar is written over these."""
        return "".join(token.kind for token in content(self.tokens))

    @property
    def is_comment(self) -> bool:
        """A Markdown heading is written in the same way. A spreadsheet's #REF! is neither."""
        return "#" in self.text and bool(re.match(r"\s*+#(?![A-Z]+[/!?]|#*[,;\t])", self.text))


class Stretch(NamedTuple):
    """An outermost table of LaTeX, the prose between two, or text that is not LaTeX."""

    line: int
    text: str
    kind: str

    def rows(self) -> Iterator[TextRow]:
        # [3,3] is Conway's symbol, except in a table that writes its other pairs that way.
        openings = r"{\[" if _SQUARE_FAMILY.search(self.text) else "{"
        for line, match in _with_lines(re.compile(_ROW, re.VERBOSE), self.text, self.line):
            if text := match["plain"]:
                yield TextRow(line, text.replace("$", " "), openings, _PLAIN_PAIR.findall(text))
            elif (text := match["other"]) and not _RULE.fullmatch(text):
                if self.kind == "text" and (bullet := _BULLET.match(text)):
                    text = "• " + text[bullet.end() :]
                yield TextRow(line, _plain(text) if _MARK.search(text) else text, openings)


def content(tokens: list[Token]) -> list[Token]:
    return [token for token in tokens if token.kind not in "OX"]


def stretches(text: str, line: int, comments: set[TextRow]) -> Iterator[Stretch]:
    """The text that starts on this line, with its comments moved to `comments`."""
    between = "prose" if "\\begin{" in text else "text"
    is_latex = between == "prose" or "\\\\" in text
    comment = _LATEX_COMMENT if is_latex else _OTHER_COMMENT
    if found := [each for each in _with_lines(comment, text, line) if not each[1]["kept"]]:
        for first, match in found:
            lines = match[0].strip("(*)").split("\n")
            comments.update(TextRow(*each) for each in enumerate(lines, first))
        text = comment.sub(lambda m: m[0] if m["kept"] else " " + "\n" * m[0].count("\n"), text)
    text = text.replace("~", " ") if is_latex else text
    for position, (start, end) in enumerate(pairwise([0, *_cuts(text, line), len(text)])):
        yield Stretch(line, text[start:end], "table" if position % 2 else between)
        line += text.count("\n", start, end)


def _cuts(text: str, line: int) -> Iterator[int]:
    """Where each outermost table begins and ends. LaTeX that is cut short is refused."""
    begun: dict[str, list[re.Match[str]]] = defaultdict(list)
    depth = 0
    # A macro in the preamble may begin an environment that it does not end.
    for found in _ENVIRONMENT.finditer(text, max(0, text.find("\\begin{document}"))):
        if not (name := found[2]) or (begun["verbatim"] and name != "verbatim"):
            continue
        is_table = bool(re.fullmatch(_TABLE, name))
        if found[1] == "begin":
            begun[name].append(found)
            if is_table and (depth := depth + 1) == 1:
                yield found.start()
        elif begun[name]:
            begun[name].pop()
            if is_table and (depth := depth - 1) == 0:
                yield found.end()
        elif is_table:  # Other environments may end, if the tables were copied from a paper.
            cause = f"{shortened(found[0])} was never begun, so the start may be cut off"
            raise on_line(line + text.count("\n", 0, found.start()), cause)
    if last := max(chain(*begun.values()), key=re.Match.start, default=None):
        cause = f"{shortened(last[0])} never ends, so the file is cut short"
        raise on_line(line + text.count("\n", 0, last.start()), cause)


def _with_lines(
    pattern: re.Pattern[str], text: str, line: int
) -> Iterator[tuple[int, re.Match[str]]]:
    counted = 0
    for match in pattern.finditer(text):
        line, counted = line + text.count("\n", counted, match.start()), match.start()
        yield line, match


def _plain(text: str) -> str:
    for spelling, plain in _SPELLINGS.items():
        text = text.replace(spelling, plain)
    # A cell that spans columns keeps their places.
    spaced = re.sub(_MARKUP, lambda m: " " + "&" * (int(m["span"] or 1) - 1), text, flags=re.X)
    return _EMPHASIS.sub(r" \2 ", spaced)


def _kind_of(word: str) -> str:
    is_numbers = re.fullmatch("[0-9 .]++", word)
    # Numbers are Conway's symbol only if that is a link: 3 8 is p and q, and [1] is a citation.
    if is_name(word, even_if_refused=not (is_numbers or word.startswith("["))):
        return "L"
    return "N" if is_numbers else "K" if word.lower() in KNOWN_WORDS else "W"
