"""Working out a pattern's links and a table's rows in plain Python, with none of our own code."""

import re
from fractions import Fraction
from itertools import product
from math import gcd

from hypothesis import strategies as st

from oracle import Link

LETTER = r"[a-z](?:_[0-9]+)?"


def evaluated(expression, values):
    """The value of an expression in Python's syntax, with exact division."""
    exact = re.sub(r"\b([0-9]+)\b", r"Fraction(\1)", expression)
    return eval(exact, {"Fraction": Fraction, "__builtins__": {}}, dict(values))


def link_of(pattern, values):
    """The link of a pattern that is written as the strategy writes it, or None if it has none."""

    def number(text):
        return int(evaluated(re.sub("([0-9])([a-z])", r"\1*\2", text.strip()), values))

    if pattern.startswith("T"):
        p, q = -1, number(pattern[4:-1])
    elif "/" in pattern:
        p, q = map(number, pattern.split("/"))
    else:
        terms = pattern.removesuffix("^-").strip("[]").split(",")
        sign = -1 if pattern.endswith("^-") else 1
        p, q = 0, 1
        for term in reversed(terms[1:] if terms[0] == "0" else terms):
            p, q = q, number(term) * q + sign * p
    if q == 0 or q % 2 or gcd(p, q) != 1:
        return None
    p, q = Fraction(p, q).as_integer_ratio()
    return Link(p % q, q)


def letters_in(pattern):
    return list(dict.fromkeys(re.findall(LETTER, pattern)))


def all_values(pattern, most):
    """Each way to give the letters values from 1 to `most`."""
    letters = letters_in(pattern)
    grid = product(range(1, most + 1), repeat=len(letters))
    return [dict(zip(letters, values, strict=True)) for values in grid]


def members(pattern):
    """Draw values, small and large, with the link that the pattern has there."""

    def links_near(start):
        nearby = [{a: start[a] + step - 1 for a, step in steps.items()} for steps in few]
        return [(each, link) for each in nearby + few if (link := link_of(pattern, each))]

    few = all_values(pattern, 3)
    value = st.integers(1, 8) | st.integers(1, 150)
    starts = st.fixed_dictionaries(dict.fromkeys(letters_in(pattern), value))
    return starts.map(lambda start: links_near(start)[0])


def applying(rows, values):
    """The values of the rows of a JSON record whose conditions hold."""
    return {
        tuple(evaluated(entry, values) for entry in row["value"])
        for row in rows
        if evaluated(row["when"], values)
    }
