"""Labels: the words before a row's pairs, which say what link the pairs belong to."""

import re
from typing import NoReturn

from oracle.errors import InputError
from oracle.formats.columns import EXAMPLE
from oracle.formats.tokens import (
    CROSSINGS,
    GAP,
    KNOWN,
    LINK,
    NUMBER,
    TextRow,
    Token,
    without_brackets,
)
from oracle.formats.values import link_in, refuse_date
from oracle.links.names import Reading
from oracle.links.notation import require_same_link
from oracle.wording import quoted

# As Conway's symbol, an odd and then an even number would be a knot, so they are p and q.
P_AND_Q = re.compile(r"([0-9]*[13579]) ++(?!0)([0-9]*[02468])\b")

_LABEL = re.compile(
    f"[{KNOWN}{NUMBER}{CROSSINGS}]*{LINK}[{KNOWN}{LINK}{CROSSINGS}]*|[{KNOWN}{CROSSINGS}]*"
)
_LINK_FIRST = re.compile(f"{NUMBER}?{CROSSINGS}?{LINK}")


def starts_with_link(row: TextRow) -> bool:
    """Say whether a link starts the row, after any "link", row number and crossing number."""
    shape = row.shape
    if shape.startswith(KNOWN) and row.words[0].text.lower() in ("link", "l"):
        shape = shape[1:]
    return bool(_LINK_FIRST.match(shape))


def as_label(tokens: list[Token]) -> list[Token]:
    """Return the tokens without their brackets. If they are just p and q, return the link p/q."""
    label = without_brackets(tokens)
    p_and_q = P_AND_Q.fullmatch(" ".join(token.text for token in label))
    is_broken_pair = any(token.text in (")", "]") for token in tokens)  # Such as (1 2).
    if p_and_q and not is_broken_pair:
        return [Token(LINK, "/".join(p_and_q.groups()), label[0].line)]
    return label


def link_of(label: list[Token]) -> Reading | None:
    """Return the link that a label names, if any. A fraction decides, and the rest must agree."""
    understood = _LABEL.match("".join(token.kind for token in label))
    assert understood  # The pattern also matches nothing.
    if rest := label[understood.end() :]:
        _refuse(rest)
    names = [token.text for token in label if token.kind == LINK]
    if not names:
        return None
    fractions = [name for name in names if "/" in name or "frac" in name]
    others = [name for name in names if name not in fractions]
    deciding, *agreeing = fractions + others
    reading = link_in(deciding)
    for name in agreeing:
        require_same_link(name, reading.link)
    return reading


def ambiguous_dash(link: str) -> InputError:
    return InputError(
        f"the dash before {quoted(link)} may be a sign or a bullet; delete it, or write a sign "
        "with no space after it"
    )


def _refuse(rest: list[Token]) -> NoReturn:
    """Refuse a label, given its tokens from the first that cannot be understood."""
    word = rest[0].text
    refuse_date(word)
    links = [token.text for token in rest if token.kind == LINK]
    if links and word in ("-", "—"):
        raise ambiguous_dash(links[0])
    if rest[0].kind == GAP:
        raise InputError(f"{quoted(word)} stands for rows that are not here; put them in")
    raise InputError(
        f"{quoted(word)} is neither a link nor a pair such as (2t^-1, -2 + 2t), and may change "
        "what is meant; delete it, or start the line with #, or name its column in a header "
        f"such as link,slopes,notes or {EXAMPLE}"
    )
