"""One cause of failure: its smallest subject in full, and the names of the others."""

from collections.abc import Hashable, Iterable, Iterator

from oracle.checks import CHECKS
from oracle.diagrams.walks import Walk
from oracle.errors import shortened
from oracle.links.link import Link
from oracle.published.lemmas import lemma_of
from oracle.reports.blocks import Block, Command, Heading, Table, Text, counted, joined
from oracle.reports.working import KEY, working_blocks, written_edge, written_m_in, written_row
from oracle.slopes.writing import written_family
from oracle.verification import location as at
from oracle.verification.diagnosis import Discrepancy, SideBySide, Suspect
from oracle.verification.location import Location, Stage
from oracle.verification.running import Finding, Sample
from oracle.verification.verdict import Group, Request

MOST_FINDINGS = 3
MOST_NAMED = 10

_STAGES = {
    Stage.PATHS: "The engines do not find the same minimal paths.",
    Stage.INTERSECTIONS: "The engines compute different M for the same path.",
    Stage.FRAMING: "The engines compute different framings.",
    Stage.ASSEMBLY: "The engines give different families, though no difference was found in their "
    "paths, M or framing.",
    Stage.NONE: "The check fails, but no difference between lash and improved was found.",
}
_TASKS = {
    Stage.PATHS: "the minimal paths",
    Stage.INTERSECTIONS: "M of a path",
    Stage.FRAMING: "the framing",
    Stage.ASSEMBLY: "the families",
    Stage.NONE: "what the check needs",
}


