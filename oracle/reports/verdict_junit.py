"""The report of a run as JUnit XML, for continuous integration."""

from oracle.checks.registry import label
from oracle.reports.blocks import as_text
from oracle.reports.tallies import account
from oracle.reports.verdict_text import discrepancy_blocks, not_verified
from oracle.verification.verdict import Verdict


def as_junit(verdict: Verdict) -> str:
    """Return a suite with a test case for each check, and for each subject left unexamined."""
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
