"""The tally of one check, in words."""

from collections import defaultdict
from collections.abc import Iterator

from oracle.checks.equalities import Count
from oracle.checks.registry import CHECKS
from oracle.engines.engine import ENGINES
from oracle.reports.discrepancy import some_of
from oracle.verification.running import Tally, Who
from oracle.wording import counted, joined


def account(name: str, tally: Tally) -> str:
    """Say who failed a check and who passed, or else what it compared; and what it skipped."""
    kind = CHECKS[name].runs_on
    lines = []
    if tally.failed:
        lines.append(_who_failed(tally, kind))
    elif tally.subjects:
        lines.append(what_was_compared(tally, kind))
        lines += _remarks(tally)
    for reason, number in tally.skipped.items():
        line = f"{counted(number, kind)} ({some_of(tally.examples[reason], number)}): {reason}"
        lines.append(f"skipped {line}" if tally.subjects else line)
    return "\n".join(lines) or f"there were no {kind} to compare"


def what_was_compared(tally: Tally, kind: str) -> str:
    """Return the counts of what was compared, given once if they are the same for each engine."""
    counts: dict[Who, list[str]] = defaultdict(list)
    for (what, engines), number in tally.compared.items():
        counts[engines].append(counted(number, what))
    texts = {engines: ", ".join(parts) for engines, parts in counts.items()}
    different_texts = set(texts.values())
    named = {name for engines in texts for name in engines}
    is_of_all_or_none = len(named) in (0, len(ENGINES))
    if len(different_texts) == 1 and is_of_all_or_none:
        (text,) = different_texts
    else:
        text = "; ".join(f"for {joined(engines)}, {text}" for engines, text in texts.items())
    return f"{counted(tally.subjects, kind)}: {text}"


def _who_failed(tally: Tally, kind: str) -> str:
    """Return words such as "lash failed on 3 links; improved passed on 3 links"."""
    parts = []
    for engines, number in tally.failed_by.items():
        if not engines:
            parts.append(f"it failed on {counted(number, kind)}")
        elif len(engines) > 1:
            parts.append(f"the engines differ on {counted(number, kind)}")
    failing = [engine for engine in ENGINES if tally.failed_by[(engine,)]]
    others = [engine for engine in ENGINES if engine not in failing]
    for engine in failing + others:
        results = []
        if failed := tally.failed_by[(engine,)]:
            results.append(f"failed on {counted(failed, kind)}")
        if passed := tally.passed_by[engine]:
            results.append(f"passed on {counted(passed, kind)}")
        if results:
            parts.append(f"{engine} {joined(results)}")
    return "; ".join(parts)


def _remarks(tally: Tally) -> Iterator[str]:
    """Yield each remark once, and name its engine if it is made of only one."""
    engines_of: dict[Count, list[str]] = defaultdict(list)
    for (_, _, engines), count in tally.counts.items():
        engines_of[count] += engines
    for count, names in engines_of.items():
        share = f"{count.part:,} of {counted(count.whole, count.what)}"
        if len(names) == 1:
            share += f" on {names[0]}"
        yield f"{share} {count.remark}"
