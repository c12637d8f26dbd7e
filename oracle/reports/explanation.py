"""The report of `explain`, to be read beside the paper."""

import re
from collections.abc import Iterator, Sequence

from oracle.diagrams.diagram import D1, DT
from oracle.errors import shortened
from oracle.links.link import Link
from oracle.links.names import title
from oracle.reports.blocks import Block, Heading, Text, counted
from oracle.reports.working import KEY, working_blocks
from oracle.slopes.writing import written_family, written_sum
from oracle.verification.explanation import ExplainedPath


def explanation_blocks(
    link: Link, framing: int, counts: tuple[int, int], paths: Sequence[ExplainedPath], flags: str
) -> Iterator[Block]:
    """`flags` names the options with which the reader can choose other paths."""
    # A name that is longer than a line is shortened, so that no number is broken.
    yield Text(re.sub(r"\S{80,}", lambda name: shortened(name[0]), "\n".join(title(link))))
    yield Text(
        f"It has {counted(counts[0], 'minimal paths')} in D_t and {counts[1]:,} in D_1. M is in "
        f"the basis {{μ, λ}}, and adding the framing l = {framing} gives the family. {KEY}"
    )
    for path in paths:
        yield from _path_blocks(path)
    if left_out := sum(counts) - len(paths):
        yield Text(f"Left out: {counted(left_out, 'paths')}. Choose others with {flags}.", "note")


def _path_blocks(path: ExplainedPath) -> Iterator[Block]:
    diagram = path.working.walk.diagram
    name = "A path" if path.number is None else f"Path {path.number}"
    yield Heading(f"{name}, in {diagram.name}")
    family = written_family(path.family) if path.family else "none"
    if diagram is D1 and path.family and path.family[1] == 0:
        family += ", which is the limit of a t-family. A path with no C edge gives no s-family."
    euler = written_sum(zip(path.euler, "αβ" if diagram is DT else "β", strict=True))
    if any(edge.row.surface == "B" for edge in path.working.look_ups or ()):
        euler += ", for α ≡ β (mod 2)"
    yield from working_blocks(path.working, "", ("family", family), ("surface", f"χ = {euler}"))
