"""The report of a run, for people to read: its discrepancies, and what it compared."""

from collections.abc import Hashable, Iterator, Sequence
from itertools import groupby

from oracle.caller import option
from oracle.checks.registry import CHECKS, label
from oracle.engines.engine import ENGINES
from oracle.links.link import Link, reading_of
from oracle.links.names import names_of_link, title
from oracle.reports.blocks import Block, Heading, Table, Text
from oracle.reports.discrepancy import command, group_blocks, some_of
from oracle.reports.page import as_html
from oracle.reports.tallies import account, what_was_compared
from oracle.verification.verdict import Request, Verdict
from oracle.wording import counted, shortened

MOST_GROUPS = 3
MOST_CAUSES = 10
"""The first few causes get a whole report, and the rest of these get a line each."""
FEW_CHECKS = 8
"""So many checks get a line each, even in the short summary."""

_RESULTS = {
    "failed": Text("FAILED", "bad"),
    "passed": Text("passed", "good"),
    "skipped": Text("skipped", "note"),
}


def verdict_blocks(verdict: Verdict, *, details: bool = False) -> Iterator[Block]:
    """Yield the whole report. Without `details`, the checks that ran are only summed up."""
    request = verdict.request
    yield from discrepancy_blocks(verdict, None if details else MOST_CAUSES)
    if verdict.groups:
        yield Heading("Summary")
    yield conclusion(verdict)
    if verdict.status != "skipped":  # Otherwise the conclusion has named them.
        for subject in verdict.not_examined:
            yield Text(not_verified(subject), "note")
    for line in verdict.not_cross_checked:
        yield Text(line, "note")
    if request.named:
        yield Table(("link", "also named", "mirror image"), [*map(_names_row, request.named)])
        yield from (Text(title(link)) for link in request.named if reading_of(link))
    if details or len(request.checks) <= FEW_CHECKS:
        yield from _each_check(verdict)
    else:
        yield from _checks_summed_up(verdict)


def as_page(verdict: Verdict) -> str:
    """Return the whole report as a page of HTML, which starts with the conclusion."""
    opening = [conclusion(verdict)] if verdict.groups else []
    return as_html("linkslopes verify", [*opening, *verdict_blocks(verdict, details=True)])


def discrepancy_blocks(verdict: Verdict, most_causes: int | None = None) -> Iterator[Block]:
    """Yield a report on each of the first causes of failure, and a line on each of the others."""
    groups = verdict.groups
    request = verdict.request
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
    """Return the verdict in a line or two."""
    if verdict.status == "skipped":
        left = verdict.not_examined
        what = some_of(left, len(left)) if left else "anything"
        return Text(f"No chosen check examined {what}, so nothing is verified.", "note")
    statuses = [tally.status for tally in verdict.tallies.values()]
    score = "Checks: " + ", ".join(f"{statuses.count(status)} {status}" for status in _RESULTS)
    if verdict.status == "failed":
        return Text(f"DISCREPANCY, with {counted(len(verdict.groups), 'causes')}.\n{score}.", "bad")
    headline = "No discrepancy."
    if agreed := verdict.tallies["same-families"].subjects:
        who = "Both engines" if len(ENGINES) == 2 else "The engines"
        headline += f" {who} agree on {counted(agreed, 'links')}."
    return Text(f"{headline}\n{score}.", "good")


def not_verified(subject: Hashable) -> str:
    return f"No chosen check examined {label(subject)}, so it is not verified."


def same_draws(random: int, seed: int) -> str:
    """Return the flags, or the keywords, that repeat a random search."""
    return option(f"--random {random} --seed {seed}", f"random={random}, seed={seed}")


def catalogue_blocks() -> Iterator[Block]:
    """Yield what `verify --list` prints: the statement and the source of each check."""
    for evidence, checks in groupby(CHECKS.values(), lambda check: check.evidence):
        yield Heading(f"Checks against {evidence.value}")
        yield Table((), [(check.name, f"{check.statement} [{check.source}]") for check in checks])


def _names_row(link: Link) -> list[str]:
    same, mirror = names_of_link(link)
    return [link.label, _written_names(same), _written_names(mirror) or "the same link"]


def _written_names(names: Sequence[str]) -> str:
    return ", ".join(shortened(name, 30) for name in names)


def _each_check(verdict: Verdict) -> Iterator[Block]:
    yield _results_table(verdict, verdict.request.checks, "compared, for each engine")
    if notes := _notes_on(verdict.request):
        yield Text("\n".join(notes))


def _checks_summed_up(verdict: Verdict) -> Iterator[Block]:
    if verdict.status == "passed":
        yield _evidence_table(verdict)
    notes = []
    chosen = verdict.request.checks
    skipped = [name for name in chosen if verdict.tallies[name].status == "skipped"]
    if skipped and verdict.groups:  # The discrepancy is what matters, so these are only named.
        notes.append(f"Skipped: {', '.join(skipped)}.")
    elif skipped:
        yield _results_table(verdict, skipped, "why")
    notes += _notes_on(verdict.request)
    notes.append("--details shows the result of each check, and what it compared or skipped.")
    yield Text("\n".join(notes))


def _notes_on(request: Request) -> list[str]:
    notes = []
    if left_out := [name for name in CHECKS if name not in request.checks]:
        notes.append(f"Skipped, because not asked for: {', '.join(left_out)}.")
    if request.seed is not None:
        again = same_draws(request.random, request.seed)
        notes.append(f"{again} draws the same cases again, until one fails.")
    return notes


def _results_table(verdict: Verdict, names: Sequence[str], last_column: str) -> Table:
    tallies = verdict.tallies
    rows = [(name, _RESULTS[tallies[name].status], account(name, tallies[name])) for name in names]
    return Table(("check", "result", last_column), rows)


def _evidence_table(verdict: Verdict) -> Table:
    """Tabulate how many checks of each kind of evidence passed, and what its main one compared."""
    rows: list[tuple[str, Text, str]] = []
    for evidence, chosen in groupby(verdict.request.checks, lambda name: CHECKS[name].evidence):
        if passed := [CHECKS[name] for name in chosen if verdict.tallies[name].status == "passed"]:
            main = next((check for check in passed if check.main), passed[0])
            counts = what_was_compared(verdict.tallies[main.name], main.runs_on)
            rows.append((evidence.value, Text(f"{len(passed)} passed", "good"), counts))
        else:
            rows.append((evidence.value, _RESULTS["skipped"], ""))
    return Table(("evidence", "checks", "the main check compared"), rows)
