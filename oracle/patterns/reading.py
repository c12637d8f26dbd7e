"""Reading a pattern as people type it, or paste it from LaTeX."""

import re
from collections import deque

from oracle.errors import InputError, past_limit
from oracle.links.brackets import Brackets, brackets_in, without_tex_layout
from oracle.links.notation import TO_ASCII
from oracle.patterns.linear import Linear
from oracle.patterns.pattern import ContinuedFraction, Pattern, Quotient, TorusLinks
from oracle.wording import joined, quoted

MOST_CHARACTERS = 1000

_LETTER = r"[a-zA-Z](?:_[0-9]+)?"
_TOKEN = re.compile(rf"[0-9]+|{_LETTER}|\*\*|\\[a-zA-Z]+|\S")
_DOTS = re.compile(r"\. ?\.|[…⋯]|\\[lc]?dots")
_ARGUMENT = r"(\([^()]*(?:\([^()]*\)[^()]*)*\)|\w)"  # Its braces are round brackets by now.
_TEX_FRACTION = re.compile(rf"\\[cdt]?frac ?{_ARGUMENT} ?{_ARGUMENT}")
_TWO_ARGUMENTS = r"_? ?\(([^,]*),([^,]*)\)"
_ADVICE = "write it as [2,k,2], [2a,b,2c]^-, C(2m+1,2n+1), T(2,2n), (4k-1)/(8k) or b(8k,4k-1)"


def read_pattern(text: str) -> Pattern:
    r"""Return the pattern that the text stands for.

    >>> print(read_pattern(r"L_{[2a_{1}, -2 \cdot (b + 1)]^-}"))
    [2a_1, -2b - 2]^-
    """
    if len(text) > MOST_CHARACTERS:
        past_limit(f"a pattern is limited to {MOST_CHARACTERS:,} characters")
    try:
        return _pattern(_plain(text))
    except InputError as error:
        raise InputError(f"{quoted(' '.join(text.split()))} {error}") from None
    except RecursionError:
        raise InputError(f"{quoted(text)} has brackets that are nested too deeply") from None


def letters_of(text: str) -> tuple[str, ...]:
    """Return the letters of the text if it is a pattern, and otherwise none."""
    try:
        return read_pattern(text).letters
    except InputError:
        return ()


def _plain(text: str) -> str:
    """Return the text in ASCII and without TeX, with each subscript written as in a_1."""
    text = " ".join(without_tex_layout(text).split())
    text = re.sub("[⁰¹²³⁴-⁹]+", r"^\g<0>", text).translate(TO_ASCII)
    text = re.sub(r"\\(?:cdot|times)(?![a-zA-Z])|[·⋅×∗]", "*", text)
    text = re.sub(r"\\ell(?![a-zA-Z]) ?|ℓ", "l", text)
    text = text.replace("{", "(").replace("}", ")")
    text = re.sub(r" ?([_^]) ?", r"\1", text)
    text = _TEX_FRACTION.sub(r"(\1)/(\2)", text)
    text = re.sub(r"^L_?(?=\()", "", text)
    if _outline(text) == "()":  # The brackets of L_{…}, or of a whole fraction.
        text = text[1:-1]
    text = re.sub(r"(?<=[a-zA-Z])(?:_\(([0-9]+)\)|([0-9]+))", r"_\1\2", text)
    return re.sub(r"^([A-Za-z]) (?=[(\[])", r"\1", text.strip())


def _pattern(plain: str) -> Pattern:
    """Return the pattern. An error's message is the rest of a sentence that starts with it."""
    if _DOTS.search(plain):
        raise InputError(
            "has dots, but the number of terms cannot vary; write out each term, for one length"
        )
    if brackets := brackets_in(plain, separator=","):
        return _continued_fraction(brackets)
    if match := re.fullmatch(f"[tT]{_TWO_ARGUMENTS}", plain):
        return _torus_links(*match.groups())
    if match := re.fullmatch(f"[bBsS]{_TWO_ARGUMENTS}", plain):
        return _quotient(top=match[2], bottom=match[1])
    if plain.count("/") == 1:
        top, bottom = plain.split("/")
        if re.search(r"[\w)] ?[-+]", _outline(plain)):
            raise InputError("needs brackets round its numerator and its denominator")
        return _quotient(top, bottom)
    raise InputError(f"is not a pattern; {_ADVICE}")


