"""Reading a link as people write it. docs/names.md states the convention of each notation."""

import re
from decimal import Decimal
from functools import lru_cache
from math import gcd

from oracle.errors import InputError, LimitError, past_limit
from oracle.links.brackets import (
    Brackets,
    brackets_in,
    sign_of_term,
    without_tex_layout,
    written_out,
)
from oracle.links.link import KNOT_SLOPES, Link, label_of, with_orientation, with_reading
from oracle.links.names import ROLFSEN, THISTLETHWAITE, Reading, bare_reading, table_reading
from oracle.wording import quoted, shortened

MOST_DIGITS = 4000

# These match what `_plain` returns.
_INTEGER = r"([+-]?[0-9]+)"
_FRACTION = rf"(?:l_?)?{_INTEGER}/{_INTEGER}"
_BRACKETED_FRACTION = rf"l?_?\({_INTEGER}/{_INTEGER}\)"
_SCHUBERT = rf"[bs]\({_INTEGER}[, ]{_INTEGER}\)"
_TORUS = rf"t_?\(?{_INTEGER},{_INTEGER}\)?"
_LENS_SPACE = rf"l_?\({_INTEGER}[, ]{_INTEGER}\)"
_SPACED = rf"{_INTEGER}( {_INTEGER})+"
_DECIMAL = r"[+-]?[0-9]*\.[0-9]+"

_TEX_ARGUMENT = r"(\{ ?[+-]? ?[0-9]+ ?\}|[0-9])"  # It is in braces, or is one digit.
_TEX_FRACTION = rf"(-?) ?\\[cdt]?frac ?{_TEX_ARGUMENT} ?{_TEX_ARGUMENT}"

TO_ASCII = str.maketrans(
    "⁰¹²³⁴⁵⁶⁷⁸⁹₀₁₂₃₄₅₆₇₈₉−–⁄",
    "01234567890123456789--/",
)


class NotANameError(InputError):
    """The text has the form of no name. A name that is refused raises a plain InputError."""


def read_name(text: str) -> Reading:
    """Return the link that `text` names in any usual notation, with a note if it is ambiguous."""
    typed = " ".join(text.split())
    plain = _plain(text)
    if match := re.fullmatch(_FRACTION, plain) or re.fullmatch(_BRACKETED_FRACTION, plain):
        return Reading(reduced_link(*map(_integer, match.groups())))
    if match := re.fullmatch(_SCHUBERT, plain):
        return Reading(_link_meant(typed, p=_integer(match[2]), q=_integer(match[1])))
    if match := re.fullmatch(_TORUS, plain):
        return Reading(_torus_link(typed, *map(_integer, match.groups())))
    if brackets := brackets_in(plain, separator="[, ]"):
        return _from_terms(typed, brackets, plain)
    if re.fullmatch(_SPACED, plain):
        return _from_terms(typed, Brackets(["0", *plain.split()]), plain)
    try:
        reading = table_reading(plain)
    except InputError as error:
        raise InputError(f"{shortened(typed)} {error}") from None
    if reading:
        return reading
    if re.fullmatch(_DECIMAL, plain):
        raise NotANameError(
            f"{quoted(typed)} is a decimal; write the link as a fraction, such as 3/8"
        )
    raise NotANameError(f"{quoted(typed)} does not name a link; {_advice(plain)}")


@lru_cache(maxsize=4096)
def is_name(text: str, *, even_if_refused: bool = True) -> bool:
    """Return whether the text is written as a link's name, or one that we refuse, as a knot's."""
    try:
        read_name(text)
    except LimitError:
        return True
    except NotANameError:
        return even_if_refused and text.startswith(("PD[", "PD("))
    except InputError:
        return even_if_refused
    return True


@lru_cache(maxsize=4096)
def is_table_name(text: str) -> bool:
    """Return whether the text is a link's name in a table, which can mean nothing else."""
    try:
        return table_reading(_plain(text)) is not None
    except InputError as error:
        return KNOT_SLOPES not in str(error)  # 3_1 may be the number of a run.


