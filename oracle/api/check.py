"""Comparing somebody else's slopes with ours: in files, from a program, or from a function."""

import os
from collections.abc import Iterable
from dataclasses import dataclass
from functools import partial
from io import IOBase
from typing import SupportsIndex

from oracle.api.door import LinkLike, ReportedDiscrepancyError, as_links, door, seed_for, warn
from oracle.compare.comparison import Comparison, Draws, compare_claims, parse_convention
from oracle.compare.files import read_files
from oracle.compare.replies import Function, compare_replies, replies_of
from oracle.engines.limits import ALWAYS_ACCEPTED
from oracle.errors import InputError, counted, past_limit
from oracle.links.link import Link, census, with_mirrors
from oracle.links.numbers import as_integer, described
from oracle.reports.blocks import as_text
from oracle.reports.differences import comparison_blocks

DEFAULT_CROSSINGS = 10
DEFAULT_DRAWN_CROSSINGS = 40
"""Other programs often list every minimal path, and by then a link can have over 600,000."""

File = str | os.PathLike[str]


@dataclass(frozen=True, repr=False)
class Checked:
    """What `check_file` compared, and found to agree. It prints as the summary of `check`."""

    links: tuple[Link, ...]
    t_families: int
    s_families: int
    passed_over: dict[str, tuple[int, ...]]
    """For each file, the numbers of the lines that were not compared, such as titles."""
    report: str

    def __repr__(self) -> str:
        return self.report


def check_file(
    file: File | Iterable[File],
    *,
    crossings: SupportsIndex | None = None,
    convention: str | Iterable[str] = (),
    jobs: int | None = 1,
    scheduler: str | None = None,
    limit: bool = True,
) -> Checked:
    """Compare the slopes in a file, or in several, with ours. Return what was compared.

    A difference raises DiscrepancyError, whose message is the report. So does a missing link, of
    those in a manifest beside the file or of those to `crossings`. A file that cannot be read
    raises InputError.

    >>> from pathlib import Path
    >>> from tempfile import TemporaryDirectory
    >>> with TemporaryDirectory() as folder:
    ...     file = Path(folder, "slopes.txt")
    ...     _ = file.write_text("My table\\n1/2 (-1/t, -t) (1/t, t)")
    ...     checked = check_file(file, crossings=3)
    >>> checked
    compared     1 link, 2 t-families, 0 s-families
    against      lash and improved, which agree with each other
    complete     every link to 3 crossings is there
    passed over  1 line: 1
    <BLANKLINE>
    No discrepancy in 1 link.
    """
    __tracebackhide__ = True  # pytest then points at the caller.
    with door(limit):
        comparison = file_comparison(file, crossings, convention, jobs, scheduler)
    _require_agreement(comparison)
    return Checked(
        tuple(comparison.links),
        comparison.t_families,
        comparison.s_families,
        {name: tuple(held.passed_over) for name, held in comparison.files.items()},
        as_text(comparison_blocks(comparison)),
    )


def check_function(
    function: Function,
    links: LinkLike | Iterable[LinkLike] | None = None,
    *,
    convention: str | Iterable[str] = (),
    random: SupportsIndex = 0,
    seed: SupportsIndex | None = None,
    max_crossings: SupportsIndex | None = None,
    limit: bool = True,
) -> None:
    """Compare `function(p, q)` with our slopes. Return None, or raise DiscrepancyError.

    By default the links are those to 10 crossings, with their mirror images. The function returns
    `(t_families, s_families)`, an object with those attributes, or a record.

    If those links agree, `random=N` has hypothesis draw N more, to 40 crossings or `max_crossings`.
    It shrinks one that fails, and the report gives the `seed` that draws the same links again.

    >>> check_function(lambda p, q: ([(0, -1, 0), (0, 1, 0)], []), "1/2")
    >>> check_function(lambda p, q: ([(0, 1, 0)], []), "1/2")
    Traceback (most recent call last):
    oracle.api.door.ReportedDiscrepancyError: ...missing (-t^-1, -t) = [0, -1, 0]...
    """
    __tracebackhide__ = True
    with door(limit):
        asked = as_links(with_mirrors(census(DEFAULT_CROSSINGS)) if links is None else links)
        declared, draws = parse_convention(convention), draws_for(random, seed, max_crossings)
        if not callable(function):
            raise InputError(f"expected a function of p and q, not {type(function).__name__}")
        ask = partial(replies_of, function)
        comparison = compare_replies(ask, asked, len(asked), declared, draws)
    _require_agreement(comparison)


def file_comparison(
    file: File | Iterable[File],
    crossings: SupportsIndex | None,
    convention: str | Iterable[str],
    jobs: int | None,
    scheduler: str | None,
) -> Comparison:
    """The comparison of one or more files with our slopes, whether or not it passed."""
    if isinstance(file, str | bytes | IOBase) or not isinstance(file, Iterable):
        file = [file]  # An open file can be iterated too, but gives its lines.
    declared = parse_convention(convention)
    contents, censuses = read_files(list(map(_name_of, file)), crossings)
    claims = [claim for held in contents.values() for claim in held.claims]
    comparison = compare_claims(claims, declared, jobs=jobs, scheduler=scheduler)
    comparison.files, comparison.censuses = contents, censuses
    return comparison


def draws_for(
    random: SupportsIndex, seed: SupportsIndex | None, max_crossings: SupportsIndex | None
) -> Draws | None:
    """The search that these arguments ask for, if any."""
    number, most = as_integer(random, "random"), DEFAULT_DRAWN_CROSSINGS
    if max_crossings is not None:
        most = as_integer(max_crossings, "max_crossings")
        if most < 2 or not number:
            raise InputError("max_crossings must be at least 2, and needs random")
    if most > ALWAYS_ACCEPTED:
        past_limit(f"drawn links are limited to {ALWAYS_ACCEPTED} crossings")
    seed = seed_for(number, seed)
    return None if seed is None else Draws(number, seed, most)


def warn_of_names(comparison: Comparison) -> None:
    """One line on the ambiguous names by which links were given, if there were any."""
    if comparison.notes:
        first, *others = comparison.notes
        more = f". {counted(len(others), 'more names')} can also be read in two ways"
        warn(first + more if others else first)


def _name_of(file: object) -> str:
    if isinstance(file, str | bytes | os.PathLike):
        return os.fsdecode(file)
    raise InputError(f"a file is given by its name or its path, not by {described(file)}")


def _require_agreement(comparison: Comparison) -> None:
    __tracebackhide__ = True
    warn_of_names(comparison)
    if not comparison.passed:
        raise ReportedDiscrepancyError.of(comparison_blocks(comparison))
