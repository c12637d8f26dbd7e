"""Reading a link as people write it. docs/names.md states the convention of each notation."""

import re
from decimal import Decimal
from functools import lru_cache
from math import gcd

from oracle.errors import InputError, LimitError, past_limit
from oracle.links.link import KNOT_SLOPES, Link
from oracle.links.names import ROLFSEN, THISTLETHWAITE, Reading, bare_reading, table_reading
from oracle.wording import quoted, shortened

MOST_DIGITS = 4000

# These match what `_plain` returns.
_INTEGER = r"([+-]?[0-9]+)"
_FRACTION = rf"(?:l_?)?{_INTEGER}/{_INTEGER}"
_BRACKETED_FRACTION = rf"l?_?\({_INTEGER}/{_INTEGER}\)"
_SCHUBERT = rf"[bs]\({_INTEGER}[, ]{_INTEGER}\)"
_TORUS = rf"t_?\(?{_INTEGER},{_INTEGER}\)?"
_TERMS = rf"\[(?:{_INTEGER};)?([^\]]*)\]|c[(\[]([^)\]]*)[)\]]"
_SPACED = rf"{_INTEGER}( {_INTEGER})+"
_DECIMAL = r"[+-]?[0-9]*\.[0-9]+"

# Each part of \frac is in braces, or is one digit.
_TEX_FRACTION = r"(-?) ?\\[cdt]?frac" + r" ?(?:\{ ?([+-]? ?[0-9]+) ?\}|([0-9]))" * 2
_SYMBOLS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹₀₁₂₃₄₅₆₇₈₉−–⁄", "0123456789" * 2 + "--/", "$")


class NotANameError(InputError):
    """The text has the form of no name. A name that is refused raises a plain InputError."""


def read_name(text: str) -> Reading:
    """The link that `text` names, in any usual notation, with a note if the name is ambiguous."""
    typed, plain = " ".join(text.split()), _plain(text)
    if match := re.fullmatch(_FRACTION, plain) or re.fullmatch(_BRACKETED_FRACTION, plain):
        return Reading(reduced_link(*map(_integer, match.groups())))
    if match := re.fullmatch(_SCHUBERT, plain):
        return Reading(_link_meant(typed, p=_integer(match[2]), q=_integer(match[1])))
    if match := re.fullmatch(_TORUS, plain):
        return Reading(_torus_link(typed, *map(_integer, match.groups())))
    if match := re.fullmatch(_TERMS, plain):
        return _from_terms(typed, _terms(match), plain)
    if re.fullmatch(_SPACED, plain):
        return _from_terms(typed, ["0", *plain.split()], plain)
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
    """Whether the text is written as the name of a link, or of what we refuse, such as a knot."""
    try:
        read_name(text)
    except InputError as error:
        is_refused = not isinstance(error, NotANameError) or text.startswith(("PD[", "PD("))
        return isinstance(error, LimitError) or (even_if_refused and is_refused)
    return True


@lru_cache(maxsize=4096)
def is_table_name(text: str) -> bool:
    """Whether the text is a link's name in a table, which can mean nothing else."""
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
        # Of a name past the end of its table, only the crossing number can be checked.
        if match := re.match(r"l(\d{1,9})a|(\d{1,9})(?:\^2|_)", _plain(name)):
            table = THISTLETHWAITE if match[1] else ROLFSEN
            if table.crossings < int(match[1] or match[2]) == link.crossings:
                return
        raise InputError(f"the name beside {link.label} is not its own: {error}") from error
    # Other people use a bare name from a table for either hand.
    if not link.is_same_link(named) and not (
        bare_reading(_plain(name)) and link.is_same_link(named.mirror)
    ):
        raise InputError(f"{quoted(name)} is {named.label}, but it stands beside {link.label}")


def reduced_link(p: int, q: int) -> Link:
    """L_{p/q}, with p taken mod q."""
    # Only a link's fraction is reduced, so that Link refuses any other as it was typed.
    if q and q % 2 == 0 and gcd(p, q) == 1:
        p, q = (p if q > 0 else -p) % abs(q), abs(q)
    return Link(p, q)


def without_tex_fractions(text: str) -> str:
    r"""Write each \frac{a}{b} as a/b, with one sign. Spaces keep it apart from other digits.

    >>> [without_tex_fractions(text).split() for text in (r"-\frac{-3}{8}", r"1\tfrac38")]
    [['3/8'], ['1', '3/8']]
    """

    def written(match: re.Match[str]) -> str:
        top, bottom = match[2] or match[3], match[4] or match[5]
        sign = "-" if (match[1] + top).count("-") == 1 else ""
        return f" {sign}{top.lstrip('+- ')}/{bottom} "

    return re.sub(_TEX_FRACTION, written, " ".join(text.split()))


