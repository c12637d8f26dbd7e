"""JSON Lines, CSV and LaTeX. A file is a header, one entry for each link, and a footer.

An entry depends on its link alone, so that any worker can write it and the bytes stay the same.
"""

import json
import re
from collections.abc import Callable
from pathlib import Path
from typing import Any, NamedTuple

from oracle.links.link import Link
from oracle.links.tables import rolfsen_name
from oracle.slopes.families import Families
from oracle.slopes.writing import written_family

FORMAT_VERSION = 1


# The columns have fixed widths, so that one run of LaTeX is enough and nothing leaves the page.
# In the wide ones, F for a fraction and P for a pair, a line may break after any digit.
_LATEX_HEADER = r"""\documentclass[10pt]{article}
\usepackage[margin=1.5cm,includefoot]{geometry}
\usepackage{array,longtable}
\newcommand{\breakable}[1]{%
  \begingroup\lccode`\~=`#1\lowercase{\endgroup\def~}{\mathchar`#1\penalty5000\relax}%
  \mathcode`#1="8000\relax}
\newcommand{\wide}{\raggedright\arraybackslash\hangindent=1em
  \breakable0\breakable1\breakable2\breakable3\breakable4%
  \breakable5\breakable6\breakable7\breakable8\breakable9}
\newcolumntype{M}[2]{>{#1\arraybackslash$}p{#2}<{$}}
\newcolumntype{P}{>{\wide}p{416pt}}
\newcolumntype{F}{>{\wide}p{514.8pt}}
\begin{document}
\small
\medmuskip=2mu
\renewcommand{\arraystretch}{1.2}
\setlength{\tabcolsep}{4pt}
\setlength{\LTcapwidth}{\textwidth}
\begin{longtable}{|M{\centering}{20pt}|M{\raggedleft}{62pt}|*{4}{M{\raggedright}{98pt}}|}
\caption{Boundary slope data for 2-bridge links. The parameters $t$ and $s$ are rational with
$1<t<\infty$ and $-1\le s\le 1$.}\\
\hline
\mbox{link}&p/q&\mbox{boundary slopes}&&&\\
\hline
\endfirsthead
\hline
\mbox{link}&p/q&\mbox{boundary slopes}&&&\\
\hline
\endhead
\hline
\endfoot
"""

# In characters. What is wider than its column takes a line of its own.
_WIDEST_FRACTION = 13
_WIDEST_PAIR = 30
# In characters too: about a third of a page. A shorter entry is kept on one page.
_LONGEST_UNBROKEN = 1500


class Format(NamedTuple):
    header: str
    entry: Callable[[Link, Families], str]
    footer: str


def manifest_path(file: Path) -> Path:
    """Where an exported file's manifest is."""
    return file.with_name(f"{file.name}.manifest.json")


def record(link: Link, families: Families) -> dict[str, Any]:
    """The JSON record. Its schema is oracle/schemas/record.json."""
    return {"link": str(link), "crossings": link.crossings, **families._asdict()}


def _json_line(link: Link, families: Families) -> str:
    return json.dumps(record(link, families), separators=(",", ":")) + "\n"


def _csv_rows(link: Link, families: Families) -> str:
    start = f"{link.p},{link.q}"
    rows = [f"{start},t,{x},{y},{z}\n" for x, y, z in families.t_families]
    return "".join(rows + [f"{start},s,{x},{y},\n" for x, y in families.s_families])


def _latex_rows(link: Link, families: Families) -> str:
    """They are laid out like Tables 5–9."""
    pairs = [written_family(family, over_t="t^{-1}") for family in families.all]
    if max(map(len, pairs)) > _WIDEST_PAIR:
        lines = [rf"\multicolumn{{4}}{{P|}}{{${pair}$}}" for pair in pairs]
    else:
        pairs += [""] * (-len(pairs) % 4)
        lines = ["&".join(pairs[i : i + 4]) for i in range(0, len(pairs), 4)]
    if len(str(link)) > _WIDEST_FRACTION:
        first = rf"\multicolumn{{6}}{{|F|}}{{${link}$}}"
    else:
        name = re.sub(r"_(\d+)", r"_{\1}", rolfsen_name(link) or "")
        first = f"{name}&{link}&{lines.pop(0)}"
    line_end = "\\\\*\n" if sum(map(len, lines)) < _LONGEST_UNBROKEN else "\\\\\n"
    return "\\hline\n" + line_end.join([first, *(f"&&{line}" for line in lines)]) + "\\\\\n"


FORMATS = {
    "json": Format("", _json_line, ""),
    "csv": Format("p,q,kind,x,y,z\n", _csv_rows, ""),
    "latex": Format(_LATEX_HEADER, _latex_rows, "\\end{longtable}\n\\end{document}\n"),
}
