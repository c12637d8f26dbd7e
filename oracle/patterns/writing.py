"""Writing formulas and conditions: in words and the paper's notation, or in Python's syntax."""

from collections.abc import Iterator, Sequence

from oracle.patterns.conditions import Clause, Condition, Range
from oracle.patterns.linear import Formula, Linear, bracketed_if_a_sum
from oracle.wording import joined

Letters = Sequence[str]


def written_family(family: Formula, letters: Letters) -> str:
    """Return a family as in Table 4, such as `(-2t^-1, 2 - 4k - 2t)`."""
    if len(family) == 2:
        x, y = family
        slopes = _slope(x, y, "s", letters), _slope(x, y.times(-1), "s", letters)
    else:
        x, y, z = family
        slopes = _slope(x, y, "t^-1", letters), _slope(z, y, "t", letters)
    return f"({', '.join(slopes)})"


def written_entry(entry: Formula, letters: Letters) -> str:
    """Return one expression, or a pair of them in brackets."""
    parts = ", ".join(each.written(letters) for each in entry)
    return parts if len(entry) == 1 else f"({parts})"


def _slope(x: Linear, y: Linear, parameter: str, letters: Letters) -> str:
    """Write x + y times the parameter."""
    if y.is_zero:
        return x.written(letters)
    size = (y.times(-1) if y.starts_negative else y).written(letters)
    if size == "1":
        product = parameter
    elif size.isdigit():
        product = size + parameter
    elif " " in size or "/" in size:
        product = f"({size}){parameter}"
    else:
        product = f"{size} {parameter}"  # Without the space, a and t would make a word.
    if x.is_zero:
        return f"-{product}" if y.starts_negative else product
    return f"{x.written(letters)} {'-' if y.starts_negative else '+'} {product}"


def in_words(clause: Clause, letters: Letters, mark: str = "") -> str:
    """Return a clause such as "a and c are odd and b ≥ 2", with its mathematics between marks."""
    parts = []
    for residue, parity in (1, "odd"), (0, "even"):
        forms = [each for each in clause if (each.modulus, each.residue) == (2, residue)]
        names = [mark + _name(each, letters) + mark for each in forms if _has_residue(each)]
        if names:
            parts.append(f"{joined(names)} {'is' if len(names) == 1 else 'are'} {parity}")
    for each in clause:
        name = _name(each, letters)
        statements = list(_bounds(each, name, equal="=", at_least="≥", at_most="≤"))
        if _has_residue(each) and each.modulus > 2:
            statements.insert(0, f"{name} ≡ {each.residue} mod {each.modulus}")
        parts += [mark + statement + mark for statement in statements]
    return joined(parts)


def in_python(condition: Condition, letters: Letters) -> str:
    """Return a condition such as `k % 2 == 1 and k >= 3 or k == 2`."""
    clauses = []
    for clause in condition:
        parts = []
        for each in clause:
            name = _name(each, letters, times="*")
            if _has_residue(each):
                parts.append(f"{bracketed_if_a_sum(name)} % {each.modulus} == {each.residue}")
            parts += _bounds(each, name, equal="==", at_least=">=", at_most="<=")
        clauses.append(" and ".join(parts or [f"{letter} >= 1" for letter in letters]))
    if len(clauses) > 1:
        clauses = [f"({clause})" if " and " in clause else clause for clause in clauses]
    return " or ".join(clauses) or "False"


def _name(given: Range, letters: Letters, times: str = "") -> str:
    return Linear(given.form, 0).written(letters, times)


def _is_one_value(given: Range) -> bool:
    return given.least is not None and given.least == given.most


def _has_residue(given: Range) -> bool:
    return given.modulus > 1 and not _is_one_value(given)


def _bounds(given: Range, name: str, equal: str, at_least: str, at_most: str) -> Iterator[str]:
    if _is_one_value(given):
        yield f"{name} {equal} {given.least}"
        return
    if given.least is not None and not (given.is_of_a_letter and given.least == 1):
        yield f"{name} {at_least} {given.least}"
    if given.most is not None:
        yield f"{name} {at_most} {given.most}"
