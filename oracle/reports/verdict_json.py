"""The report of a run as JSON. Its schema is oracle/schemas/report.json."""

import json
from typing import Any

from oracle.checks.registry import CHECKS, label
from oracle.engines.engine import ENGINES
from oracle.engines.working import Working
from oracle.links.link import Link
from oracle.reports.discrepancy import command, written_path_of
from oracle.verification.running import Finding, Tally
from oracle.verification.side_by_side import SideBySide
from oracle.verification.verdict import Group, Request, Verdict
from oracle.version import VERSION

FORMAT_VERSION = 1


def as_json(verdict: Verdict) -> str:
    request = verdict.request
    report = {
        "format": FORMAT_VERSION,
        "linkslopes": VERSION,
        "status": verdict.status,
        "seed": request.seed,
        "not_cross_checked": verdict.not_cross_checked,
        "not_examined": [label(subject) for subject in verdict.not_examined],
        "checks": [_check(name, tally, request) for name, tally in verdict.tallies.items()],
        "discrepancies": [_discrepancy(group, request) for group in verdict.groups],
    }
    return json.dumps(report, indent=1) + "\n"


def _check(name: str, tally: Tally, request: Request) -> dict[str, Any]:
    check = CHECKS[name]
    return {
        "name": name,
        "source": check.source,
        "evidence": check.evidence.value,
        "chosen": name in request.checks,
        "status": tally.status,
        "runs_on": check.runs_on,
        "subjects": tally.subjects,
        "failed": tally.failed,
        "by_engine": {
            engine: {"failed": tally.failed_by[(engine,)], "passed": tally.passed_by[engine]}
            for engine in ENGINES
            if tally.failed_by[(engine,)] or tally.passed_by[engine]
        },
        "compared": [
            {"what": what, "engines": engines, "count": count}
            for (what, engines), count in tally.compared.items()
        ],
        "shares": [
            {**count._asdict(), "engines": engines}
            for (_, _, engines), count in tally.counts.items()
        ],
        "skipped": [
            {"reason": reason, "count": count, "examples": [*map(label, tally.examples[reason])]}
            for reason, count in tally.skipped.items()
        ],
    }


def _discrepancy(group: Group, request: Request) -> dict[str, Any]:
    lead = group.lead
    return {
        "subject": label(lead.subject),
        "link": str(lead.subject) if isinstance(lead.subject, Link) else None,
        "stage": lead.location.stage.name.lower(),
        "place": lead.location.place,
        "detail": lead.location.detail,
        "evidence": {"supports": lead.supports, "reason": lead.evidence},
        "findings": [_finding(finding) for finding in lead.findings],
        "families": _families(lead.families) if lead.families else None,
        "working": _working(lead.working) if lead.working else None,
        "command": command(lead, request),
        "subjects": [label(subject) for subject in group.subjects],
    }


def _finding(finding: Finding) -> dict[str, Any]:
    return {
        "check": finding.check,
        "engines": finding.engines,
        "what": finding.what,
        "expected": finding.expected,
        "got": finding.got,
        "place": finding.place,
        "path": written_path_of(finding.walk) if finding.walk else None,
    }


def _families(table: SideBySide) -> dict[str, Any]:
    return {**table._asdict(), "link": str(table.link)}


def _working(working: Working) -> dict[str, Any]:
    diagram, path = working.walk
    return {
        "diagram": diagram.name,
        "start": diagram.written(path[0]),
        "steps": [step._asdict() for step in working.steps],
        **working.sums,
    }
