"""The report of `check`: what is systematic, what else differs, what is missing, and a summary."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from decimal import Decimal
from itertools import groupby, islice

from oracle.caller import option
from oracle.compare.comparison import Census, Comparison, Difference, Draws, Failure
from oracle.compare.conventions import Convention, Departure
from oracle.formats.claims import Claim, Contents
from oracle.links.census import census_size
from oracle.reports.blocks import Block, Command, Heading, Table, Text
from oracle.reports.verdict_text import same_draws
from oracle.slopes.families import Family
from oracle.slopes.writing import written_family
from oracle.wording import counted, first_few, joined, quoted, shortened

MOST_SHOWN = 5
MOST_FAMILIES = 6
MOST_MISSING = 100
"""The missing links that are named for each crossing number. No number to 12 has more."""

_MEANINGS = {
    Departure.MIRROR: "the slopes are those of the mirror image, (q − p)/q",
    Departure.UNFRAMED: "the basis is {μ, λ}: the framing l of Equation 1 is not added",
    Departure.SWAPPED: "the two components are swapped, so that (x, y, z) is (z, y, x)",
    Departure.NO_S: "the s-families are left out",
}

_Row = tuple[str | Text, ...]
_Differing = tuple[Claim, Iterator[Difference]]


def comparison_blocks(comparison: Comparison) -> Iterator[Block]:
    """Yield the report. It ends with a summary and a verdict, which are all of it for a pass."""
    apparent = comparison.apparent
    yield from _pairs_passed_over(comparison)
    if apparent != comparison.declared:
        yield from _systematic(comparison, apparent)
    yield from _differences(comparison, apparent)
    for census in comparison.censuses:
        yield from _missing_links(census)
    yield from _failures(comparison.failures)
    if not comparison.passed:
        yield Heading("Summary")
    yield Table((), list(_summary(comparison)))
    yield _conclusion(comparison, apparent)


def _lines_with_pairs(comparison: Comparison) -> str:
    """Return "2 lines with a pair were passed over" or the like, or "" if none was."""
    texts = [*comparison.files.values(), comparison.printed]
    number = sum(len(contents.with_pairs) for contents in texts)
    if not number:
        return ""
    verb = "was" if number == 1 else "were"
    return f"{counted(number, 'lines')} with a pair {verb} passed over"


def _pairs_passed_over(comparison: Comparison) -> Iterator[Block]:
    """Warn of pairs that were not compared. It comes first, since no verdict covers them."""
    lines = _lines_with_pairs(comparison)
    if not lines:
        return
    places = [
        _ranges(contents.with_pairs) + _of_file(name, comparison)
        for name, contents in comparison.files.items()
        if contents.with_pairs
    ]
    where = f": {first_few(places, len(places))}" if places else " in the program's output"
    full_stop = "" if where.endswith("…") else "."
    yield Text(f"Not all was checked. {lines}{where}{full_stop}", "note")


def _of_file(name: str, comparison: Comparison) -> str:
    """Return the words that say which file is meant. With only one, there are none."""
    return f" of {quoted(name)}" if len(comparison.files) > 1 else ""


def _written_convention(convention: Convention) -> str:
    return ",".join(departure for departure in Departure if departure in convention)


def _systematic(comparison: Comparison, apparent: Convention) -> Iterator[Block]:
    yield Heading("A systematic difference")
    score = f"{comparison.agreeing[apparent]:,} of {_all_entries(comparison)}"
    if not apparent:
        yield Text(f"The paper's own convention explains {score}, so no other should be declared.")
        return
    yield Table((), [(name, meaning) for name, meaning in _MEANINGS.items() if name in apparent])
    yield Text(f"That explains {score}. If it is intended, declare it:")
    names = _written_convention(apparent)
    yield Command(option(f"--convention {names}", f'convention="{names}"'))


def _differences(comparison: Comparison, apparent: Convention) -> Iterator[Block]:
    differences = comparison.differences(apparent)
    if not differences:
        return
    yield Heading("What differs" if apparent == comparison.declared else "What else differs")
    if written := _written_convention(apparent - {Departure.NO_S}):
        yield Text(f"Families are written in the convention {written}.")
    has_several_files = len(comparison.files) > 1
    shown = differences[:MOST_SHOWN]
    for file, group in groupby(shown, lambda differing: differing[0].file):
        caption = f"In {file}:" if has_several_files else ""
        yield _table_of_findings(group, caption, with_lines=bool(file))
    if more := comparison.entries - comparison.agreeing[apparent] - len(shown):
        places = [_place(claim, has_several_files) for claim, _ in differences[MOST_SHOWN:]]
        yield Text(f"And {more:,} more: {first_few(places, more)}")


def _table_of_findings(differing: Iterable[_Differing], caption: str, *, with_lines: bool) -> Table:
    rows: list[_Row] = []
    for claim, findings in differing:
        link = shortened(str(claim.link), 24)
        for finding in _first_of_each_kind(findings):
            place = (link, str(finding.line or "")) if with_lines else (link,)
            rows.append((*place, Text(finding.what, "bad"), _written(finding.value)))
            link = ""  # Only its first row names it.
    columns = ["link", "line", "finding", ""] if with_lines else ["link", "finding", ""]
    return Table(columns, rows, caption)


def _first_of_each_kind(findings: Iterable[Difference]) -> Iterator[Difference]:
    # What is extra comes before what is missing, so that a changed pair reads as a correction.
    in_order = sorted(findings, key=lambda finding: finding.what == "missing")
    for what, group in groupby(in_order, lambda finding: finding.what):
        found = list(group)
        yield from found[:MOST_FAMILIES]
        if len(found) > MOST_FAMILIES:
            yield Difference(what, 0, f"and {len(found) - MOST_FAMILIES:,} more")


def _written(value: Family | str) -> str:
    """Write a family as in the paper and as in a record, since the user's file may have either."""
    if isinstance(value, str):
        return shortened(value)
    entries = ", ".join(str(Decimal(entry)) for entry in value)  # str stops at 4,300 digits.
    return f"{shortened(written_family(value))} = [{shortened(entries)}]"


