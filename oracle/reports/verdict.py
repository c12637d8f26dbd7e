"""Writing the report of a run to a file: as HTML, JSON or JUnit XML.

Only an empty file or one of our reports is replaced, and no report is left stale.
"""

import os
import re
from contextlib import suppress
from pathlib import Path

from oracle.errors import InputError
from oracle.formats.drafts import replacing, require_writable
from oracle.reports.verdict_json import as_json
from oracle.reports.verdict_junit import as_junit
from oracle.reports.verdict_text import as_page
from oracle.terminal import printable
from oracle.verification.verdict import Verdict
from oracle.wording import quoted

_FORMATS = {".html": as_page, ".htm": as_page, ".json": as_json, ".xml": as_junit}

# How the reports of every release begin. The rest is not read: it may have been cut short.
_OPENING = re.compile(
    rb"""\s* ( \{ \s* "format": \s* \d+, \s* "linkslopes": \s* "[^"]*", \s* "status":
    | <!DOCTYPE\ html> \s* <html[^>]*> \s* <head> (<meta[^>]*>)* <title>linkslopes\ verify</title>
    | <\?xml[^>]*> \s* <testsuites> \s* <testsuite\ name="linkslopes\ verify" )""",
    re.VERBOSE,
)
_ANOTHER_REPORT = re.compile(rb'<testsuite\s|"linkslopes":')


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
    """Write the report, in the format that the file's suffix names."""
    as_format = _FORMATS[file.suffix.lower()]
    lines = as_format(verdict).split("\n")
    # XML has no way to write a control character, nor UTF-8 a lone surrogate.
    text = "\n".join(map(printable, lines))
    with replacing(file) as draft:
        draft.write_bytes(text.encode("utf-8"))
        prepare_report(file)  # The work may have taken hours.


def _is_ours(file: Path) -> bool:
    """Return whether the file holds one report of linkslopes, and no other."""
    if not file.is_file():
        return False
    with file.open("rb") as stream:
        head = stream.read(1000)
        opening = _OPENING.match(head)
        if not opening:
            return False
        rest = head[opening.end() :] + stream.read()
    # A tool may have merged other JUnit suites into the file, or added more JSON reports.
    return not _ANOTHER_REPORT.search(rest)
