"""A verdict as JUnit XML, with a test case for each check, and for each link left unexamined."""

from xml.etree.ElementTree import Element, SubElement, indent, tostring

from oracle.reports.discrepancy import label
from oracle.reports.terminal import as_text
from oracle.reports.verdict import account, discrepancy_blocks, not_examined
from oracle.verification.verdict import Verdict


def as_junit(verdict: Verdict) -> str:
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
