"""Make the table of proved slopes: `python -m oracle.snappy.make_proved_slopes`."""

from oracle.links.census import census
from oracle.snappy.proved import DRAWN, FILE, MOST_CROSSINGS, SEARCHED, Skip, proved_fillings
from oracle.snappy.tables import credit, table_text

HEAD = """\
Boundary slopes of Dehn fillings of the hyperbolic 2-bridge links to {most} crossings, proved by
{credit}.
Made by `python -m oracle.snappy.make_proved_slopes`. Never fill or mend this file from an engine.

Link p/q is RationalTangle(p, q).denominator_closure(). Each line under it gives a slope along
which one cusp is filled, and then boundary slopes on the other cusp, in the preferred basis.
They are normal_boundary_slopes("kabaya") of the {searched} smallest geometric triangulations
among {drawn} drawn with the seed 0, and are boundary slopes by Theorem 1.1 of Dunfield and
Garoufalidis, Incompressibility criteria for spun-normal surfaces (arXiv 1102.4588).

A filling that proves nothing has its reason instead:
"""


def table() -> str:
    head = HEAD.format(most=MOST_CROSSINGS, credit=credit(), drawn=DRAWN, searched=SEARCHED)
    head += "".join(f"  {skip.name}: {skip.value}\n" for skip in Skip)
    lines = []
    for link in census(MOST_CROSSINGS):
        if not link.is_torus:
            lines += ["", f"Link {link}", *map(str, proved_fillings(link))]
    return table_text(head, lines)


if __name__ == "__main__":
    FILE.write_text(table(), encoding="ascii")
