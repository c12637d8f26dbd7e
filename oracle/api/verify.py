"""Running the checks: on the links that are asked for, on fixed samples, and on random ones."""

from collections.abc import Hashable, Iterable, Sequence
from contextlib import suppress
from functools import partial
from itertools import chain, islice, tee
from typing import SupportsIndex

from oracle.api.errors import discrepancy
from oracle.api.links import LinkLike, as_links, seed_for, several, takes_link, warn
from oracle.checks import CHECKS, select
from oracle.checks.registry import Case, Kind, fingerprint
from oracle.checks.samples import HARD, samples
from oracle.eigenvalues.records import MOST_CROSSINGS, require_computable, require_flint
from oracle.engines.agreement import engines_for
from oracle.engines.engine import EngineError
from oracle.errors import InputError
from oracle.links.census import census, census_size, with_mirrors
from oracle.links.link import Link
from oracle.links.numbers import as_integer
from oracle.published.tables import k_of, published_rows
from oracle.reports.verdict import conclusion, not_examined, verdict_blocks
from oracle.verification.diagnosis import size_of
from oracle.verification.verdict import Request, Verdict, examined
from oracle.workers.pool import Pool, chosen_pool, ordered_map
from oracle.workers.progress import Progress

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
    verdict = verdict_on(
        None if links is None else as_links(links, limit),
        select(several(only), several(skip)),
        limit=limit,
        crossings=None if crossings is None else as_integer(crossings, "crossings"),
        random=as_integer(random, "random"),
        seed=seed,
        compute=compute,
        jobs=jobs,
        scheduler=scheduler,
    )
    if verdict.status == "failed":
        raise discrepancy(verdict_blocks(verdict))
    if verdict.status == "skipped":
        raise InputError(conclusion(verdict).text)
    for line in not_examined(verdict):
        warn(line, UserWarning)
    return {name: tally.status for name, tally in verdict.tallies.items()}


def verdict_on(
    links: Iterable[Link] | None,
    checks: tuple[str, ...],
    *,
    limit: bool = True,
    crossings: int | None = None,
    cases: Sequence[Case] = (),
    random: int = 0,
    seed: SupportsIndex | None = None,
    compute: bool = False,
    jobs: int | None = 1,
    scheduler: str | None = None,
) -> Verdict:
    """Run the checks, and return all that they compared and found. No subject is counted twice."""
    seed = seed_for(random, seed)
    named = list(dict.fromkeys(links or ()))
    computing = compute and any(CHECKS[name].computes for name in checks)
    if computing and (random or (crossings or 0) > MOST_CROSSINGS):
        require_flint()
    for link in named:
        with suppress(EngineError):  # That is for the checks to report.
            engines_for(link, None, limit=limit)
        if computing:
            require_computable(link, limit=limit)
    others, total = _other_links(links is None and not cases, crossings, limit)
    # This is a rough guess, in which the work of a link is the square of its crossings.
    work = total + sum(link.crossings**2 for link in named) // 10**2 + 20 * random
    long = work > LONG or computing or "snappy" in checks
    total += len(named)
    run = _Run(Request(checks, named, limit, compute, random, seed, crossings, cases))
    with chosen_pool(
        total + random, long=long, jobs=jobs, scheduler=scheduler, limit=limit
    ) as pool:
        run.on_links(pool, others, total)
        run.on_samples()
        if seed is not None:
            run.at_random(pool, random, seed)
    return run.verdict


def _other_links(
    default: bool, crossings: int | None, limit: bool
) -> tuple[Iterable[Sequence[Link]], int]:
    """The links that were not named one by one, in a batch for each task, and their number."""
    if crossings is not None:
        links = census(crossings, limit=limit)
        # A link goes with its mirror image, which its checks compute anyway. The Hopf link is the
        # only fraction that is its own mirror image.
        batches = iter(lambda: list(with_mirrors(islice(links, BATCH))), [])
        return batches, 2 * census_size(crossings) - 1
    published = list(published_rows()) if default else []
    return zip(published), len(published)


class _Run:
    """The three parts of a run, which add to one verdict."""

    def __init__(self, request: Request) -> None:
        self.request, self.verdict = request, Verdict(request)
        self._examined = partial(examined, request._replace(named=(), cases=()))
        self._kinds = dict.fromkeys(CHECKS[name].kind for name in request.checks)
        self._met: dict[Kind, set[int]] = {kind: set() for kind in Kind}

    def on_links(self, pool: Pool, others: Iterable[Sequence[Link]], total: int) -> None:
        batches, counted = tee(chain(zip(self.request.named), others))
        tasks = (self._new(cases_of(links)) for links in batches)
        with Progress("verifying", total) as progress:
            for part, links in zip(ordered_map(pool, self._examined, tasks), counted, strict=True):
                self.verdict.add(part)
                progress.advance(len(links))

    def on_samples(self) -> None:
        """A fault is hard to locate on a hard link, so those are tried only while all is well."""
        fixed = ((kind, subject) for kind in self._kinds for subject in samples(kind))
        cases = self._new(chain(self.request.cases, fixed))
        with Progress("verifying the fixed samples", len(cases)) as progress:
            easy = (case for case in cases if case[0] not in HARD)
            self.verdict.add(self._examined(progress.counting(easy)))
            for kind, link in progress.counting(case for case in cases if case[0] in HARD):
                if self.verdict.groups:
                    self.verdict.skip(kind, link, "another case has already failed")
                else:
                    self.verdict.add(self._examined([(kind, link)]))

    def at_random(self, pool: Pool, number: int, seed: int) -> None:
        """Try what hypothesis draws until a subject fails, and add the one that it shrinks to."""
        from oracle.search import SUBJECTS, Search

        for kind in filter(self._kinds.__contains__, SUBJECTS):
            search = Search(SUBJECTS[kind], number, seed, size_of)
            tasks = ([(kind, subject)] for subject in search.drawn(partial(self._has_met, kind)))
            with Progress(f"verifying {kind.value} drawn with seed {seed}", number) as progress:
                for part in progress.counting(ordered_map(pool, self._examined, tasks)):
                    self.verdict.add(part)
                    if part.groups:
                        found = part.groups[0].lead.subject
                        least = search.shrunk(found, partial(self.verdict.fails, kind))
                        if not any(least in group.subjects for group in self.verdict.groups):
                            self.verdict.add(self._examined([(kind, least)]))
                        return

    def _new(self, cases: Iterable[Case]) -> list[Case]:
        """Those of the cases that this run has not yet met."""
        new = [case for case in dict.fromkeys(cases) if not self._has_met(*case)]
        for kind, subject in new:
            self._met[kind].add(fingerprint(subject))
        return new

    def _has_met(self, kind: Kind, subject: Hashable) -> bool:
        return fingerprint(subject) in self._met[kind]


def cases_of(links: Sequence[Link]) -> list[Case]:
    """A link (4k−1)/(8k) also gets the checks of Tables 2–4."""
    cases: list[Case] = [(Kind.LINK, link) for link in links]
    return cases + [(Kind.K, link) for link in links if k_of(link)]
