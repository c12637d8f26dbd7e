"""Cutting a file into stretches: LaTeX's tables, and what lies between them.

Captions are taken out of the text, and each table is given its own.
"""

import re
from bisect import bisect
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import chain, pairwise
from typing import NamedTuple

from oracle.formats.claims import on_line
from oracle.formats.markup import LIST, TABLE, blanked, without_layout, without_markup
from oracle.formats.patterns import ARGUMENT, with_lines
from oracle.formats.rows import Enclosure, Stretch
from oracle.formats.tokens import TextRow
from oracle.formats.unprinted import PassOver, never_ends, printed
from oracle.wording import shortened

_ENTITIES = {"&minus;": "-", "&ndash;": "–", "&mdash;": "—", "&nbsp;": " ", "&lt;": "<"}

_CAPTION = rf"\\caption(?:of\{{[a-z]++\}})?\*? \s*+ (?:\[[^][]*+\])? \s*+ (?P<caption>{ARGUMENT})"
_ENVIRONMENT = rf"""\\verb\|[^|\n]*+
    | \\(?P<side>begin|end)\s?\{{(?P<name>[A-Za-z]++\*?)\}}
    | {_CAPTION}"""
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
    name: str
    beginning: str
    r"""Its \begin, as it was written."""
    kind: str
    outer: "_Environment | None"
    start: int
    end: int = 0
    captions: dict[int, TextRow] = field(default_factory=dict)
    """Its own captions, by where each starts."""
    first_table: int | None = None
    """Where the first table within it starts."""


class _Part(NamedTuple):
    start: int
    end: int
    environment: _Environment | None
    """The outermost table there, or else the outermost list or alignment."""


def stretches(text: str, line: int, pass_over: PassOver) -> Iterator[Stretch]:
    """Yield the stretches of a text that starts on this line. The rest goes to `pass_over`."""
    has_environments = "\\begin{" in text
    is_latex = has_environments or "\\\\" in text
    text = printed(text, line, pass_over, is_latex=is_latex)
    if is_latex:
        text = text.replace("~", " ")
    else:
        for entity, character in _ENTITIES.items():
            text = text.replace(entity, character)
    # Even with no beginning of an environment, there may be the end of one that was cut off.
    environments = _environments(text, line, pass_over) if "\\" in text else []
    if not has_environments:
        if is_latex:
            text = _with_ligatures(text)
        yield Stretch(line, text, "text", is_latex)
        return
    for start, end, environment in _parts(environments, len(text)):
        yield _stretch(line, text[start:end], environment)
        line += text.count("\n", start, end)


def _stretch(line: int, text: str, environment: _Environment | None) -> Stretch:
    if environment and environment.kind == "verbatim":
        return Stretch(line, text, "verbatim", caption=_caption_of(environment))
    text = re.sub(_CAPTION, lambda caption: blanked(caption[0]), text, flags=re.VERBOSE)
    text = _with_ligatures(text)
    if environment and environment.kind == "table":
        return Stretch(line, text, "table", is_latex=True, caption=_caption_of(environment))
    within = Enclosure(environment.kind, environment.start) if environment else None
    return Stretch(line, text, "prose", is_latex=True, within=within)


def _with_ligatures(text: str) -> str:
    """Return the text with two or three hyphens as the one dash that LaTeX prints for them."""
    return text.replace("---", "—").replace("--", "–")


def _environments(text: str, line: int, pass_over: PassOver) -> list[_Environment]:
    """Return the environments in the order in which they begin. Refuse LaTeX that is cut short."""
    found: list[_Environment] = []
    unended: dict[str, list[_Environment]] = defaultdict(list)
    current = None
    for number, match in with_lines(re.compile(_ENVIRONMENT, re.VERBOSE), text, line):
        name = match["name"]
        if unended["verbatim"] and name != "verbatim":
            continue
        if match["caption"]:
            caption = _caption_row(number, match["caption"])
            pass_over(caption)
            if current:
                current.captions[match.start()] = caption
        elif match["side"] == "begin":
            current = _Environment(name, match[0], _kind_of(name), current, match.start())
            found.append(current)
            unended[name].append(current)
        elif match["side"] == "end" and unended[name]:
            ended = unended[name].pop()
            ended.end = match.end()
            current = ended.outer
            if current and current.first_table is None:
                current.first_table = ended.start if ended.kind in _TABLES else ended.first_table
        elif match["side"] == "end" and _kind_of(name) in _TABLES:
            # Other environments may end, if the tables were copied from a paper.
            cause = f"{shortened(match[0])} was never begun, so the start may be cut off"
            raise on_line(number, cause)
    if left_open := list(chain(*unended.values())):
        last = max(left_open, key=lambda each: each.start)
        raise never_ends(line + text.count("\n", 0, last.start), last.beginning)
    return found


def _caption_row(line: int, caption: str) -> TextRow:
    words = without_markup(without_layout(caption))
    return TextRow(line, _with_ligatures(words).replace("–", "-"))


def _kind_of(name: str) -> str:
    return next((kind for kind, names in _KINDS.items() if re.fullmatch(names, name)), "")


def _parts(environments: list[_Environment], length: int) -> Iterator[_Part]:
    """Cut a text of this length where its tables and lists begin and end, but within no table."""
    tables = _outermost(environments, _TABLES)
    lists = _outermost(environments, ("list", "alignment"))
    cuts = {0, length}
    for each in tables + lists:
        cuts |= {each.start, each.end}
    for start, end in pairwise(sorted(cuts)):
        table = _around(start, tables)
        if table is None:
            yield _Part(start, end, _around(start, lists))
        elif start == table.start:
            yield _Part(start, table.end, table)


def _outermost(environments: list[_Environment], kinds: tuple[str, ...]) -> list[_Environment]:
    found: list[_Environment] = []
    for each in environments:
        if each.kind in kinds and (not found or each.start >= found[-1].end):
            found.append(each)
    return found


def _around(place: int, environments: list[_Environment]) -> _Environment | None:
    """Return the environment that holds a place, of some that are in order and do not overlap."""
    begun = bisect(environments, place, key=lambda each: each.start)
    if begun and place < environments[begun - 1].end:
        return environments[begun - 1]
    return None


def _caption_of(table: _Environment) -> TextRow | None:
    """Return the caption in the table itself or in its float, whether it is above or below."""
    holder: _Environment | None = table
    while holder and not holder.captions:
        holder = holder.outer
    if not holder or holder.name == "document":
        return None
    above = [caption for start, caption in holder.captions.items() if start < table.start]
    below = [caption for start, caption in holder.captions.items() if start > table.start]
    # Where a float has several tables, its first caption shows on which side they all stand.
    if holder is not table and min(holder.captions) < (holder.first_table or 0):
        return above[-1] if above else None
    return below[0] if below else None