def _missing_links(census: Census) -> Iterator[Block]:
    if not census.missing:
        return
    yield Heading("Missing links")
    size = census_size(census.crossings)
    links = f"the {counted(size, 'links')} to {census.crossings} crossings"
    given = f"{size - len(census.missing):,}"
    if census.manifest:
        yield Text(
            f"{quoted(census.manifest)} promises {links}, but its file holds {given} of them."
        )
    else:
        yield Text(f"Of {links}, {given} can be found in one hand or the other.")
    rows = []
    for crossings, group in groupby(census.missing, lambda link: link.crossings):
        missing = list(group)
        names = first_few(map(str, missing), len(missing), MOST_MISSING)
        rows.append((str(crossings), f"{len(missing):,}", names))
    yield Table(("crossings", "missing", "links"), rows)


def _failures(failures: Sequence[Failure]) -> Iterator[Block]:
    by_cause: dict[str, list[Failure]] = defaultdict(list)
    for failure in failures:
        by_cause[failure.cause].append(failure)
    for cause, group in islice(by_cause.items(), MOST_SHOWN):
        yield Heading(f"No answer for {counted(len(group), 'links')}")
        names = first_few([failure.link.label for failure in group], len(group))
        rows: list[_Row] = [("cause", Text(f"it {cause}", "bad")), ("links", names)]
        if group[0].evidence:
            rows.append((f"on {shortened(str(group[0].link), 24)}", group[0].evidence))
        yield Table((), rows)
    if rest := list(by_cause.values())[MOST_SHOWN:]:
        links = counted(sum(map(len, rest)), "more links")
        yield Text(f"No answer for {links}, from {counted(len(rest), 'other causes')}.")


def _summary(comparison: Comparison) -> Iterator[_Row]:
    yield from _compared(comparison)
    yield from _against(comparison)
    if comparison.declared:
        yield "convention", _written_convention(comparison.declared)
    yield from _completeness(comparison)
    if comparison.draws:
        yield from _search(comparison.draws, comparison.passed)
    for name, contents in comparison.files.items():
        yield from _passed_over_in_file(contents, _of_file(name, comparison))
    yield from _passed_over_in_output(comparison.printed)


def _compared(comparison: Comparison) -> Iterator[_Row]:
    links = len(comparison.links)
    compared = counted(links, "links")
    if comparison.entries > links:
        compared += f" in {comparison.entries:,} rows"
    compared += f", {counted(comparison.t_families, 't-families')}"
    if Departure.NO_S in comparison.declared:
        yield "compared", compared
        yield "left out", Text("s-families were not compared", "note")
    else:
        yield "compared", f"{compared}, {counted(comparison.s_families, 's-families')}"
    if len(comparison.files) > 1:
        files = [
            f"{quoted(name)} ({counted(len(contents.claims), 'rows')})"
            for name, contents in comparison.files.items()
        ]
        yield "from", f"{len(files):,} files: {first_few(files, len(files))}"


def _against(comparison: Comparison) -> Iterator[_Row]:
    """Yield the rows that say which engines gave our slopes."""
    alone = {link: engines[0] for link, engines in comparison.links.items() if len(engines) == 1}
    if cross_checked := len(comparison.links) - len(alone):
        engines = joined(max(comparison.links.values(), key=len))
        which = f", for {counted(cross_checked, 'links')}" if alone else ""
        yield "against", f"{engines}, which agree with each other{which}"
    for engine, count in sorted(Counter(alone.values()).items()):
        names = first_few([link.label for link in alone if alone[link] == engine], count)
        which = f"{counted(count, 'links')}: {names}"
        yield "against", Text(f"{engine} alone, not cross-checked, for {which}", "note")


