"""The report of `check`: what is systematic, what else differs, what is missing, and a summary."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from decimal import Decimal
from itertools import groupby, islice
from operator import itemgetter

from oracle.caller import option
from oracle.compare.comparison import (
    Census,
    Comparison,
    Convention,
    Departure,
    Difference,
    Draws,
    Failure,
)
from oracle.formats.claims import Claim
from oracle.links.link import census_size
from oracle.reports.blocks import Block, Command, Heading, Table, Text
from oracle.reports.verdict import same_draws
from oracle.slopes.families import Family, written_family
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


def comparison_blocks(comparison: Comparison) -> Iterator[Block]:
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
    rows = [*_compared(comparison), *_completeness(comparison)]
    if comparison.draws:
        rows += _search(comparison.draws, comparison.passed)
    yield Table((), [*rows, *_not_compared(comparison)])
    yield _conclusion(comparison, apparent)


def _lines_with_pairs(comparison: Comparison) -> str:
    """Such as "2 lines with a pair were passed over", or nothing if none was."""
    texts = [*comparison.files.values(), comparison.printed]
    if not (number := sum(len(held.with_pairs) for held in texts)):
        return ""
    return f"{counted(number, 'lines')} with a pair {'was' if number == 1 else 'were'} passed over"


def _pairs_passed_over(comparison: Comparison) -> Iterator[Block]:
    """This comes first, since the verdict says nothing of those pairs."""
    if lines := _lines_with_pairs(comparison):
        places = [
            _ranges(held.with_pairs) + f" of {quoted(name)}" * (len(comparison.files) > 1)
            for name, held in comparison.files.items()
            if held.with_pairs
        ]
        where = f": {first_few(places, len(places))}" if places else " in the program's output"
        yield Text(f"Not all was checked. {lines}{where}.".replace("….", "…"), "note")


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
    several = len(comparison.files) > 1
    shown = differences[:MOST_SHOWN]
    for file, group in groupby(shown, lambda difference: difference[0].file):
        table: list[_Row] = [("link", "line", "finding", "")]
        for claim, findings in group:
            link = shortened(str(claim.link), 24)
            for position, (what, line, value) in enumerate(_first_of_each_kind(findings)):
                cells = str(line or ""), Text(what, "bad"), _written(value)
                table.append(("" if position else link, *cells))
        columns, *rows = table if file else [row[:1] + row[2:] for row in table]
        yield Table([str(column) for column in columns], rows, f"In {file}:" * several)
    if more := comparison.entries - comparison.agreeing[apparent] - len(shown):
        places = [_place(claim, several) for claim, _ in differences[MOST_SHOWN:]]
        yield Text(f"And {more:,} more: {first_few(places, more)}")


def _first_of_each_kind(findings: Iterable[Difference]) -> Iterator[Difference]:
    # What is extra comes before what is missing, so that a changed pair reads as a correction.
    for what, group in groupby(sorted(findings, key=lambda f: f.what == "missing"), itemgetter(0)):
        yield from (found := list(group))[:MOST_FAMILIES]
        if len(found) > MOST_FAMILIES:
            yield Difference(what, 0, f"and {len(found) - MOST_FAMILIES:,} more")


def _written(value: Family | str) -> str:
    """A family both as in the paper and as in a record, since the reader's file may have either."""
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


def _compared(comparison: Comparison) -> Iterator[_Row]:
    links = len(comparison.links)
    alone = {link: engines[0] for link, engines in comparison.links.items() if len(engines) == 1}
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
            f"{quoted(name)} ({counted(len(held.claims), 'rows')})"
            for name, held in comparison.files.items()
        ]
        yield "from", f"{len(files):,} files: {first_few(files, len(files))}"
    if links > len(alone):
        engines = joined(max(comparison.links.values(), key=len))
        which = f", for {counted(links - len(alone), 'links')}" if alone else ""
        yield "against", f"{engines}, which agree with each other{which}"
    for engine, count in sorted(Counter(alone.values()).items()):
        names = first_few([link.label for link in alone if alone[link] == engine], count)
        which = f"{counted(count, 'links')}: {names}"
        yield "against", Text(f"{engine} alone, not cross-checked, for {which}", "note")
    if comparison.declared:
        yield "convention", _written_convention(comparison.declared)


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
        yield "search", Text("skipped, because a listed link already fails", "note")
        return
    drawn = f"{counted(draws.tried, 'more links')} to {draws.max_crossings} crossings"
    again = same_draws(draws.number, draws.seed)
    yield "search", f"hypothesis drew {drawn}\n{again} draws the same again"
    if draws.shrunk:
        found, least = draws.shrunk
        how = f"shrunk from {found.label}" if found != least else "as it was drawn"
        yield "smallest", Text(f"{least.label} fails, at {least.crossings} crossings, {how}", "bad")


def _not_compared(comparison: Comparison) -> Iterator[_Row]:
    """The lines of a file are named. Those of a program's many replies are only counted."""
    for name, held in [*comparison.files.items(), ("", comparison.printed)]:
        where = f" of {quoted(name)}" * (len(comparison.files) > 1)
        if lines := held.passed_over:
            which = f"{where}: {_ranges(lines)}" if name else " of output"
            yield "passed over", counted(len(lines), "lines") + which
        if lines := held.suspect:
            which = f"{len(lines):,} of them" + f": {_ranges(lines)}" * bool(name)
            yield "", Text(f"a link or a pair is mentioned on {which}", "note")
        if keys := [shortened(key, 24) for key in sorted(held.unread)]:
            fields = counted(len(keys), "other fields")
            yield "passed over", f"{fields}{where}: {first_few(keys, len(keys))}"


def _conclusion(comparison: Comparison, apparent: Convention) -> Text:
    if comparison.passed and (lines := _lines_with_pairs(comparison)):
        return Text(f"No discrepancy in {_all_entries(comparison)}, but {lines}.", "note")
    if comparison.passed:
        return Text(f"No discrepancy in {_all_entries(comparison)}.", "good")
    parts = []
    if apparent != comparison.declared:
        parts.append("a systematic difference")
    if wrong := comparison.entries - comparison.agreeing[apparent]:
        verb = "differs" if wrong == 1 else "differ"
        otherwise = " in other ways" if parts else ""
        parts.append(f"{wrong:,} of {_all_entries(comparison)} {verb}{otherwise}")
    if missing := len({link for census in comparison.censuses for link in census.missing}):
        parts.append(f"{counted(missing, 'links')} {'is' if missing == 1 else 'are'} missing")
    if comparison.failures:
        parts.append(f"no answer for {counted(len(comparison.failures), 'links')}")
    return Text(f"DISCREPANCY: {'; '.join(parts)}.", "bad")


def _all_entries(comparison: Comparison) -> str:
    repeats = comparison.entries > len(comparison.links)
    return counted(comparison.entries, "rows" if repeats else "links")


def _ranges(lines: Sequence[int]) -> str:
    """Such as "1-4, 9"."""
    runs = [list(run) for _, run in groupby(enumerate(lines), lambda pair: pair[1] - pair[0])]
    ends = (dict.fromkeys([run[0][1], run[-1][1]]) for run in runs)
    return first_few(("-".join(map(str, pair)) for pair in ends), len(runs))


def _place(claim: Claim, with_file: bool) -> str:
    where = f" (line {claim.line}{f' of {claim.file}' * with_file})"
    return claim.link.label + where * bool(claim.file)
