"""The report of a run, as text, HTML, JSON or JUnit XML: its discrepancies, and what it compared.

Only an empty file or one of our reports is replaced, and no report is left stale.
"""

import json
import os
import re
from collections import defaultdict
from collections.abc import Hashable, Iterator, Sequence
from contextlib import suppress
from itertools import chain, groupby
from pathlib import Path
from typing import Any

from oracle.caller import option
from oracle.checks.equalities import Count
from oracle.checks.registry import CHECKS, label
from oracle.engines.engine import ENGINES
from oracle.errors import InputError
from oracle.formats.drafts import replacing
from oracle.formats.writing import require_writable
from oracle.links.link import Link
from oracle.links.names import names_of_link
from oracle.reports.blocks import Block, Heading, Table, Text, as_html, as_text
from oracle.reports.discrepancy import command, group_blocks, group_record, some_of
from oracle.terminal import printable
from oracle.verification.running import Tally, Who
from oracle.verification.verdict import Verdict
from oracle.version import VERSION
from oracle.wording import counted, joined, quoted, shortened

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

FORMAT_VERSION = 1

# How the reports of every release begin. The rest is not read: it may have been cut short.
_OPENING = re.compile(
    rb"""\s* ( \{ \s* "format": \s* \d+, \s* "linkslopes": \s* "[^"]*", \s* "status":
    | <!DOCTYPE\ html> \s* <html[^>]*> \s* <head> (<meta[^>]*>)* <title>linkslopes\ verify</title>
    | <\?xml[^>]*> \s* <testsuites> \s* <testsuite\ name="linkslopes\ verify" )""",
    re.VERBOSE,
)


def verdict_blocks(verdict: Verdict, *, details: bool = False) -> Iterator[Block]:
    """The whole report. Without `details`, the checks that ran are only summed up."""
    request, tallies = verdict.request, verdict.tallies
    yield from discrepancy_blocks(verdict, None if details else MOST_CAUSES)
    if verdict.groups:
        yield Heading("Summary")
    yield conclusion(verdict)
    passed_over = [] if verdict.status == "skipped" else [*map(not_verified, verdict.not_examined)]
    yield from (Text(line, "note") for line in passed_over + verdict.not_cross_checked)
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


def not_verified(subject: Hashable) -> str:
    return f"No chosen check examined {label(subject)}, so it is not verified."


def account(name: str, tally: Tally) -> str:
    """Who failed a check and who passed, or else what it compared; and what it skipped."""
    kind = CHECKS[name].runs_on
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
    for evidence, checks in groupby(CHECKS.values(), lambda check: check.evidence):
        yield Heading(f"Checks against {evidence.value}")
        yield Table((), [(c.name, f"{c.statement} [{c.source}]") for c in checks])


def _evidence_table(verdict: Verdict) -> Table:
    """For each kind of evidence, how many checks passed, and the counts of its main check."""
    rows: list[tuple[str, Text, str]] = []
    for evidence, chosen in groupby(verdict.request.checks, lambda name: CHECKS[name].evidence):
        if passed := [CHECKS[name] for name in chosen if verdict.tallies[name].status == "passed"]:
            main = max(passed, key=lambda check: check.main)
            counts = _compared(verdict.tallies[main.name], main.runs_on)
            rows.append((evidence.value, Text(f"{len(passed)} passed", "good"), counts))
        else:
            rows.append((evidence.value, _RESULTS["skipped"], ""))
    return Table(("evidence", "checks", "the main check compared"), rows)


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


def _names_row(link: Link) -> list[str]:
    same, mirror = (", ".join(shortened(name, 30) for name in some) for some in names_of_link(link))
    return [link.label, same, mirror or "the same link"]


def withdraw_report(file: Path) -> None:
    """Remove the file if it is a report of ours, so that no verdict outlasts a run that stops."""
    with suppress(OSError):  # `prepare_report` names the cause.
        if file.suffix.lower() in _FORMATS and _is_ours(file) and os.access(file, os.W_OK):
            try:
                file.resolve().unlink()
            except PermissionError:  # The folder is not ours to change, but the file is.
                file.write_bytes(b"")