def _completeness(comparison: Comparison) -> Iterator[_Row]:
    for crossings, manifest, missing in comparison.censuses:
        source = f", as {quoted(manifest)} promises" if manifest else ""
        if missing:
            lack = f"no: {len(missing):,} missing of the links to {crossings} crossings"
            yield "complete", Text(lack, "bad")
        else:
            yield "complete", f"every link to {crossings} crossings is there{source}"
    if comparison.files and not comparison.censuses:
        how = option("--crossings N", "crossings=N")
        yield "complete", f"not checked; {how} demands every link to N crossings"


def _search(draws: Draws, passed: bool) -> Iterator[_Row]:
    if not (draws.tried or passed):
        yield "search", Text("skipped, because a link has already failed", "note")
        return
    drawn = f"{counted(draws.tried, 'more links')} to {draws.max_crossings} crossings"
    again = same_draws(draws.number, draws.seed)
    yield "search", f"hypothesis drew {drawn}\n{again} draws the same again"
    if draws.shrunk:
        found, least = draws.shrunk
        how = f"shrunk from {found.label}" if found != least else "as it was drawn"
        yield "smallest", Text(f"{least.label} fails, at {least.crossings} crossings, {how}", "bad")


def _passed_over_in_file(contents: Contents, of_file: str) -> Iterator[_Row]:
    if lines := contents.passed_over:
        yield "passed over", f"{counted(len(lines), 'lines')}{of_file}: {_ranges(lines)}"
    if lines := contents.suspect:
        yield "", Text(f"{_mentions(lines)}: {_ranges(lines)}", "note")
    yield from _unread_fields(contents, of_file)


def _passed_over_in_output(printed: Contents) -> Iterator[_Row]:
    """Yield the same rows for a program. The lines of its many replies are only counted."""
    if lines := printed.passed_over:
        yield "passed over", f"{counted(len(lines), 'lines')} of output"
    if lines := printed.suspect:
        yield "", Text(_mentions(lines), "note")
    yield from _unread_fields(printed, "")


def _mentions(lines: Sequence[int]) -> str:
    return f"a link or a pair is mentioned on {len(lines):,} of them"


def _unread_fields(contents: Contents, of_file: str) -> Iterator[_Row]:
    if keys := [shortened(key, 24) for key in sorted(contents.unread)]:
        fields = counted(len(keys), "other fields")
        yield "passed over", f"{fields}{of_file}: {first_few(keys, len(keys))}"


def _conclusion(comparison: Comparison, apparent: Convention) -> Text:
    if comparison.passed:
        verdict = f"No discrepancy in {_all_entries(comparison)}"
        if lines := _lines_with_pairs(comparison):
            return Text(f"{verdict}, but {lines}.", "note")
        return Text(f"{verdict}.", "good")
    parts = []
    if apparent != comparison.declared:
        parts.append("a systematic difference")
    if wrong := comparison.entries - comparison.agreeing[apparent]:
        verb = "differs" if wrong == 1 else "differ"
        otherwise = " in other ways" if parts else ""
        parts.append(f"{wrong:,} of {_all_entries(comparison)} {verb}{otherwise}")
    if missing := len({link for census in comparison.censuses for link in census.missing}):
        verb = "is" if missing == 1 else "are"
        parts.append(f"{counted(missing, 'links')} {verb} missing")
    if comparison.failures:
        parts.append(f"no answer for {counted(len(comparison.failures), 'links')}")
    return Text(f"DISCREPANCY: {'; '.join(parts)}.", "bad")


def _all_entries(comparison: Comparison) -> str:
    repeats = comparison.entries > len(comparison.links)
    return counted(comparison.entries, "rows" if repeats else "links")


def _ranges(lines: Sequence[int]) -> str:
    """Write increasing numbers with their runs joined.

    >>> _ranges([1, 2, 3, 4, 9])
    '1-4, 9'
    """
    present = set(lines)
    firsts = [line for line in lines if line - 1 not in present]
    lasts = [line for line in lines if line + 1 not in present]
    runs = (
        str(first) if first == last else f"{first}-{last}"
        for first, last in zip(firsts, lasts, strict=True)
    )
    return first_few(runs, len(firsts))


def _place(claim: Claim, with_file: bool) -> str:
    if not claim.file:
        return claim.link.label
    of_file = f" of {claim.file}" if with_file else ""
    return f"{claim.link.label} (line {claim.line}{of_file})"
