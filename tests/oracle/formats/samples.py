"""The link 3/8 in each format, and short ways to read it."""

import io

import pytest

from oracle.caller import calling
from oracle.compare.comparison import Comparison, compare_claims
from oracle.errors import InputError
from oracle.formats.reading import read_contents

FAMILIES = {(-4, 0, -2), (0, -2, -2), (0, 0, 0), (0, 2, 0), (-3, 1)}
WHITEHEAD = [("3/8", FAMILIES)]

JSON = '{"link":"3/8","t_families":[[-4,0,-2],[0,-2,-2],[0,0,0],[0,2,0]],"s_families":[[-3,1]]}\n'
CSV = "p,q,kind,x,y,z\n3,8,t,-4,0,-2\n3,8,t,0,-2,-2\n3,8,t,0,0,0\n3,8,t,0,2,0\n3,8,s,-3,1,\n"
TEXT = "3/8 (-4,-2) (0,0) (-2t^-1,-2 - 2t) (2t^-1,2t)\n    (-3 + s,-3 - s)\n"
LATEX = r"""$\begin{array}{|c|r|llll|}
\mbox{link}&p/q&\mbox{boundary slopes}&&&\\
\hline
5^2_{1}&3/8&(-4,-2)&(0,0)&(-2t^{-1},-2 - 2 t)&(2t^{-1},2 t)\\
&&(-3 + s,-3 - s)&&&\\
\hline \end{array} $
"""
SAMPLES = {"json": JSON, "csv": CSV, "text": TEXT, "latex": LATEX}


def reading(data, **options):
    return read_contents(io.BytesIO(data.encode() if isinstance(data, str) else data), **options)


def rows(data, limit=True, **options):
    with calling(limit=limit):
        claims = reading(data, **options).claims
    return [(str(claim.link), set(claim.families)) for claim in claims]


def refusal(data):
    with pytest.raises(InputError) as raised:
        reading(data)
    return str(raised.value)


def status(data):
    """The exit status that `check` would give."""
    try:
        return 0 if compare_claims(reading(data).claims, Comparison()).passed else 1
    except InputError:
        return 2


# The pairs of three links, and ways to put them in LaTeX.
OF_1_2 = "(-t^{-1},-t) (t^{-1},t)"
OF_1_4 = "(-2,-2) (-2t^{-1},-2t) (2t^{-1},2t)"
OF_3_8 = "(-4,-2) (0,0) (-2t^{-1},-2-2t) (2t^{-1},2t) (-3+s,-3-s)"


def environment(name, *lines, after=""):
    return f"\\begin{{{name}}}{after}\n" + "\n".join(lines) + f"\n\\end{{{name}}}\n"


def tabular(*table):
    return environment("tabular", *(f"{row} \\\\" for row in table), after="{ll}")


def document(*parts):
    return "\\documentclass{article}\n" + environment("document", *parts)