def prepare_report(file: Path) -> None:
    """Refuse now, before the work, a file that could not be written after it."""
    if file.suffix.lower() not in _FORMATS:
        raise InputError(f"the report {quoted(str(file))} must end in .html, .json or .xml (JUnit)")
    if file.is_file() and file.stat().st_size and not _is_ours(file):
        raise InputError(
            f"{quoted(str(file))} exists and is not a report of linkslopes, so it is left as it "
            "is; choose another name, or remove it"
        )
    require_writable(file, force=True, make_folder=True)
    if file.exists() and not os.access(file, os.W_OK):
        raise InputError(f"the report {quoted(str(file))} cannot be written: permission denied")


def write_report(verdict: Verdict, file: Path) -> None:
    # XML has no way to write a control character, nor UTF-8 a lone surrogate.
    text = "\n".join(map(printable, _FORMATS[file.suffix.lower()](verdict).split("\n")))
    with replacing(file) as draft:
        draft.write_bytes(text.encode("utf-8"))
        prepare_report(file)  # The work may have taken hours.


def _is_ours(file: Path) -> bool:
    if not file.is_file():
        return False
    with file.open("rb") as stream:
        opening = _OPENING.match(head := stream.read(1000))
        # A tool may have merged other JUnit suites into the file, or added more JSON reports.
        rest = head[opening.end() :] + stream.read() if opening else b""
    return bool(opening) and not re.search(rb'<testsuite\s|"linkslopes":', rest)


def _as_page(verdict: Verdict) -> str:
    opening = [conclusion(verdict)] if verdict.groups else []
    return as_html("linkslopes verify", [*opening, *verdict_blocks(verdict, details=True)])


def _as_json(verdict: Verdict) -> str:
    """Its schema is oracle/schemas/report.json."""
    report = {
        "format": FORMAT_VERSION,
        "linkslopes": VERSION,
        "status": verdict.status,
        "seed": verdict.request.seed,
        "not_cross_checked": verdict.not_cross_checked,
        "not_examined": [*map(label, verdict.not_examined)],
        "checks": [_check(name, tally, verdict) for name, tally in verdict.tallies.items()],
        "discrepancies": [group_record(group, verdict.request) for group in verdict.groups],
    }
    return json.dumps(report, indent=1) + "\n"


def _check(name: str, tally: Tally, verdict: Verdict) -> dict[str, Any]:
    return {
        "name": name,
        "source": CHECKS[name].source,
        "evidence": CHECKS[name].evidence.value,
        "chosen": name in verdict.request.checks,
        "status": tally.status,
        "runs_on": CHECKS[name].runs_on,
        "subjects": tally.subjects,
        "failed": tally.failed,
        "by_engine": {
            engine: {"failed": tally.failed_by[engine,], "passed": tally.passed_by[engine]}
            for engine in ENGINES
            if tally.failed_by[engine,] or tally.passed_by[engine]
        },
        "compared": [
            {"what": what, "engines": engines, "count": count}
            for (what, engines), count in tally.compared.items()
        ],
        "shares": [
            count._asdict() | {"engines": engines} for (*_, engines), count in tally.counts.items()
        ],
        "skipped": [
            {"reason": why, "count": count, "examples": [*map(label, tally.examples[why])]}
            for why, count in tally.skipped.items()
        ],
    }


def _as_junit(verdict: Verdict) -> str:
    """There is a test case for each check, and for each link that was left unexamined."""
    from xml.etree.ElementTree import Element, SubElement, indent, tostring  # It is slow to import.

    root = Element("testsuites")
    suite = SubElement(root, "testsuite", name="linkslopes verify")
    report = as_text(discrepancy_blocks(verdict))
    for name, tally in verdict.tallies.items():
        case = SubElement(suite, "testcase", classname="linkslopes", name=name)
        message = account(name, tally) if name in verdict.request.checks else "not asked for"
        if tally.status == "failed":
            SubElement(case, "failure", message=message).text = report
        elif tally.status == "skipped":
            SubElement(case, "skipped", message=message)
        else:
            SubElement(case, "system-out").text = message
    for subject in verdict.not_examined:
        case = SubElement(suite, "testcase", classname="linkslopes", name=label(subject))
        SubElement(case, "skipped", message=not_verified(subject))
    suite.set("tests", str(len(suite)))
    for total, tag in ("failures", "failure"), ("errors", "error"), ("skipped", "skipped"):
        suite.set(total, str(len(suite.findall(f"testcase/{tag}"))))
    indent(root)
    return f'<?xml version="1.0" encoding="utf-8"?>\n{tostring(root, encoding="unicode")}\n'


_FORMATS = {".html": _as_page, ".htm": _as_page, ".json": _as_json, ".xml": _as_junit}
