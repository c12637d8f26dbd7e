"""One cause of failure: its smallest subject in full, and the names of the others."""

from collections.abc import Hashable, Iterable, Iterator

from oracle.caller import caller
from oracle.checks.registry import CHECKS, label
from oracle.diagrams.walks import Walk
from oracle.engines.working import Step, Working
from oracle.links.link import Link
from oracle.reports.blocks import Block, Command, Heading, Table, Text
from oracle.slopes.families import Family
from oracle.slopes.writing import written_family
from oracle.verification.diagnosis import Discrepancy
from oracle.verification.running import EXAMPLES, LONGEST_VALUE, Finding
from oracle.verification.side_by_side import PLAIN_MARKS, SideBySide
from oracle.verification.verdict import Group, Request
from oracle.wording import counted, first_few, joined, shortened

MOST_FINDINGS = 3
MOST_EDGES = 40

KEY = (
    "+A is an edge of type A that is run forward, and -A is one that is run backward. For each "
    "edge, lash looks -d/c up in Table 1 and adds that entry to M. improved pushes each C or D "
    "edge across the regions on its left, and adds their values to Lemma 3's sum k."
)


def group_blocks(group: Group, request: Request) -> Iterator[Block]:
    """Yield the report on one cause of failure."""
    lead = group.lead
    yield Heading(f"Discrepancy on {label(lead.subject)}")
    facts: list[tuple[str, str | Text]] = [
        ("place", Text(lead.location.place, "bad")),
        ("stage", lead.location.detail),
        ("evidence", lead.evidence),
    ]
    if others := _others(group):
        facts.append(("same cause", others))
    yield Table((), facts)
    if lead.families:
        yield from _families(lead.families)
    if lead.working:
        caption = f"This {lead.working.walk.diagram.name} path shows it. {KEY}"
        yield from _working_blocks(lead.working, caption)
    yield from _findings(lead.findings)
    yield Text("To reproduce:")
    yield Command(command(lead, request))


def command(found: Discrepancy, request: Request) -> str:
    """Return the command that shows this discrepancy again, on any installation."""
    words = ["linkslopes verify"]
    if isinstance(found.subject, Link):
        words.append(str(found.subject))
    words.append(f"--only {found.check}")
    match found.subject:  # Any other subject but a link is one that every run tries.
        case Walk(diagram, path):
            words.append(f'--case "{diagram.written_path(path)}"')
        case (a, b, c, d):
            words.append(f'--case "{a},{b},{c},{d}"')
    if request.compute and CHECKS[found.check].computes:
        words.append("--compute")
    if not caller().limit:
        words.append("--no-limit")
    return " ".join(words)


def some_of(subjects: Iterable[Hashable], number: int, most: int = EXAMPLES) -> str:
    """Return the labels of the first of so many subjects."""
    labels = (str(each) if isinstance(each, Link) else label(each) for each in subjects)
    return first_few((shortened(text, 40) for text in labels), number, most)


def written_path_of(walk: Walk) -> str:
    return shortened(walk.diagram.written_path(walk.path), LONGEST_VALUE)


def _working_blocks(working: Working, caption: str) -> Iterator[Block]:
    """Yield lash's edges beside improved's regions, and then the sums."""
    diagram, path = working.walk
    start = diagram.written(path[0])
    shown = working.steps[:MOST_EDGES]
    narrow = Table(("edge", f"from {start}"), [_narrow_row(step) for step in shown], caption)
    columns = (f"{start} to", "edge", "g", "-d/c", "Table 1 row", "adds", "regions")
    yield Table(columns, [_wide_row(step) for step in shown], caption, narrow=narrow)
    if left_out := len(working.steps) - len(shown):
        edges = counted(left_out, "more edges")
        yield Text(f"The table leaves out {edges}, but the sums do not.", "note")
    sums = working.sums
    improved = f"M = {sums['improved_m']}, from k = {sums['k']} and regions {sums['regions']}"
    yield Table((), [("lash", f"M = {sums['lash_m']}"), ("improved", improved)])


def _wide_row(step: Step) -> tuple[str, ...]:
    # Seven columns fit in 80 only without their spaces.
    return (
        step.to,
        step.edge,
        step.g.replace("; ", ";"),
        step.slope,
        step.condition.replace(" ", ""),
        step.contribution.replace(" ", ""),
        step.regions.replace(" ", ""),
    )


def _narrow_row(step: Step) -> tuple[str, str]:
    text = (
        f"to {step.to.replace(',', ', ')}, with g = {step.g} and -d/c = {step.slope}\n"
        f"Table 1 ({step.condition}) adds {step.contribution}"
    )
    if step.regions:
        text += f"; the regions are {step.regions}"
    return step.edge, text


def _others(group: Group) -> str:
    """Say which other subjects fail for the group's cause."""
    rest = [subject for subject in group.subjects if subject != group.lead.subject]
    links = [subject for subject in rest if isinstance(subject, Link)]
    parts = []
    if links:
        parts.append(f"{counted(len(links), 'more links')} ({some_of(links, len(links), 10)})")
    if len(rest) > len(links):
        parts.append(counted(len(rest) - len(links), "other cases"))
    return joined(parts)


def _families(table: SideBySide) -> Iterator[Block]:
    if table.rows:
        source = f" (expected as in {table.expected_from})" if table.expected_from else ""
        caption = f"The families of {table.link.label}{source}:"
        columns = list(table.rows[0])
        yield Table(columns, [_family_row(*row.values()) for row in table.rows], caption)
    for name in table.from_paths:
        yield Text(f"{name} raised an error, so its column was rebuilt from its paths.")
    left_out = []
    if table.more_differing:
        left_out.append(f"{table.more_differing:,} more on which they differ")
    if table.more_agreeing:
        left_out.append(f"{table.more_agreeing:,} more on which all agree")
    if left_out:
        yield Text(f"Left out: {', and '.join(left_out)}.")


def _family_row(family: Family, *marks: str) -> list[str | Text]:
    cells = [mark if mark in PLAIN_MARKS else Text(mark, "bad") for mark in marks]
    return [written_family(family), *cells]


def _findings(findings: list[Finding]) -> Iterator[Block]:
    shown = findings[:MOST_FINDINGS]
    rows = []
    for finding in shown:
        words = finding.difference or f"expected {finding.expected}\ngot {finding.got}"
        if finding.walk:
            words += f"\non the path {written_path_of(finding.walk)}"
        rows.append((finding.check, ", ".join(finding.engines), words))
    yield Table(("failed check", "on", "finding"), rows)
    named = {finding.check for finding in shown}
    if rest := dict.fromkeys(finding.check for finding in findings if finding.check not in named):
        yield Text(f"These checks also fail: {', '.join(rest)}.")