def group_blocks(group: Group, request: Request) -> Iterator[Block]:
    lead = group.lead
    yield Heading(f"Discrepancy on {label(lead.subject)}")
    facts: list[tuple[str, str | Text]] = [
        ("place", Text(place(lead.location), "bad")),
        ("stage", detail(lead)),
        ("evidence", evidence(lead)),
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


def label(subject: Hashable) -> str:
    """A short name for a link, a matrix, a crossing number or a path."""
    match subject:
        case Link():
            return subject.label
        case int():
            return f"{subject} crossings"
        case (a, b, c, d):
            return shortened(f"g = ({a} {b}; {c} {d})", 200)
    return shortened(str(subject), 200)


def place(location: Location) -> str:
    """Where to look for the fault."""
    who = " and ".join(location.wrong)
    match location:
        case at.NoAnswer(function=function):
            return function
        case at.WrongList(diagram=diagram, fault=None):
            return f"{who} misses a minimal path of {diagram.name}"
        case at.WrongList(diagram=diagram, fault=fault):
            return f"{who} lists {fault} in {diagram.name}"
        case at.DifferentNumbers(diagram=diagram):
            return f"the count of {diagram.name} paths" if diagram else "the framing l"
        case at.BrokenLemma(row=row, entry=entry):
            in_table = f"Table 1, row {written_row(row)}" if row else "Table 1"
            places = {"lash": in_table, "improved": entry}
            return " and ".join(f"{name}: {places[name]}" for name in location.wrong)
        case at.DifferentM(on_one_edge=on_one_edge):
            return "M of a single edge" if on_one_edge else "the sum along a path"
        case at.FailedCheck(check=check, place=printed):
            return (f"{who}: " if who else "") + (printed or f"the check {check}")
    return "boundary_slopes"


def detail(found: Discrepancy) -> str:
    """At which stage the engines differ, and how."""
    location, sentences = found.location, [_STAGES[found.location.stage]]
    match location:
        case at.NoAnswer(wrong=(who,), error=error):
            sentences = [f"Asked for {_TASKS[location.stage]}, {who} gave no answer. {error}"]
        case at.WrongList(wrong=(who,), diagram=diagram, fault=fault, path=path):
            walk = shortened(str(Walk(diagram, path)), 400)
            sentences.append(f"Only {who} {'lists' if fault else 'misses'} {walk}.")
        case at.DifferentNumbers(diagram=None, numbers=(ours, theirs)):
            sentences.append(f"lash has l = {ours}, and improved has l = {theirs}.")
        case at.DifferentNumbers(numbers=(ours, theirs)):
            sentences.append(f"lash counts {ours:,}, and improved counts {theirs:,}.")
        case at.BrokenLemma(edge=(diagram, (u, v)), look_up=look_up, region=region, value=value):
            edge = f"edge {written_edge(look_up)}" if look_up else "edge"
            short = f"the boundary of {region}" if region else "the whole side"
            sentences.append(
                f"They differ on the {edge} from {diagram.written(u)} to {diagram.written(v)}. "
                f"For {short} there, the paper has M = {written_m_in(diagram, value)}."
            )
        case at.DifferentM(on_one_edge=True):
            sentences.append("They differ on one edge, though both obey the lemmas there.")
        case at.DifferentM():
            sentences.append("They agree on each edge alone, but not on the whole path.")
    if found.seen_on not in (None, found.subject):
        sentences.append(f"This shows on {label(found.seen_on)}.")
    return " ".join(sentences)


def evidence(found: Discrepancy) -> str:
    """Whose fault it probably is, and why."""
    suspect, fails, supports = found.blame
    faults = {name: _faults(found.location, name, checks) for name, checks in fails.items()}
    record = "".join(f" {name} {fault}." for name, fault in faults.items())
    match suspect:
        case Suspect.ONE_ENGINE:
            ((name, fault),) = faults.items()
            other = f"{joined(supports)} {'fail' if supports[1:] else 'fails'} no check here"
            other = other if supports else "the other engine was not run"
            return f"The fault is probably in {name}. It {fault}; {other}."
        case Suspect.THE_TABLE:
            return "The engines agree and fail only the paper's table, so check the table."
        case Suspect.THE_CONJECTURE:
            return (
                "The engines agree, and fail only checks against the character variety. Either "
                "they share a mistake, or this link is a counterexample to what has been observed "
                f"about ideal points.{record}"
            )
        case Suspect.BOTH_ENGINES:
            return f"The engines agree but both fail, so they may share a mistake.{record}"
        case Suspect.NO_ENGINE:
            return "This check asks no engine, so the fault is in neither."
    why = record or " Neither fails a check on its own."
    return f"The checks cannot tell which engine is at fault.{why}"


def _faults(location: Location, engine: str, checks: tuple[str, ...]) -> str:
    faults = []
    if engine in location.wrong and isinstance(location, at.BrokenLemma):
        faults.append(f"contradicts {lemma_of(location.region)}")
    elif engine in location.wrong and isinstance(location, at.WrongList):
        faults.append("is wrong about that path")
    elif engine in location.wrong and (isinstance(location, at.NoAnswer) or not checks):
        faults.append("gives no answer")
    if checks:
        faults.append(f"fails {counted(len(checks), 'checks')} ({', '.join(checks)})")
    return " and ".join(faults)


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
    return " ".join(words if request.limit else [*words, "--no-limit"])


def first_few(subjects: Iterable[Hashable], number: int) -> str:
    """The labels of these subjects, and dots if they are not all of the `number`."""
    labels = [
        shortened(str(each) if isinstance(each, Link) else label(each), 40) for each in subjects
    ]
    return ", ".join(labels + ["…"] * (number > len(labels)))


def _others(group: Group) -> str:
    rest = [subject for subject in group.subjects if subject != group.lead.subject]
    links = [subject for subject in rest if isinstance(subject, Link)]
    parts = []
    if links:
        named = first_few(links[:MOST_NAMED], len(links))
        parts.append(f"{counted(len(links), 'more links')} ({named})")
    if len(rest) > len(links):
        parts.append(counted(len(rest) - len(links), "other cases"))
    return " and ".join(parts)


def marks(expected: bool | None, found: tuple[bool | None, ...]) -> list[str]:
    """The cells beside a family: whether it is expected, and whether each engine has it."""

    def mark(has: bool | None) -> str:
        if has is None:
            return "no answer"
        if expected is None:
            return "yes" if False not in found else "ONLY HERE" if has else "ABSENT"
        if has == expected:
            return "yes" if has else "no"
        return "+ EXTRA" if has else "- MISSING"

    return ["?" if expected is None else "yes" if expected else "no", *map(mark, found)]


def _families(table: SideBySide) -> Iterator[Block]:
    source = f" (expected as in {table.expected_from})" if table.expected_from else ""
    lines: list[tuple[str | Text, ...]] = [
        (
            written_family(family),
            *(Text(m, "plain" if m in ("yes", "no", "?") else "bad") for m in marks(expected, has)),
        )
        for family, expected, has in table.lines
    ]
    if lines:
        caption = f"The families of {table.link.label}{source}:"
        yield Table(("family", "expected", *table.engines), lines, caption)
    for name in table.from_paths:
        yield Text(f"{name} raised an error, so its column was rebuilt from its paths.")
    more = {"they differ": table.more_differing, "all agree": table.more_agreeing}
    if left_out := [f"{number:,} more on which {how}" for how, number in more.items() if number]:
        yield Text(f"Left out: {', and '.join(left_out)}.")


def expected_and_got(finding: Finding) -> tuple[str, str]:
    expected, got = finding.values or ("an answer", finding.error or "")
    if finding.sets:
        missing, extra = map(_some, finding.sets)
        expected = missing or "nothing more"
        got = f"{'instead' if missing else 'also'} {extra}" if extra else "nothing"
    return shortened(expected, 400), shortened(got, 400)


def _some(sample: Sample) -> str:
    more = sample.size - len(sample.first)
    return shortened("; ".join(sample.first), 400) + (f"; and {more:,} more" if more else "")


def written_path(finding: Finding) -> str | None:
    walk = finding.walk
    return shortened(walk.diagram.written_path(walk.path), 400) if walk else None


def _findings(findings: tuple[Finding, ...]) -> Iterator[Block]:
    rows = []
    for finding in findings[:MOST_FINDINGS]:
        expected, got = expected_and_got(finding)
        match finding.engines, finding.sets:
            case (one, other), None:
                lines = [f"{one} has {expected}", f"{other} has {got}"]
            case (one, other), (ours, theirs):
                pairs = (one, ours), (other, theirs)
                lines = [f"only {name} has {_some(some)}" for name, some in pairs if some.size]
            case _:
                lines = [f"expected {expected}", f"got {got}"]
        if finding.walk:
            lines.append(f"on the path {written_path(finding)}")
        rows.append((finding.check, ", ".join(finding.engines), "\n".join(lines)))
    yield Table(("failed check", "on", "finding"), rows)
    shown = {finding.check for finding in findings[:MOST_FINDINGS]}
    if rest := dict.fromkeys(f.check for f in findings if f.check not in shown):
        yield Text(f"These checks also fail: {', '.join(rest)}.")
