"""Stand-ins for the paper's symbols, on a stream that cannot carry them."""

import codecs

ERRORS = "linkslopes"
"""The name of a codec error handler that writes the stand-ins."""

_STAND_INS = {
    "α": "a", "β": "b", "γ": "gamma", "δ": "delta", "λ": "lambda", "μ": "mu", "φ": "phi",
    "χ": "chi", "Σ": "sum ", "∞": "inf", "±": "+-", "−": "-", "–": "-", "≡": "==", "≠": "!=",
    "≤": "<=", "≥": ">=", "→": "->", "…": "...", "·": "*", "×": "x", "¹": "^1",
    "⌊": "floor(", "⌋": ")",
}  # fmt: skip


def fitted(text: str, encoding: str) -> str:
    """The text, with a stand-in for each character that the encoding lacks."""
    return text.encode(encoding, ERRORS).decode(encoding)


def _stand_in(error: UnicodeError) -> tuple[str, int]:
    if not isinstance(error, UnicodeEncodeError):
        raise error
    character = error.object[error.start]
    return _STAND_INS.get(character) or ascii(character)[1:-1], error.start + 1


codecs.register_error(ERRORS, _stand_in)
