"""A verdict as HTML, JSON or JUnit XML.

Only an empty file or one of our reports is replaced, and no report is left stale.
"""

import json
import os
import re
from contextlib import suppress
from pathlib import Path
from typing import Any

from oracle.checks.registry import CHECKS, label
from oracle.engines.engine import ENGINES
from oracle.errors import InputError, printable, quoted
from oracle.formats.writing import replacing, require_writable
from oracle.reports.blocks import as_html, as_text
from oracle.reports.discrepancy import group_record
from oracle.reports.verdict import (
    account,
    conclusion,
    discrepancy_blocks,
    not_cross_checked,
    not_examined,
    verdict_blocks,
)
from oracle.verification.running import Tally
from oracle.verification.verdict import Verdict
from oracle.version import VERSION

FORMAT_VERSION = 1

# How the reports of every release begin. The rest is not read: it may have been cut short.
_OPENING = re.compile(
    rb"""\s* ( \{ \s* "format": \s* \d+, \s* "linkslopes": \s* "[^"]*", \s* "status":
    | <!DOCTYPE\ html> \s* <html[^>]*> \s* <head> (<meta[^>]*>)* <title>linkslopes\ verify</title>
    | <\?xml[^>]*> \s* <testsuites> \s* <testsuite\ name="linkslopes\ verify" )""",
    re.VERBOSE,
)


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


def write_report(verdict: Verdict, file: Path) -> None:
    """Write the verdict, whole or not at all, in the format that the file's suffix names."""
    # XML has no way to write a control character, nor UTF-8 a lone surrogate.
    text = "\n".join(map(printable, _FORMATS[file.suffix.lower()](verdict).split("\n")))
    with replacing(file) as draft:
        draft.write_text(text, encoding="utf-8", newline="\n")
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
        "not_cross_checked": not_cross_checked(verdict),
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
                "examples": [*map(label, tally.examples[reason])],
            }
            for reason, count in tally.skipped.items()
        ],
    }


def _as_junit(verdict: Verdict) -> str:
    """There is a test case for each check, and for each link that was left unexamined."""
    from xml.etree.ElementTree import Element, SubElement, indent, tostring  # It is slow to import.

    statuses = [tally.status for tally in verdict.tallies.values()]
    passed_over = not_examined(verdict)
    statuses += ["skipped"] * len(passed_over)
    root = Element("testsuites")
    suite = SubElement(
        root,
        "testsuite",
        name="linkslopes verify",
        tests=str(len(statuses)),
        failures=str(statuses.count("failed")),
        errors="0",
        skipped=str(statuses.count("skipped")),
    )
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
    for subject, line in zip(verdict.not_examined, passed_over, strict=True):
        case = SubElement(suite, "testcase", classname="linkslopes", name=label(subject))
        SubElement(case, "skipped", message=line)
    indent(root)
    return f'<?xml version="1.0" encoding="utf-8"?>\n{tostring(root, encoding="unicode")}\n'


_FORMATS = {".html": _as_page, ".htm": _as_page, ".json": _as_json, ".xml": _as_junit}