def _continued_fraction(brackets: Brackets) -> Pattern:
    letters, terms = _expressions(brackets.terms)
    if len(terms) == 1:
        raise InputError("has no term after its whole part")
    return ContinuedFraction(letters, tuple(terms), brackets.is_subtracted)


def _torus_links(first: str, second: str) -> Pattern:
    """Return T(2, n), which is L_{−1/n}."""
    letters, arguments = _expressions([first, second])
    for strands, crossings in arguments, reversed(arguments):
        if strands.is_constant and abs(strands.constant) == 2:
            whole_part = Linear.number(0, len(letters))
            term = crossings.times(-strands.constant // 2)
            return TorusLinks(letters, (whole_part, term))
    raise InputError("is no family of 2-bridge links; those are T(2,n) for even n ≠ 0")


def _quotient(top: str, bottom: str) -> Pattern:
    letters, (p, q) = _expressions([top, bottom])
    if len(letters) > 1:
        raise InputError(
            f"has the letters {joined(letters)}, but a fraction may have only one; "
            "write it as a continued fraction, such as [2m+1,2n+1]"
        )
    if not letters or p.coefficients[0] * q.constant == q.coefficients[0] * p.constant:
        raise InputError("is only one fraction; `show` gives the slopes of one link")
    return Quotient(letters, p, q)


def _outline(text: str) -> str:
    """Return the text without what is in its round brackets, such as `()/()` for a fraction."""
    outline = ""
    depth = 0
    for character in text:
        depth -= character == ")"
        if depth == 0:
            outline += character
        depth += character == "("
    return outline


def _expressions(texts: list[str]) -> tuple[tuple[str, ...], list[Linear]]:
    """Return the letters of these texts, in the order in which they come, and the expressions."""
    tokens = [_TOKEN.findall(text) for text in texts]
    every_token = (token for each in tokens for token in each)
    letters = tuple(dict.fromkeys(filter(_is_letter, every_token)))
    return letters, [_Expression(each, letters).whole() for each in tokens]


def _is_letter(token: str) -> bool:
    return bool(re.fullmatch(_LETTER, token))


class _Expression:
    """The tokens of one linear expression, which are used up as it is read."""

    def __init__(self, tokens: list[str], letters: tuple[str, ...]) -> None:
        self._tokens = deque([*tokens, ""])  # The empty token marks the end.
        self._letters = letters

    def whole(self) -> Linear:
        total = self._sum()
        self._expect("")
        return total

    def _sum(self) -> Linear:
        total = self._product()
        while self._tokens[0] in ("+", "-"):
            total = total.plus(self._product())  # The sign is read as part of the product.
        return total

    def _product(self) -> Linear:
        product = self._factor()
        while self._tokens[0] in ("*", "(") or _is_letter(self._tokens[0]):
            if self._tokens[0] == "*":
                self._tokens.popleft()
            factor = self._factor()
            if factor.is_constant:
                product = product.times(factor.constant)
            elif product.is_constant:
                product = factor.times(product.constant)
            else:
                raise InputError("has a product of letters, but each term must be linear")
        return product

    def _factor(self) -> Linear:
        token = self._tokens.popleft()
        if token in ("+", "-"):
            return self._factor().times(-1 if token == "-" else 1)
        if token == "(":
            inner = self._sum()
            self._expect(")")
            return inner
        if _is_letter(token):
            return Linear.variable(self._letters.index(token), len(self._letters))
        if re.fullmatch("[0-9]+", token):
            return Linear.number(int(token), len(self._letters))
        raise InputError(_why_out_of_place(token))

    def _expect(self, wanted: str) -> None:
        token = self._tokens.popleft()
        if token != wanted:
            raise InputError(_why_out_of_place(token))


def _why_out_of_place(token: str) -> str:
    if not token:
        return "has a term that is missing or unfinished"
    if token in ("^", "**"):
        return "has a power, but each term must be linear"
    if token in ("/", "."):
        return "has a term that may not be an integer; write 2k in place of an even letter"
    if token in ("±", "∓", r"\pm", r"\mp"):
        return "has both signs; ask for each sign by itself"
    if token == "_":
        return "has a subscript that is not a number"
    if token.isdigit():
        return f"has no sign or comma before {quoted(token)}"
    if token.lstrip("\\").isalpha():
        return f"has {quoted(token)}, but a letter is one of a to z or A to Z, as in k or a_1"
    return f"has {quoted(token)} out of place; {_ADVICE}"
