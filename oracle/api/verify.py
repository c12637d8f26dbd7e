"""Running the checks: on the links that are asked for, on fixed samples, and on random ones."""

from collections.abc import Hashable, Iterable, Sequence
from contextlib import suppress
from functools import partial
from itertools import chain, tee
from typing import NamedTuple, SupportsIndex

from oracle.api.calls import public_call, seed_for, takes_link, warn
from oracle.api.links import LinkLike, as_links
from oracle.batches import batches
from oracle.caller import caller
from oracle.checks.hard_links import HARD
from oracle.checks.registry import CHECKS, Case, Kind, fingerprint, select
from oracle.checks.samples import samples
from oracle.eigenvalues.limits import MOST_CROSSINGS, require_computable, require_flint
from oracle.engines.engine import EngineError, engines_for
from oracle.errors import InputError
from oracle.links.census import census, size_with_mirrors, with_mirrors
from oracle.links.link import Link
from oracle.links.numbers import as_integer
from oracle.progress import Progress
from oracle.published import k_of, published_rows
from oracle.reports.blocks import ReportedError
from oracle.reports.verdict_text import conclusion, not_verified, verdict_blocks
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
        checks = select(only, skip)
        named = [] if links is None else as_links(links)
        draws = as_integer(random, "random")
        request = Request(
            checks,
            named,
            compute=compute,
            random=draws,
            seed=seed_for(draws, seed),
            crossings=None if crossings is None else as_integer(crossings, "crossings"),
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
    request = request._replace(named=list(dict.fromkeys(request.named)))
    _refuse_what_cannot_be_done(request)
    plan = _plan(request)
    run = _Run(request)
    tasks = plan.links + request.random
    with chosen_pool(tasks, long=plan.is_long, jobs=jobs, scheduler=scheduler) as pool:
        run.try_links(plan, pool)
        run.try_samples()
        if request.seed is not None:
            run.search(request.seed, pool)
    return run.verdict


def cases_of(links: Sequence[Link]) -> list[Case]:
    """Return the cases of these links. A link (4k−1)/(8k) also gets the checks of Tables 2–4."""
    cases: list[Case] = [(Kind.LINK, link) for link in links]
    return cases + [(Kind.K, link) for link in links if k_of(link)]


def _computes_ideal_points(request: Request) -> bool:
    return request.compute and any(CHECKS[name].computes for name in request.checks)


def _refuse_what_cannot_be_done(request: Request) -> None:
    """Raise now, before any work, the error that a link or a missing extra would raise later."""
    computes = _computes_ideal_points(request)
    is_past_table = request.crossings is not None and request.crossings > MOST_CROSSINGS
    if computes and (request.random or is_past_table):
        require_flint()
    for link in request.named:
        with suppress(EngineError):  # That is for the checks to report.
            engines_for(link, None)
        if computes:
            require_computable(link)


class _Plan(NamedTuple):
    """The links that a run is to try, apart from its samples and its random ones."""

    batches: Iterable[Sequence[Link]]
    """The links of each task."""
    links: int
    """How many links there are in all."""
    is_long: bool
    """Whether the run is worth sharing out among workers."""


def _plan(request: Request) -> _Plan:
    unnamed: Iterable[Sequence[Link]] = ()
    unnamed_count = 0
    if request.crossings is not None:
        links = census(request.crossings, limit=caller().limit)
        # A link goes with its mirror image, which its checks compute anyway.
        unnamed = (list(with_mirrors(batch)) for batch in batches(links, BATCH))
        unnamed_count = size_with_mirrors(request.crossings)
    elif request.published:
        unnamed = ([link] for link in published_rows())
        unnamed_count = len(published_rows())
    # This is a rough guess, in which the work of a link is the square of its crossings.
    named_work = sum(link.crossings**2 for link in request.named) // 10**2
    work = named_work + unnamed_count + 20 * request.random
    return _Plan(
        batches=chain(([link] for link in request.named), unnamed),
        links=len(request.named) + unnamed_count,
        is_long=work > LONG or _computes_ideal_points(request) or "snappy" in request.checks,
    )


class _Run:
    """A run in progress. Each of its stages adds to its verdict, and none repeats a case."""

    def __init__(self, request: Request) -> None:
        self.request = request
        self.verdict = Verdict(request)
        # This goes to a worker with each task, so the subjects are left out of it.
        self._examine = partial(examined, request._replace(named=(), cases=()))
        self._tried: set[int] = set()
        """The fingerprints of the cases so far."""

    def try_links(self, plan: _Plan, pool: Pool) -> None:
        to_send, to_count = tee(plan.batches)
        tasks = (self._take_new(cases_of(links)) for links in to_send)
        with Progress("verifying", plan.links) as progress:
            for part, links in zip(ordered_map(pool, self._examine, tasks), to_count, strict=True):
                self.verdict.add(part)
                progress.done += len(links)

    def try_samples(self) -> None:
        """Try the matrices and paths that were asked for, and then the fixed samples."""
        kinds = dict.fromkeys(kind for name in self.request.checks for kind in CHECKS[name].kinds)
        fixed = [(kind, subject) for kind in kinds for subject in samples(kind)]
        cases = self._take_new([*self.request.cases, *fixed])
        easy = [(kind, subject) for kind, subject in cases if kind not in HARD]
        hard = [(kind, subject) for kind, subject in cases if kind in HARD]
        with Progress("verifying the fixed samples", len(cases)) as progress:
            self.verdict.add(self._examine(progress.counting(easy)))
            # A fault is hard to locate on a hard link, so those are tried only while all is well.
            for kind, link in progress.counting(hard):
                if self.verdict.groups:
                    self.verdict.skip(kind, link, "another case has already failed")
                else:
                    self.verdict.add(self._examine([(kind, link)]))

    def search(self, seed: int, pool: Pool) -> None:
        """Try what hypothesis draws until a subject fails, and add the one that it shrinks to."""
        from oracle.search import SUBJECTS, Search, subjects_of  # It is slow to import.

        request = self.request
        for kind in filter(request.checks_of, SUBJECTS):
            search = Search(partial(subjects_of, kind), request.random, seed, size_of)
            drawn = search.drawn(is_known=partial(self._has_tried, kind))
            tasks = ([(kind, subject)] for subject in drawn)
            with Progress(f"verifying {kind.value} drawn with seed {seed}", request.random) as step:
                for part in step.counting(ordered_map(pool, self._examine, tasks)):
                    self.verdict.add(part)
                    if part.groups:
                        found = part.groups[0].lead.subject
                        self._add_shrunk(kind, search.shrunk(found, partial(fails, request, kind)))
                        return

    def _add_shrunk(self, kind: Kind, subject: Hashable) -> None:
        if not any(subject in group.subjects for group in self.verdict.groups):
            self.verdict.add(self._examine([(kind, subject)]))

    def _has_tried(self, kind: Kind, subject: Hashable) -> bool:
        return _fingerprint_of(kind, subject) in self._tried

    def _take_new(self, cases: Iterable[Case]) -> list[Case]:
        """Return the cases that have not been tried, and count them as tried from now on."""
        new = [case for case in dict.fromkeys(cases) if not self._has_tried(*case)]
        self._tried.update(_fingerprint_of(*case) for case in new)
        return new


def _fingerprint_of(kind: Kind, subject: Hashable) -> int:
    return fingerprint(f"{kind} {subject}")
