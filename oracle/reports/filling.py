"""The report of `fill`."""

from collections.abc import Iterator, Sequence

from oracle.reports.blocks import counted
from oracle.slopes.filling import Candidate
from oracle.slopes.slope import Slope, Special, written_slope
from oracle.slopes.writing import written_occurrence

MOST_SOURCES = 3


def filling_lines(filling: Slope, candidates: Sequence[Candidate]) -> Iterator[str]:
    yield f"Candidate boundary slopes after filling one component along {written_slope(filling)}:"
    width = max(len(written_slope(candidate.slope)) for candidate in candidates)
    for slope, sources, beyond_paper in candidates:
        lines = [
            written_occurrence(source)
            + (", tubed" if filling != source.second is Special.INFINITY else "")
            for source in sources[:MOST_SOURCES]
        ]
        if len(sources) > MOST_SOURCES:
            lines.append(f"and {counted(len(sources) - MOST_SOURCES, 'more sources')}")
        yield f"  {written_slope(slope):>{width}} {'*' if beyond_paper else ' '}  {lines[0]}"
        yield from (" " * (width + 6) + line for line in lines[1:])
    if any(candidate.beyond_paper for candidate in candidates):
        yield "* Beyond the paper: predicted only by tubing a surface with slopes (x, ∞)."
    yield "The candidates are an upper bound, because filling can compress a surface."
