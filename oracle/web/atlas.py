"""`atlas`: choosing the links, sharing out the work, and writing the file whole or not at all."""

import os
from collections.abc import Iterable
from itertools import chain
from typing import SupportsIndex

from oracle.api.calls import public_call
from oracle.api.computation import Computation
from oracle.api.links import LinkLike, as_links
from oracle.batches import batches
from oracle.errors import InputError, LimitError, past_limit
from oracle.formats.drafts import file_named, replacing, require_writable
from oracle.links.census import census, census_crossings
from oracle.links.link import Link
from oracle.progress import Progress
from oracle.web.document import document
from oracle.web.entries import Chapter, chapter_of
from oracle.wording import quoted
from oracle.workers.choice import chosen_pool
from oracle.workers.pool import ordered_map

DEFAULT_CROSSINGS = 12

LARGEST_ATLAS = 18
"""The most crossings of a census. Each further one at least doubles the size of the file."""

MOST_CROSSINGS = 100
MOST_CROSSINGS_LIFTED = 300
"""A chain may have a quadrilateral for each crossing, so some limit must remain."""
MOST_FAMILIES = 1000

LONG = 100
"""More links than this take long enough to be worth sharing out."""
CHAPTER = 32
"""The links in a chapter. More would pack better, and take longer to unpack."""


def atlas(
    output: str | os.PathLike[str],
    links: LinkLike | Iterable[LinkLike] | None = None,
    *,
    crossings: SupportsIndex | None = None,
    force: bool = False,
    jobs: int | None = 1,
    scheduler: str | None = None,
    limit: bool = True,
) -> int:
    """Write a web page of these `links`, or of all to so many `crossings`, and return their number.

    With neither, it has the census to 12 crossings. Each link comes with its mirror image, which is
    not counted. The name of `output` ends in .html, and only `force=True` replaces it. If the
    engines differ on a link, DiscrepancyError is raised and no file is written. `jobs` and
    `scheduler` are as for `export`.

    >>> from tempfile import TemporaryDirectory
    >>> with TemporaryDirectory() as folder:
    ...     atlas(f"{folder}/atlas.html", crossings=6), atlas(f"{folder}/one.html", "5/16")
    (6, 1)
    """
    with public_call(limit):
        file = file_named(output)
        if file.suffix.lower() not in (".html", ".htm"):
            raise InputError(f"the atlas {quoted(str(file))} must end in .html")
        reach = _reach(crossings, has_names=links is not None)
        named = [] if links is None else _named(links)
        require_writable(file, force=force, make_folder=False)
        _require_room(named)
        in_census = census(reach) if reach else ()
        listed = list(dict.fromkeys(chain(in_census, named)))
        if not listed:
            raise InputError("an atlas needs at least one link")
        chapters = _chapters(_one_hand_of_each(listed), jobs, scheduler)
        with Progress(f"writing {file.name}"), replacing(file) as draft:
            draft.write_bytes(document(chapters, listed, reach).encode())
    return len(listed)


def _reach(crossings: SupportsIndex | None, *, has_names: bool) -> int | None:
    """Return the crossing number to which the atlas has every link, if there is one."""
    if crossings is None:
        return None if has_names else DEFAULT_CROSSINGS
    return census_crossings(crossings, LARGEST_ATLAS, "an atlas of every link")


def _named(links: LinkLike | Iterable[LinkLike]) -> list[Link]:
    # A page is about a fraction, however that was written or oriented.
    return [Link(link.p, link.q) for link in as_links(links)]


def _require_room(links: list[Link]) -> None:
    """Refuse a link that is too large for a page, before the work on any."""
    for link in links:
        has_crossings = f"{link.label} has more than"
        if link.crossings > MOST_CROSSINGS_LIFTED:
            raise LimitError(
                f"{has_crossings} {MOST_CROSSINGS_LIFTED} crossings, too many for an atlas"
            )
        if link.crossings > MOST_CROSSINGS:
            past_limit(f"{has_crossings} {MOST_CROSSINGS} crossings, the limit for an atlas")
    for link in links:
        size = Computation(link).slopes().families.size
        if size > MOST_FAMILIES:
            past_limit(
                f"{link.label} has {size:,} families, and a page of an atlas holds at most "
                f"{MOST_FAMILIES:,}"
            )


def _one_hand_of_each(links: list[Link]) -> list[Link]:
    """Leave out each link whose mirror image came earlier, since one entry holds both."""
    kept: dict[Link, None] = {}
    for link in links:
        if link.mirror not in kept:
            kept[link] = None
    return list(kept)


def _chapters(links: list[Link], jobs: int | None, scheduler: str | None) -> list[Chapter]:
    tasks = list(batches(links, CHAPTER))
    chapters = []
    with (
        chosen_pool(len(tasks), long=len(links) > LONG, jobs=jobs, scheduler=scheduler) as pool,
        Progress("making the atlas", len(links)) as progress,
    ):
        for task, chapter in zip(tasks, ordered_map(pool, chapter_of, tasks), strict=True):
            chapters.append(chapter)
            progress.done += len(task)
    return chapters
