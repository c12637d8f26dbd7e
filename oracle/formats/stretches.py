"""Cutting a file into stretches: LaTeX's tables, and what lies between them.

Comments, captions and whatever LaTeX does not print are taken out first.
"""

import re
from bisect import bisect
from collections import defaultdict
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from itertools import chain, pairwise

from oracle.errors import InputError
from oracle.formats.claims import on_line
from oracle.formats.markup import LIST, TABLE, blanked, without_layout, without_markup
from oracle.formats.rows import Stretch
from oracle.formats.tokens import ARGUMENT, TextRow, run_of, with_lines
from oracle.wording import shortened

PassOver = Callable[[TextRow], None]

_IN_MATHEMATICA = run_of(r"[^(*]++|(?!\(\*|\*\))[(*]")
_IN_HTML = run_of(r"[^<-]++|(?!<!--|-->)[<-]")
_COMMENT = rf"\(\*(?!\*){_IN_MATHEMATICA}\*\)|<!--{_IN_HTML}?-->|%.*"
_LATEX_COMMENT = re.compile(rf"(?P<kept>\\[\\%(])|{_COMMENT}")
_OTHER_COMMENT = re.compile(rf'(?P<kept>%(?<=[\w,;"\t\\]%))|{_COMMENT}')  # 50% may be a cell.
_ENTITIES = {"&minus;": "-", "&ndash;": "–", "&mdash;": "—", "&nbsp;": " ", "&lt;": "<"}

_MACRO = r"\\[a-zA-Z]++"
_DEFINITION = rf"""def {_MACRO} [\#1-9]*+
    | (?:re)?newcommand\*? (?:\{{{_MACRO}\}}|{_MACRO}) (?:\[[^][]*+\])*"""
_UNPRINTED = rf"""(?P<kept> \\\\ | \\verb\|[^|\n]*+ )
    | \\begin\{{(?P<name>comment|filecontents\*?)\}} [\s\S]*? (?:\\end\{{(?P=name)\}}|(?P<cut>\Z))
    | (?<=\\end\{{document\}}) [\s\S]*? (?=\\begin\{{document\}}|\Z)
    | \\(?: [hv]?phantom | {_DEFINITION} ) \s*+ {ARGUMENT}"""
_CONDITIONAL = re.compile(r"\\\\|\\(if0|if(?!f\b|thenelse)[a-zA-Z]*+|else\b|fi\b)")
_CAPTION = rf"\\caption(?:of\{{[a-z]++\}})?\*? \s*+ (?:\[[^][]*+\])? \s*+ (?P<caption>{ARGUMENT})"
_ENVIRONMENT = rf"\\verb\|[^|\n]*+ | \\(begin|end)\s?\{{([A-Za-z]++\*?)\}} | {_CAPTION}"
_KINDS = {
    "table": TABLE,
    "verbatim": r"verbatim\*?",
    "list": LIST,
    "alignment": r"(?:\w*align\w*|\w*eqnarray|gather\w*|multline|split|\w*cases|\w*matrix"
    r"|tabbing|center|flushleft)\*?",
}
_TABLES = ("table", "verbatim")
"""The kinds of environment that are read as tables."""


@dataclass(eq=False)
class _Environment:
    begin: re.Match[str]
    kind: str
    outer: "_Environment | None"
    end: int = 0
    captions: dict[int, TextRow] = field(default_factory=dict)
    """Its own captions, by where each starts."""
    first_table: int | None = None

    @property
    def start(self) -> int:
        return self.begin.start()


def stretches(text: str, line: int, pass_over: PassOver) -> Iterator[Stretch]:
    """The text that starts on this line. What is taken out of it goes to `pass_over`."""
    has_environments = "\\begin{" in text
    is_latex = has_environments or "\\\\" in text
    text = _without(_LATEX_COMMENT if is_latex else _OTHER_COMMENT, text, line, pass_over)
    if "\\" in text:
        text = _printed(text, line, pass_over)
    if is_latex:
        text = text.replace("~", " ")
    else:
        for entity, character in _ENTITIES.items():
            text = text.replace(entity, character)
    # Even with no beginning of an environment, there may be the end of one that was cut off.
    environments = _environments(text, line, pass_over) if "\\" in text else []
    if not has_environments:
        yield Stretch(line, _with_ligatures(text) if is_latex else text, "text", is_latex)
        return
    for start, end, environment in _parts(environments, len(text)):
        yield _stretch(line, text[start:end], environment)
        line += text.count("\n", start, end)


def _stretch(line: int, text: str, environment: _Environment | None) -> Stretch:
    if environment and environment.kind == "verbatim":
        return Stretch(line, text, "verbatim", caption=_caption_of(environment))
    text = re.sub(_CAPTION, lambda caption: blanked(caption[0]), text, flags=re.VERBOSE)
    prose = Stretch(line, _with_ligatures(text), "prose", is_latex=True)
    if not environment:
        return prose
    if environment.kind == "table":
        return prose._replace(kind="table", caption=_caption_of(environment))
    return prose._replace(within=(environment.kind, environment.start))


def _with_ligatures(text: str) -> str:
    """LaTeX prints two or three hyphens as one dash."""
    return text.replace("---", "—").replace("--", "–")


