"""Running the checks: on the links that are asked for, on fixed samples, and on random ones."""

from collections.abc import Callable, Hashable, Iterable, Sequence
from contextlib import suppress
from functools import partial
from itertools import chain, tee
from typing import SupportsIndex

from oracle.api.calls import public_call, seed_for, takes_link, warn
from oracle.api.links import LinkLike, as_links
from oracle.batches import batches
from oracle.caller import caller
from oracle.checks.hard_links import HARD
from oracle.checks.registry import CHECKS, Case, Kind, fingerprint, select
from oracle.checks.samples import samples
from oracle.eigenvalues.records import MOST_CROSSINGS, require_computable, require_flint
from oracle.engines.engine import EngineError, engines_for
from oracle.errors import InputError
from oracle.links.link import Link, census, size_with_mirrors, with_mirrors
from oracle.links.numbers import as_integer
from oracle.progress import Progress
from oracle.published import k_of, published_rows
from oracle.reports.blocks import ReportedError
from oracle.reports.verdict import conclusion, not_verified, verdict_blocks
from oracle.verification.diagnosis import size_of
from oracle.verification.verdict import Request, Verdict, examined, fails
from oracle.workers.choice import chosen_pool
from oracle.workers.pool import Pool, ordered_map

LONG = 200
"""Work is shared out once it is more than that of so many links of 10 crossings."""
BATCH = 3
"""How many links of a census make a task, with their mirror images."""


@takes_link
def verify(
    links: LinkLike | Iterable[LinkLike] | None = None,
    *,
    only: Iterable[str] = (),
    skip: Iterable[str] = (),
    limit: bool = True,
    crossings: SupportsIndex | None = None,
    random: SupportsIndex = 0,
    seed: SupportsIndex | None = None,
    compute: bool = False,
    jobs: int | None = 1,
    scheduler: str | None = None,
) -> dict[str, str]:
    """Run the checks, and return "passed" or "skipped" for the name of each.

    The links are by default the 56 published ones. The keywords do what the flags of
    `linkslopes verify` do. If a check fails, a DiscrepancyError is raised with the report. If no
    chosen check examines a named link, there is a warning, or an InputError if none is examined.

    >>> results = verify("3/8", only=["published", "mirror"])
    >>> results["published"], results["seifert"]
    ('passed', 'skipped')
    """
    with public_call(limit):
        request = Request(
            select(only, skip),
            [] if links is None else as_links(links),
            compute,
            random := as_integer(random, "random"),
            seed_for(random, seed),
            None if crossings is None else as_integer(crossings, "crossings"),
            published=links is None,
        )
        verdict = verdict_on(request, jobs, scheduler)
        if verdict.status == "failed":
            raise ReportedError.of(verdict_blocks(verdict))
    if verdict.status == "skipped":
        raise InputError(conclusion(verdict).text)
    for subject in verdict.not_examined:
        warn(not_verified(subject), UserWarning)
    return {name: tally.status for name, tally in verdict.tallies.items()}


def verdict_on(request: Request, jobs: int | None = 1, scheduler: str | None = None) -> Verdict:
    """Run the checks, and return all that they compared and found. No subject is counted twice."""
    verdict = Verdict(request := request._replace(named=list(dict.fromkeys(request.named))))
    in_batches, total, long = _plan(request)
    examine = partial(examined, request._replace(named=(), cases=()))
    kinds, met = dict.fromkeys(k for name in request.checks for k in CHECKS[name].kinds), _Met()
    with chosen_pool(total + request.random, long=long, jobs=jobs, scheduler=scheduler) as pool:
        with Progress("verifying", total) as progress:
            in_batches, ahead = tee(in_batches)
            parts = ordered_map(pool, examine, (met.new(cases_of(links)) for links in ahead))
            for part, links in zip(parts, in_batches, strict=True):
                verdict.add(part)
                progress.done += len(links)

        cases = met.new([*request.cases, *((kind, one) for kind in kinds for one in samples(kind))])
        with Progress("verifying the fixed samples", len(cases)) as progress:
            verdict.add(examine(progress.counting(case for case in cases if case[0] not in HARD)))
            # A fault is hard to locate on a hard link, so those are tried only while all is well.
            for kind, link in progress.counting(case for case in cases if case[0] in HARD):
                if verdict.groups:
                    verdict.skip(kind, link, "another case has already failed")
                else:
                    verdict.add(examine([(kind, link)]))

        if request.seed is not None:
            _search(verdict, request.seed, examine, pool, met)
    return verdict


def cases_of(links: Sequence[Link]) -> list[Case]:
    """A link (4k−1)/(8k) also gets the checks of Tables 2–4."""
    cases: list[Case] = [(Kind.LINK, link) for link in links]
    return cases + [(Kind.K, link) for link in links if k_of(link)]


class _Met(set[int]):
    """The fingerprints of the cases that a run has met."""

    def has(self, kind: Kind, subject: Hashable) -> bool:
        return fingerprint(f"{kind} {subject}") in self

    def new(self, cases: Iterable[Case]) -> list[Case]:
        new = [case for case in dict.fromkeys(cases) if not self.has(*case)]
        self.update(fingerprint(f"{kind} {subject}") for kind, subject in new)
        return new


def _plan(request: Request) -> tuple[Iterable[Sequence[Link]], int, bool]:
    """The links, in a batch for each task; their number; and whether the work is long.

    What cannot be done is refused here, before any work.
    """
    computing = request.compute and any(CHECKS[name].computes for name in request.checks)
    if computing and (request.random or (request.crossings or 0) > MOST_CROSSINGS):
        require_flint()
    for link in request.named:
        with suppress(EngineError):  # That is for the checks to report.
            engines_for(link, None)
        if computing:
            require_computable(link)
    others: Iterable[Sequence[Link]] = zip(published_rows() if request.published else ())
    total = len(published_rows()) if request.published else 0
    if request.crossings is not None:
        links = census(request.crossings, limit=caller().limit)
        # A link goes with its mirror image, which its checks compute anyway.
        others = (list(with_mirrors(batch)) for batch in batches(links, BATCH))
        total = size_with_mirrors(request.crossings)
    # This is a rough guess, in which the work of a link is the square of its crossings.
    work = total + sum(link.crossings**2 for link in request.named) // 10**2 + 20 * request.random
    long = work > LONG or computing or "snappy" in request.checks
    return chain(zip(request.named), others), total + len(request.named), long


def _search(
    verdict: Verdict, seed: int, examine: Callable[[list[Case]], Verdict], pool: Pool, met: _Met
) -> None:
    """Try what hypothesis draws until a subject fails, and add the one that it shrinks to."""
    from oracle.search import SUBJECTS, Search, subjects_of

    request = verdict.request
    for kind in filter(request.checks_of, SUBJECTS):
        search = Search(partial(subjects_of, kind), request.random, seed, size_of)
        tasks = ([(kind, subject)] for subject in search.drawn(partial(met.has, kind)))
        with Progress(f"verifying {kind.value} drawn with seed {seed}", request.random) as progress:
            for part in progress.counting(ordered_map(pool, examine, tasks)):
                verdict.add(part)
                if part.groups:
                    found = part.groups[0].lead.subject
                    least = search.shrunk(found, partial(fails, request, kind))
                    if not any(least in group.subjects for group in verdict.groups):
                        verdict.add(examine([(kind, least)]))
                    return
