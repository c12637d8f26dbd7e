"""Running checks on the way to an answer, and raising their report if any fails."""

from typing import NoReturn

from oracle.checks.registry import Case, Kind, select
from oracle.engines.engine import Engines
from oracle.errors import DiscrepancyError
from oracle.links.link import Link
from oracle.reports.blocks import ReportedError
from oracle.reports.verdict_text import discrepancy_blocks
from oracle.verification.verdict import Request, examined


def require_passes(checks: tuple[str, ...], cases: list[Case], engines: Engines = ()) -> None:
    """Raise the report, unless the cases pass these checks."""
    if (verdict := examined(Request(checks), cases, engines)).groups:
        raise ReportedError.of(discrepancy_blocks(verdict)) from None


def report_disagreement(link: Link) -> NoReturn:
    """Raise the report of every check on a link on which the engines were seen to differ."""
    require_passes(select(), [(Kind.LINK, link)])
    cause = f"the engines disagreed on {link.label}, but agreed when asked again"
    raise DiscrepancyError(cause) from None
