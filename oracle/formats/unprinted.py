"""Taking out of a text its comments, and whatever LaTeX does not print.

What is taken out is passed over, and the lines that remain keep their numbers.
"""

import re
from collections.abc import Callable

from oracle.errors import InputError
from oracle.formats.claims import on_line
from oracle.formats.markup import blanked, without_markup
from oracle.formats.patterns import ARGUMENT, run_of, with_lines
from oracle.formats.tokens import TextRow
from oracle.wording import shortened

PassOver = Callable[[TextRow], None]

_IN_MATHEMATICA = run_of(r"[^(*]++|(?!\(\*|\*\))[(*]")
_IN_HTML = run_of(r"[^<-]++|(?!<!--|-->)[<-]")
_COMMENT = rf"\(\*(?!\*){_IN_MATHEMATICA}\*\)|<!--{_IN_HTML}?-->|%.*"
_LATEX_COMMENT = re.compile(rf"(?P<kept>\\[\\%(])|{_COMMENT}")
_OTHER_COMMENT = re.compile(rf'(?P<kept>%(?<=[\w,;"\t\\]%))|{_COMMENT}')  # 50% may be a cell.

_MACRO = r"\\[a-zA-Z]++"
_DEFINITION = rf"""def {_MACRO} [\#1-9]*+
    | (?:re)?newcommand\*? (?:\{{{_MACRO}\}}|{_MACRO}) (?:\[[^][]*+\])*"""
_UNPRINTED = rf"""(?P<kept> \\\\ | \\verb\|[^|\n]*+ )
    | \\begin\{{(?P<name>comment|filecontents\*?)\}} [\s\S]*? (?:\\end\{{(?P=name)\}}|(?P<cut>\Z))
    | (?<=\\end\{{document\}}) [\s\S]*? (?=\\begin\{{document\}}|\Z)
    | \\(?: [hv]?phantom | {_DEFINITION} ) \s*+ {ARGUMENT}"""
_CONDITIONAL = re.compile(r"\\\\|\\(if0|if(?!f\b|thenelse)[a-zA-Z]*+|else\b|fi\b)")


def printed(text: str, line: int, pass_over: PassOver, *, is_latex: bool) -> str:
    """Return the text without its comments, preamble, definitions, phantoms and false branches."""
    comments = _LATEX_COMMENT if is_latex else _OTHER_COMMENT
    text = _without(comments, text, line, pass_over)
    if "\\" not in text:
        return text
    start = text.find("\\begin{document}")
    if start > 0:
        text = _taken_out(text[:start], line, pass_over) + text[start:]
    text = _without(re.compile(_UNPRINTED, re.VERBOSE), text, line, pass_over)
    return _without_false_branches(text, line, pass_over)


def never_ends(line: int, beginning: str) -> InputError:
    return on_line(line, f"{shortened(beginning)} never ends, so the file is cut short")


def _without(pattern: re.Pattern[str], text: str, line: int, pass_over: PassOver) -> str:
    """Return the text without the pattern's matches, other than those of its group `kept`."""
    pieces = []
    done = 0
    for number, match in with_lines(pattern, text, line):
        if match["kept"]:
            continue
        if match.groupdict().get("cut") is not None:
            raise never_ends(number, f"\\begin{{{match['name']}}}")
        pieces.append(text[done : match.start()])
        pieces.append(_taken_out(match[0], number, pass_over))
        done = match.end()
    return "".join([*pieces, text[done:]])


def _without_false_branches(text: str, line: int, pass_over: PassOver) -> str:
    r"""Return the text without what lies between each \iffalse and its \else or \fi."""
    pieces = []
    done = 0
    depth = 0  # Of the conditionals in a false branch, counting its own.
    line_of_branch = line
    is_after_else = False
    for number, match in with_lines(_CONDITIONAL, text, line):
        word = match[1]
        if word is None:  # It is the end of a row.
            continue
        if depth == 0:
            if word in ("iffalse", "if0"):
                pieces.append(text[done : match.start()])
                done = match.start()
                depth = 1
                line_of_branch = number
            elif word == "fi" and is_after_else:
                pieces.append(text[done : match.start()])
                done = match.end()
                is_after_else = False
        elif depth == 1 and word in ("else", "fi"):
            pieces.append(_taken_out(text[done : match.end()], line_of_branch, pass_over))
            done = match.end()
            depth = 0
            is_after_else = word == "else"
        elif word == "fi":
            depth -= 1
        elif word != "else":
            depth += 1
    if depth:
        raise never_ends(line_of_branch, "\\iffalse")
    return "".join([*pieces, text[done:]])


def _taken_out(text: str, line: int, pass_over: PassOver) -> str:
    """Pass over each line of the text, and return the blank that takes its place."""
    is_phantom = "phantom" in text[: len(r"\hphantom")]
    if "," in text or not is_phantom:  # A phantom sign or digit is only a space.
        rows = text.removeprefix("(*").removesuffix("*)").split("\n")
        for number, row in enumerate(rows, line):
            pass_over(TextRow(number, without_markup(row)))
    return blanked(text)