@lru_cache(maxsize=256)
def require_same_link(name: str, link: Link) -> None:
    """Refuse a name that stands beside the link, but is another's."""
    try:
        named = read_name(name).link
    except InputError as error:
        if _may_name_past_a_table(_plain(name), link):
            return
        raise InputError(f"the name beside {link.label} is not its own: {error}") from error
    if link.is_same_link(named):
        return
    # Other people use a bare name from a table for either hand.
    if bare_reading(_plain(name)) and link.is_same_link(named.mirror):
        return
    raise InputError(f"{quoted(name)} is {named.label}, but it stands beside {link.label}")


def _may_name_past_a_table(plain: str, link: Link) -> bool:
    """Return whether the name is past the end of its table, and has the link's crossing number."""
    if match := re.match(r"l(\d{1,9})a", plain):
        table = THISTLETHWAITE
    elif match := re.match(r"(\d{1,9})(?:\^2|_)", plain):
        table = ROLFSEN
    else:
        return False
    crossings = int(match[1])
    return crossings > table.crossings and crossings == link.crossings


def reduced_link(p: int, q: int) -> Link:
    """Return L_{p/q}, with p taken mod q."""
    # Only a link's fraction is reduced, so that Link refuses any other as it was typed.
    if q and q % 2 == 0 and gcd(p, q) == 1:
        if q < 0:
            p, q = -p, -q
        p %= q
    return Link(p, q)


def without_tex_fractions(text: str) -> str:
    r"""Write each \frac{a}{b} as a/b, with one sign. Spaces keep it apart from other digits.

    >>> [without_tex_fractions(text).split() for text in (r"-\frac{-3}{8}", r"1\tfrac38")]
    [['3/8'], ['1', '3/8']]
    """

    def written(match: re.Match[str]) -> str:
        outer_sign, top, bottom = (part.strip("{ }") for part in match.groups())
        is_negative = (outer_sign == "-") != top.startswith("-")
        sign = "-" if is_negative else ""
        return f" {sign}{top.lstrip('+- ')}/{bottom} "

    return re.sub(_TEX_FRACTION, written, " ".join(text.split()))


def _plain(text: str) -> str:
    """Return the text in lower case and ASCII, without TeX, and spaced only between numbers."""
    text = without_tex_layout(text).lower()
    text = re.sub("[⁰¹²³⁴-⁹]+", r"^\g<0>", text)
    text = re.sub("[₀-₉]+", r"_\g<0>", text)
    text = text.translate(TO_ASCII)
    text = without_tex_fractions(text)
    text = re.sub(r"([_^l])\s*\{([^{}]*)\}", r"\1\2 ", text)  # The braces of L_{3/8} or 5^{2}_{1}
    return re.sub(r"(?<![0-9]) | (?![0-9+-])", "", " ".join(text.split()))


def _continued_fraction(typed: str, brackets: Brackets) -> tuple[int, int]:
    """Return p and q ≥ 0 for the terms. The limit holds at each step, so as to refuse early."""
    too_large = 10**MOST_DIGITS
    p, q = 1, 0
    for position, term in reversed(list(enumerate(brackets.terms))):
        if not re.fullmatch(_INTEGER, term):
            cause = f"{quoted(term)} is not an integer" if term else "a term is missing"
            raise NotANameError(f"{quoted(typed)} is not a continued fraction: {cause}")
        added = sign_of_term(position, brackets.is_subtracted) * _integer(term)
        p, q = added * p + q, p
        if abs(p) >= too_large:
            past_limit(
                f"the numbers in the value of {shortened(typed)} grow past the limit of "
                f"{MOST_DIGITS:,} digits"
            )
    if q < 0 or (q == 0 and p < 0):
        return -p, -q
    return p, q