def _plain(text: str) -> str:
    """Lower case, ASCII and without TeX's braces; a space is kept only between two numbers."""
    text = re.sub("[⁰¹²³⁴-⁹]+", r"^\g<0>", text.lower())
    text = without_tex_fractions(re.sub("[₀-₉]+", r"_\g<0>", text).translate(_SYMBOLS))
    text = re.sub(r"([_^l])\s*\{([^{}]*)\}", r"\1\2 ", text)
    return re.sub(r"(?<![0-9]) | (?![0-9+-])", "", " ".join(text.split()))


def _terms(match: re.Match[str]) -> list[str]:
    """The whole part and then the other terms. The whole part is 0 unless a semicolon ends it."""
    whole, bracketed, conway = match.groups()
    terms = re.split("[, ]", conway if bracketed is None else bracketed)
    if whole is None and conway is None and re.fullmatch("[+-]?0+", terms[0]):
        return terms
    return [whole or "0", *terms]


def _continued_fraction(typed: str, terms: list[str]) -> tuple[int, int]:
    """Its value, with q ≥ 0. The limit holds at each step, so a long one is refused early."""
    p, q, too_large = 1, 0, 10**MOST_DIGITS
    for term in reversed(terms):
        if not re.fullmatch(_INTEGER, term):
            cause = f"{quoted(term)} is not an integer" if term else "a term is missing"
            raise NotANameError(f"{quoted(typed)} is not a continued fraction: {cause}")
        p, q = _integer(term) * p + q, p
        if abs(p) >= too_large:
            past_limit(
                f"the numbers in the value of {shortened(typed)} grow past the limit of "
                f"{MOST_DIGITS:,} digits"
            )
    return (p, q) if (q, p) > (0, 0) else (-p, -q)


def _torus_link(typed: str, a: int, b: int) -> Link:
    """T(2, n) is the closure of the braid σⁿ, which is L_{−1/n}."""
    if 2 not in (abs(a), abs(b)) or a * b == 0:
        raise InputError(f"{shortened(typed)} is no 2-bridge link; those are T(2,n) for even n ≠ 0")
    return _link_meant(typed, -1, a * b // 2)


def _from_terms(typed: str, terms: list[str], plain: str) -> Reading:
    p, q = _continued_fraction(typed, terms)
    hint = _conway_hint(plain) or _pair_hint(plain)
    try:
        link = _link_meant(typed, p, q)
    except InputError as error:
        raise InputError(f"{error}; {hint}" if hint else str(error)) from None
    return Reading(link, hint and f"{shortened(typed)} is read as one term, {link.label}; {hint}")


def _conway_hint(plain: str) -> str | None:
    """Tables print Conway's symbols with no commas. A symbol neither starts nor ends with 1."""
    if match := re.fullmatch(r"c?[\[(]?([2-9][1-9]*[2-9])[\])]?", plain):
        terms = shortened(",".join(match[1]))
        return f"Conway's symbol {shortened(match[1])} is written [{terms}]"
    return None


def _pair_hint(plain: str) -> str | None:
    """An odd and an even number may be p and q, in either order. As two terms they are a knot."""
    match = re.fullmatch(rf"[(\[]?{_INTEGER}[, ]{_INTEGER}[)\]]?", plain)
    if not match or match[1] == "0":  # [0,n] is plainly a continued fraction.
        return None
    first, second = match.groups()
    return {
        (1, 0): f"a fraction is written {shortened(f'{first}/{second}')}",
        (0, 1): f"Schubert's symbol is written b({shortened(f'{first},{second}')})",
    }.get((int(first[-1]) % 2, int(second[-1]) % 2))


def _advice(plain: str) -> str:
    if hint := _pair_hint(plain):
        return f"{hint}, but a pair from SnapPy's is_two_bridge() has the opposite sign"
    if re.fullmatch(_INTEGER, plain):
        return _conway_hint(plain) or (
            "write a fraction as 3/8, and put quotes round a Conway symbol, as in '2 1 2'"
        )
    if plain.endswith("(0,0)"):
        return "in Python you can give the snappy.Manifold itself"
    return "write it as 3/8, [0,2,1,2], C(2,1,2), b(8,3), 5^2_1, L5a1, L5a1{0} or PD[X[...], ...]"


def _link_meant(typed: str, p: int, q: int) -> Link:
    try:
        return reduced_link(p, q)
    except InputError as error:
        raise InputError(f"{shortened(typed)} = {error}") from None


def _integer(text: str) -> int:
    digits = len(text.lstrip("+-"))
    if digits > MOST_DIGITS:
        past_limit(f"a number of {digits:,} digits is past the limit of {MOST_DIGITS:,}")
    return int(Decimal(text))
