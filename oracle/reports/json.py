"""A verdict as JSON. Its schema is oracle/schemas/report.json."""

import json
from typing import Any

from oracle.checks import CHECKS
from oracle.engines.loading import ENGINES
from oracle.engines.working import Working
from oracle.links.link import Link
from oracle.reports import discrepancy as words
from oracle.reports.verdict import not_cross_checked
from oracle.reports.working import written_steps, written_sums
from oracle.verification.diagnosis import SideBySide
from oracle.verification.running import Finding, Tally
from oracle.verification.verdict import Group, Request, Verdict
from oracle.version import VERSION

FORMAT = 1


def as_json(verdict: Verdict) -> str:
    report = {
        "format": FORMAT,
        "linkslopes": VERSION,
        "status": verdict.status,
        "seed": verdict.request.seed,
        "not_cross_checked": not_cross_checked(verdict),
        "not_examined": [*map(words.label, verdict.not_examined)],
        "checks": [_check(name, tally, verdict) for name, tally in verdict.tallies.items()],
        "discrepancies": [_group(group, verdict.request) for group in verdict.groups],
    }
    return json.dumps(report, indent=1) + "\n"


def _check(name: str, tally: Tally, verdict: Verdict) -> dict[str, Any]:
    return {
        "name": name,
        "source": CHECKS[name].source,
        "evidence": CHECKS[name].evidence.value,
        "chosen": name in verdict.request.checks,
        "status": tally.status,
        "runs_on": CHECKS[name].kind.value,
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
            {
                "reason": reason,
                "count": count,
                "examples": [*map(words.label, tally.examples[reason])],
            }
            for reason, count in tally.skipped.items()
        ],
    }


def _group(group: Group, request: Request) -> dict[str, Any]:
    lead = group.lead
    return {
        "subject": words.label(lead.subject),
        "link": str(lead.subject) if isinstance(lead.subject, Link) else None,
        "stage": lead.location.stage.name.lower(),
        "place": words.place(lead.location),
        "detail": words.detail(lead),
        "evidence": {"supports": lead.blame.supports, "reason": words.evidence(lead)},
        "findings": [*map(_finding, lead.findings)],
        "families": lead.families and _families(lead.families),
        "working": lead.working and _working(lead.working),
        "command": words.command(lead, request),
        "subjects": [*map(words.label, group.subjects)],
    }


def _finding(finding: Finding) -> dict[str, Any]:
    expected, got = words.expected_and_got(finding)
    return {
        "check": finding.check,
        "engines": finding.engines,
        "what": finding.what,
        "expected": expected,
        "got": got,
        "place": finding.place,
        "path": words.written_path(finding),
    }


def _families(table: SideBySide) -> dict[str, Any]:
    columns = ("family", "expected", *table.engines)
    return {
        "link": str(table.link),
        "expected_from": table.expected_from,
        "rows": [
            dict(zip(columns, [family, *words.marks(expected, found)], strict=True))
            for family, expected, found in table.lines
        ],
        "from_paths": table.from_paths,
        "more_differing": table.more_differing,
        "more_agreeing": table.more_agreeing,
    }


def _working(working: Working) -> dict[str, Any]:
    diagram, path = working.walk
    steps = [step._asdict() for step in written_steps(working)]
    start = diagram.written(path[0])
    return {"diagram": diagram.name, "start": start, "steps": steps, **written_sums(working)}