def _torus_link(typed: str, a: int, b: int) -> Link:
    """Return the link T(a, b). T(2, n) is the closure of the braid σⁿ, which is L_{−1/n}.

    It is oriented as that braid is, which for n > 0 is the orientation of Section 3.
    """
    if 2 not in (abs(a), abs(b)) or a * b == 0:
        raise InputError(f"{shortened(typed)} is no 2-bridge link; those are T(2,n) for even n ≠ 0")
    n = a * b // 2
    return with_orientation(_link_meant(typed, -1, n), 1 if n > 0 else -1)


def _from_terms(typed: str, brackets: Brackets, plain: str) -> Reading:
    """Read a continued fraction, with a hint if something else may have been meant."""
    p, q = _continued_fraction(typed, brackets)
    hint = _conway_hint(plain) or _pair_hint(plain)
    try:
        link = _link_meant(typed, p, q)
    except InputError as error:
        raise InputError(f"{error}; {hint}" if hint else str(error)) from None
    reading = written_out(*brackets)
    link = with_reading(link, reading if p == link.p else f"{reading} = {label_of(p, q)}")
    if hint is None:
        return Reading(link)
    return Reading(link, f"{shortened(typed)} is read as one term, {link.label}; {hint}")


def _conway_hint(plain: str) -> str | None:
    """Say how to write a Conway symbol, if this may be one as tables print it, with no commas."""
    # A symbol neither starts nor ends with 1.
    if match := re.fullmatch(r"c?[\[(]?([2-9][1-9]*[2-9])[\])]?", plain):
        terms = shortened(",".join(match[1]))
        return f"Conway's symbol {shortened(match[1])} is written [{terms}]"
    return None


def _pair_hint(plain: str) -> str | None:
    """Say how to write p and q, if this is an odd and an even number. As terms they are a knot."""
    match = re.fullmatch(rf"[(\[]?{_INTEGER}[, ]{_INTEGER}[)\]]?", plain)
    if not match or match[1] == "0":  # [0,n] is plainly a continued fraction.
        return None
    first, second = match.groups()
    if _is_odd(first) == _is_odd(second):
        return None
    if _is_odd(first):
        return f"a fraction is written {shortened(f'{first}/{second}')}"
    return f"Schubert's symbol is written b({shortened(f'{first},{second}')})"


def _is_odd(integer: str) -> bool:
    return integer[-1] in "13579"


def _advice(plain: str) -> str:
    """Say how to write what may have been meant by a text that is no name."""
    if hint := _pair_hint(plain):
        return f"{hint}, but a pair from SnapPy's is_two_bridge() has the opposite sign"
    if match := re.fullmatch(_LENS_SPACE, plain):
        q, p = match.groups()
        if _is_odd(q) and not _is_odd(p):
            return f"a fraction is written {shortened(f'{q}/{p}')}"
        symbol = shortened(f"b({q},{p})")
        return f"it is a lens space, the double branched cover of {symbol} or of its mirror image"
    if re.fullmatch(_INTEGER, plain):
        if hint := _conway_hint(plain):
            return hint
        return "write a fraction as 3/8, and put quotes round a Conway symbol, as in '2 1 2'"
    if plain.endswith("(0,0)"):
        return "in Python you can give the snappy.Manifold itself"
    return "write it as 3/8, [0,2,1,2], C(2,1,2), b(8,3), 5^2_1, L5a1, L5a1{0} or PD[X[...], ...]"


def _link_meant(typed: str, p: int, q: int) -> Link:
    """Return L_{p/q}, or refuse it in words that start with what was typed."""
    try:
        return reduced_link(p, q)
    except InputError as error:
        raise InputError(f"{shortened(typed)} = {error}") from None


def _integer(text: str) -> int:
    digits = len(text.lstrip("+-"))
    if digits > MOST_DIGITS:
        past_limit(f"a number of {digits:,} digits is past the limit of {MOST_DIGITS:,}")
    return int(Decimal(text))  # By itself, int() stops at 4,300 digits.