def _without(pattern: re.Pattern[str], text: str, line: int, pass_over: PassOver) -> str:
    """The text without the pattern's matches, other than those of its group `kept`."""
    pieces, end = [], 0
    for first, match in with_lines(pattern, text, line):
        if match["kept"]:
            continue
        if match.groupdict().get("cut") is not None:
            raise _never_ends(first, match[0].partition("}")[0] + "}")
        pieces += [text[end : match.start()], _taken_out(match[0], first, pass_over)]
        end = match.end()
    return "".join([*pieces, text[end:]])


def _taken_out(text: str, line: int, pass_over: PassOver) -> str:
    if "," in text or "phantom" not in text[:9]:  # A phantom sign or digit is only a space.
        rows = text.removeprefix("(*").removesuffix("*)").split("\n")
        for number, row in enumerate(rows, line):
            pass_over(TextRow(number, without_markup(row)))
    return blanked(text)


def _printed(text: str, line: int, pass_over: PassOver) -> str:
    """The text without its preamble, its definitions, its phantoms and its false conditions."""
    if (start := text.find("\\begin{document}")) > 0:
        text = _taken_out(text[:start], line, pass_over) + text[start:]
    text = _without(re.compile(_UNPRINTED, re.VERBOSE), text, line, pass_over)
    pieces: list[str] = []
    start = depth = 0
    first_line, is_after_else = line, False
    for number, match in with_lines(_CONDITIONAL, text, line):
        if not depth and match[1] in ("iffalse", "if0"):
            pieces.append(text[start : match.start()])
            start, depth, first_line = match.start(), 1, number
        elif not depth and match[1] == "fi" and is_after_else:
            pieces.append(text[start : match.start()])
            start, is_after_else = match.end(), False
        elif depth == 1 and match[1] in ("else", "fi"):
            pieces.append(_taken_out(text[start : match.end()], first_line, pass_over))
            start, depth, is_after_else = match.end(), 0, match[1] == "else"
        elif depth and match[1] not in (None, "else"):
            depth += -1 if match[1] == "fi" else 1
    if depth:
        raise _never_ends(first_line, "\\iffalse")
    return "".join([*pieces, text[start:]])


def _environments(text: str, line: int, pass_over: PassOver) -> list[_Environment]:
    """Each environment, in the order in which they begin. LaTeX that is cut short is refused."""
    found: list[_Environment] = []
    begun: dict[str, list[_Environment]] = defaultdict(list)
    inner = None
    for number, match in with_lines(re.compile(_ENVIRONMENT, re.VERBOSE), text, line):
        name = match[2]
        if begun["verbatim"] and name != "verbatim":
            continue
        if match["caption"]:
            words = without_markup(without_layout(match["caption"]))
            pass_over(caption := TextRow(number, _with_ligatures(words).replace("–", "-")))
            if inner:
                inner.captions[match.start()] = caption
        elif match[1] == "begin":
            inner = _Environment(match, _kind_of(name), inner)
            found.append(inner)
            begun[name].append(inner)
        elif name and begun[name]:
            ended = begun[name].pop()
            ended.end, inner = match.end(), ended.outer
            if inner and inner.first_table is None:
                is_table = ended.kind in _TABLES
                inner.first_table = ended.start if is_table else ended.first_table
        elif name and _kind_of(name) in _TABLES:
            # Other environments may end, if the tables were copied from a paper.
            cause = f"{shortened(match[0])} was never begun, so the start may be cut off"
            raise on_line(number, cause)
    if last := max(chain(*begun.values()), key=lambda each: each.start, default=None):
        raise _never_ends(line + text.count("\n", 0, last.start), last.begin[0])
    return found


def _kind_of(name: str) -> str:
    return next((kind for kind, names in _KINDS.items() if re.fullmatch(names, name)), "")


def _never_ends(line: int, start: str) -> InputError:
    return on_line(line, f"{shortened(start)} never ends, so the file is cut short")


def _parts(
    environments: list[_Environment], length: int
) -> Iterator[tuple[int, int, _Environment | None]]:
    """Each start and end, with the outermost table there, or else the outermost list."""
    tables = _outermost(environments, _TABLES)
    lists = _outermost(environments, ("list", "alignment"))
    cuts = {0, length, *(place for each in tables + lists for place in (each.start, each.end))}
    for start, end in pairwise(sorted(cuts)):
        if not (table := _at(tables, start)):
            yield start, end, _at(lists, start)
        elif start == table.start:
            yield start, table.end, table


def _outermost(environments: list[_Environment], kinds: tuple[str, ...]) -> list[_Environment]:
    found: list[_Environment] = []
    for each in environments:
        if each.kind in kinds and (not found or each.start >= found[-1].end):
            found.append(each)
    return found


def _at(environments: list[_Environment], place: int) -> _Environment | None:
    before = bisect(environments, place, key=lambda each: each.start)
    return environments[before - 1] if before and place < environments[before - 1].end else None


def _caption_of(table: _Environment) -> TextRow | None:
    """The caption in the table itself or in its float, whether it stands above or below."""
    holder: _Environment | None = table
    while holder and not holder.captions:
        holder = holder.outer
    if not holder or holder.begin[2] == "document":
        return None
    above = [caption for start, caption in holder.captions.items() if start < table.start]
    below = [caption for start, caption in holder.captions.items() if start > table.start]
    # Where a float has several tables, its first caption shows on which side they all stand.
    stand_above = min(holder.captions) < (holder.first_table or 0) and holder is not table
    return next(iter(above[::-1] if stand_above else below), None)
