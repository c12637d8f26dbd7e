"""The report of a run: its discrepancies, its verdict, and what the checks really compared."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import chain, groupby

from oracle.checks.equalities import Count
from oracle.checks.registry import CHECKS, label
from oracle.engines.engine import ENGINES
from oracle.errors import counted, joined, option, shortened
from oracle.links.link import Link
from oracle.links.names import names_of_link
from oracle.reports.blocks import Block, Heading, Table, Text
from oracle.reports.discrepancy import command, group_blocks, some_of
from oracle.verification.running import Tally, Who
from oracle.verification.verdict import Verdict

MOST_GROUPS = 3
MOST_CAUSES = 10
"""The first few causes get a whole report, and the rest of these get a line each."""
FEW_CHECKS = 8
"""So many checks are listed one by one, even in the short summary."""

_RESULTS = {
    "failed": Text("FAILED", "bad"),
    "passed": Text("passed", "good"),
    "skipped": Text("skipped", "note"),
}


def verdict_blocks(verdict: Verdict, *, details: bool = False) -> Iterator[Block]:
    """The whole report. Without `details`, the checks that ran are only summed up."""
    request, tallies = verdict.request, verdict.tallies
    yield from discrepancy_blocks(verdict, None if details else MOST_CAUSES)
    if verdict.groups:
        yield Heading("Summary")
    yield conclusion(verdict)
    passed_over = [] if verdict.status == "skipped" else not_examined(verdict)
    yield from (Text(line, "note") for line in passed_over + not_cross_checked(verdict))
    if request.named:
        yield Table(("link", "also named", "mirror image"), [*map(_names_row, request.named)])
    listed: Sequence[str] = request.checks
    notes = []
    if short := not details and len(listed) > FEW_CHECKS:
        listed = [name for name in listed if tallies[name].status == "skipped"]
        if verdict.status == "passed":
            yield _evidence_table(verdict)
        elif verdict.groups and listed:  # The report is what matters, so these are only named.
            notes, listed = [f"Skipped: {', '.join(listed)}."], []
    if listed:
        rows = [(n, _RESULTS[tallies[n].status], account(n, tallies[n])) for n in listed]
        yield Table(("check", "result", "why" if short else "compared, for each engine"), rows)
    if left_out := [name for name in CHECKS if name not in request.checks]:
        notes.append(f"Skipped, because not asked for: {', '.join(left_out)}.")
    if request.seed is not None:
        again = same_draws(request.random, request.seed)
        notes.append(f"{again} draws the same cases again, until one fails.")
    if short:
        notes.append("--details shows the result of each check, and what it compared or skipped.")
    if notes:
        yield Text("\n".join(notes))


def discrepancy_blocks(verdict: Verdict, most_causes: int | None = None) -> Iterator[Block]:
    groups, request = verdict.groups, verdict.request
    for group in groups[:MOST_GROUPS]:
        yield from group_blocks(group, request)
    if rest := groups[MOST_GROUPS:]:
        yield Heading(counted(len(rest), "more causes"))
        rows = [
            (group.lead.location.place, f"{len(group.subjects):,}", command(group.lead, request))
            for group in groups[MOST_GROUPS:most_causes]
        ]
        yield Table(("place", "cases", "to see it"), rows)
        if left := len(rest) - len(rows):
            yield Text(f"And {left:,} more, which --details lists.")


def conclusion(verdict: Verdict) -> Text:
    statuses = [tally.status for tally in verdict.tallies.values()]
    score = "Checks: " + ", ".join(f"{statuses.count(status)} {status}" for status in _RESULTS)
    if verdict.status == "failed":
        return Text(f"DISCREPANCY, with {counted(len(verdict.groups), 'causes')}.\n{score}.", "bad")
    if verdict.status == "skipped":
        left = verdict.not_examined
        what = some_of(left, len(left)) or "anything"
        return Text(f"No chosen check examined {what}, so nothing is verified.", "note")
    agreed = verdict.tallies["same-families"].subjects
    who = "Both engines" if len(ENGINES) == 2 else "The engines"
    both = f" {who} agree on {counted(agreed, 'links')}." if agreed else ""
    return Text(f"No discrepancy.{both}\n{score}.", "good")


def not_examined(verdict: Verdict) -> list[str]:
    return [
        f"No chosen check examined {label(subject)}, so it is not verified."
        for subject in verdict.not_examined
    ]


def not_cross_checked(verdict: Verdict) -> list[str]:
    return [
        f"{link.label} is not cross-checked: it is within the limit of {engine} only."
        for link, engine in verdict.alone.items()
    ]


def account(name: str, tally: Tally) -> str:
    """Who failed a check and who passed, or else what it compared; and what it skipped."""
    kind = CHECKS[name].kind.value
    lines = []
    if tally.failed:
        lines.append(_who_failed(tally, kind))
    elif tally.subjects:
        lines += [_compared(tally, kind), *_remarks(tally)]
    for reason, number in tally.skipped.items():
        which = f"{counted(number, kind)} ({some_of(tally.examples[reason], number)})"
        lines.append(f"{'skipped ' if tally.subjects else ''}{which}: {reason}")
    return "\n".join(lines) or f"there were no {kind} to compare"


def same_draws(random: int, seed: int) -> str:
    return option(f"--random {random} --seed {seed}", f"random={random}, seed={seed}")


def catalogue_blocks() -> Iterator[Block]:
    """For `verify --list`."""
    for evidence, checks in groupby(CHECKS.values(), lambda check: check.evidence):
        yield Heading(f"Checks against {evidence.value}")
        yield Table((), [(c.name, f"{c.statement} [{c.source}]") for c in checks])


def _evidence_table(verdict: Verdict) -> Table:
    """For each kind of evidence, how many checks passed, and the counts of its main check."""
    rows: list[tuple[str, Text, str]] = []
    for evidence, chosen in groupby(verdict.request.checks, lambda name: CHECKS[name].evidence):
        if passed := [CHECKS[name] for name in chosen if verdict.tallies[name].status == "passed"]:
            main = max(passed, key=lambda check: check.main)
            counts = _compared(verdict.tallies[main.name], main.kind.value)
            rows.append((evidence.value, Text(f"{len(passed)} passed", "good"), counts))
        else:
            rows.append((evidence.value, _RESULTS["skipped"], ""))
    return Table(("evidence", "checks", "the main check compared"), rows)


def _names_row(link: Link) -> list[str]:
    same, mirror = (", ".join(shortened(name, 30) for name in some) for some in names_of_link(link))
    return [link.label, same, mirror or "the same link"]


def _who_failed(tally: Tally, kind: str) -> str:
    """Such as "lash failed on 3 links and passed on 8 links; improved passed on 11 links"."""
    parts = [
        f"{'the engines differ' if engines else 'it failed'} on {counted(number, kind)}"
        for engines, number in tally.failed_by.items()
        if len(engines) != 1
    ]
    for engine in sorted(ENGINES, key=lambda name: not tally.failed_by[name,]):
        results = {"failed": tally.failed_by[engine,], "passed": tally.passed_by[engine]}
        if did := [f"{verb} on {counted(n, kind)}" for verb, n in results.items() if n]:
            parts.append(f"{engine} {joined(did)}")
    return "; ".join(parts)


def _remarks(tally: Tally) -> Iterator[str]:
    engines_of: dict[Count, list[str]] = defaultdict(list)
    for (*_, engines), count in tally.counts.items():
        engines_of[count] += engines
    for (part, whole, what, remark), whose in engines_of.items():
        lone = f" on {whose[0]}" if len(whose) == 1 else ""
        yield f"{part:,} of {counted(whole, what)}{lone} {remark}"


def _compared(tally: Tally, kind: str) -> str:
    """The counts, given once if they are the same for each engine."""
    counts: dict[Who, list[str]] = defaultdict(list)
    for (what, engines), number in tally.compared.items():
        counts[engines].append(counted(number, what))
    texts = {engines: ", ".join(parts) for engines, parts in counts.items()}
    text = "; ".join(f"for {joined(engines)}, {text}" for engines, text in texts.items())
    if len(set(texts.values())) == 1 and len({*chain(*texts)}) in (0, len(ENGINES)):
        text = next(iter(texts.values()))
    return f"{counted(tally.subjects, kind)}: {text}"
