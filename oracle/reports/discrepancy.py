"""One cause of failure: its smallest subject in full, and the names of the others."""

from collections.abc import Hashable, Iterable, Iterator
from typing import Any

from oracle.caller import caller
from oracle.checks.registry import CHECKS, label
from oracle.diagrams.walks import Walk
from oracle.engines.working import Working
from oracle.links.link import Link
from oracle.reports.blocks import Block, Command, Heading, Table, Text
from oracle.slopes.families import written_family
from oracle.verification.diagnosis import Discrepancy, SideBySide
from oracle.verification.running import EXAMPLES, Finding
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
        yield from working_blocks(lead.working, caption)
    yield from _findings(lead.findings)
    yield Text("To reproduce:")
    yield Command(command(lead, request))


def group_record(group: Group, request: Request) -> dict[str, Any]:
    lead, families, steps = group.lead, group.lead.families, group.lead.working
    return {
        "subject": label(lead.subject),
        "link": str(lead.subject) if isinstance(lead.subject, Link) else None,
        "stage": lead.location.stage.name.lower(),
        "place": lead.location.place,
        "detail": lead.location.detail,
        "evidence": {"supports": lead.supports, "reason": lead.evidence},
        "findings": [
            dict(zip(Finding._fields, finding[:6], strict=False)) | {"path": _path(finding)}
            for finding in lead.findings
        ],
        "families": families and families._asdict() | {"link": str(families.link)},
        "working": steps and _working_record(steps),
        "command": command(lead, request),
        "subjects": [*map(label, group.subjects)],
    }


def command(found: Discrepancy, request: Request) -> str:
    """The command that shows this discrepancy again, on any installation."""
    words = ["linkslopes verify", f"--only {found.check}"]
    match found.subject:  # Any other subject is one that every run tries.
        case Link() as link:
            words.insert(1, str(link))
        case Walk(diagram, path):
            words.append(f'--case "{diagram.written_path(path)}"')
        case (a, b, c, d):
            words.append(f'--case "{a},{b},{c},{d}"')
    if request.compute and CHECKS[found.check].computes:
        words.append("--compute")
    return " ".join(words if caller().limit else [*words, "--no-limit"])


def some_of(subjects: Iterable[Hashable], number: int, most: int = EXAMPLES) -> str:
    """The labels of the first of so many subjects."""
    labels = (str(each) if isinstance(each, Link) else label(each) for each in subjects)
    return first_few((shortened(text, 40) for text in labels), number, most)


def working_blocks(working: Working, caption: str, *more: tuple[str, str]) -> Iterator[Block]:
    """Lash's edges beside the improved engine's regions, the sums, and `more` labelled lines."""
    (diagram, path), _, steps, sums = working
    start, wide, narrow = diagram.written(path[0]), [], []
    for to, regions, edge, g, slope, _, condition, adds in steps[:MOST_EDGES]:
        # Seven columns fit in 80 only without their spaces.
        tight = (text.replace(" ", "") for text in (condition, adds, regions))
        wide.append((to, edge, g.replace("; ", ";"), slope, *tight))
        look_up = f"to {to.replace(',', ', ')}, with g = {g} and -d/c = {slope}"
        crossed = f"; the regions are {regions}" if regions else ""
        narrow.append((edge, f"{look_up}\nTable 1 ({condition}) adds {adds}{crossed}"))
    columns = (f"{start} to", "edge", "g", "-d/c", "Table 1 row", "adds", "regions")
    yield Table(columns, wide, caption, Table(("edge", f"from {start}"), narrow, caption))
    if steps[MOST_EDGES:]:
        left_out = counted(len(steps) - MOST_EDGES, "more edges")
        yield Text(f"The table leaves out {left_out}, but the sums do not.", "note")
    improved = f"M = {sums['improved_m']}, from k = {sums['k']} and regions {sums['regions']}"
    yield Table((), [("lash", f"M = {sums['lash_m']}"), ("improved", improved), *more])


def _working_record(working: Working) -> dict[str, Any]:
    (diagram, path), steps = working.walk, [step._asdict() for step in working.steps]
    start = diagram.written(path[0])
    return {"diagram": diagram.name, "start": start, "steps": steps, **working.sums}


def _others(group: Group) -> str:
    rest = [subject for subject in group.subjects if subject != group.lead.subject]
    links = [subject for subject in rest if isinstance(subject, Link)]
    parts = []
    if links:
        parts.append(f"{counted(len(links), 'more links')} ({some_of(links, len(links), 10)})")
    if len(rest) > len(links):
        parts.append(counted(len(rest) - len(links), "other cases"))
    return joined(parts)


def _families(table: SideBySide) -> Iterator[Block]:
    source = f" (expected as in {table.expected_from})" if table.expected_from else ""
    rows: list[list[str | Text]] = [
        [written_family(family), *(m if m in ("yes", "no", "?") else Text(m, "bad") for m in marks)]
        for family, *marks in map(dict.values, table.rows)
    ]
    if rows:
        yield Table([*table.rows[0]], rows, f"The families of {table.link.label}{source}:")
    for name in table.from_paths:
        yield Text(f"{name} raised an error, so its column was rebuilt from its paths.")
    more = {"they differ": table.more_differing, "all agree": table.more_agreeing}
    if left_out := [f"{number:,} more on which {how}" for how, number in more.items() if number]:
        yield Text(f"Left out: {', and '.join(left_out)}.")


def _findings(findings: list[Finding]) -> Iterator[Block]:
    rows = []
    for finding in findings[:MOST_FINDINGS]:
        words = finding.difference or f"expected {finding.expected}\ngot {finding.got}"
        where = f"\non the path {_path(finding)}" if finding.walk else ""
        rows.append((finding.check, ", ".join(finding.engines), words + where))
    yield Table(("failed check", "on", "finding"), rows)
    shown = {finding.check for finding in findings[:MOST_FINDINGS]}
    if rest := dict.fromkeys(f.check for f in findings if f.check not in shown):
        yield Text(f"These checks also fail: {', '.join(rest)}.")


def _path(finding: Finding) -> str | None:
    walk = finding.walk
    return shortened(walk.diagram.written_path(walk.path), 400) if walk else None
