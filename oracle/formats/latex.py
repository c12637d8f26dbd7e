"""A LaTeX document laid out like Tables 5–9, which breaks across pages."""

from oracle.links.link import Link
from oracle.published.rows import published_rows
from oracle.slopes.families import Families
from oracle.slopes.writing import written_family

HEADER = r"""\documentclass[10pt]{article}
\usepackage[margin=1.5cm,includefoot]{geometry}
\usepackage{array,longtable}
\begin{document}
\small
\renewcommand{\arraystretch}{1.15}
\setlength{\LTcapwidth}{\textwidth}
\begin{longtable}{|>{$}c<{$}|>{$}r<{$}|*{4}{>{$}l<{$}}|}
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

FOOTER = "\\end{longtable}\n\\end{document}\n"

# In characters. What is wider than its column takes a line of its own.
_WIDEST_FRACTION = 13
_WIDEST_PAIR = 30


def entry(link: Link, families: Families) -> str:
    pairs = [written_family(family, over_t="t^{-1}") for family in families.all]
    if max(map(len, pairs)) > _WIDEST_PAIR:
        lines = [rf"\multicolumn{{4}}{{l|}}{{${pair}$}}" for pair in pairs]
    else:
        pairs += [""] * (-len(pairs) % 4)
        lines = ["&".join(pairs[i : i + 4]) for i in range(0, len(pairs), 4)]
    if len(str(link)) > _WIDEST_FRACTION:
        first = rf"\multicolumn{{6}}{{|l|}}{{${link}$}}"
    else:
        first = f"{_rolfsen(link)}&{link}&{lines.pop(0)}"
    return "\\hline\n" + "".join(f"{line}\\\\\n" for line in [first, *(f"&&{s}" for s in lines)])


def _rolfsen(link: Link) -> str:
    row = published_rows().get(link)
    return row.rolfsen.replace("_", "_{") + "}" if row and row.rolfsen else ""
