"""Comparing somebody else's slopes with ours: in files, from a program, or from a function."""

import os
import sys
from collections.abc import Iterable
from contextlib import nullcontext
from dataclasses import dataclass
from functools import partial
from io import IOBase
from pathlib import Path
from typing import Any, SupportsIndex

from oracle.api.calls import public_call, seed_for, warn
from oracle.api.links import LinkLike, as_links
from oracle.caller import option
from oracle.compare.asking import compare_replies
from oracle.compare.comparison import DRAWN_CROSSINGS, Census, Comparison, Draws, compare_claims
from oracle.compare.replies import Function, replies_of
from oracle.engines.limits import ALWAYS_ACCEPTED
from oracle.errors import InputError, past_limit
from oracle.formats.claims import Claim, Contents, placed
from oracle.formats.manifest import manifest_of, promised_crossings
from oracle.formats.reading import read_contents
from oracle.links.census import census, census_crossings, with_mirrors
from oracle.links.link import Link
from oracle.links.numbers import as_integer, described
from oracle.progress import Progress
from oracle.reports.blocks import ReportedError, as_text
from oracle.reports.differences import comparison_blocks
from oracle.wording import counted, quoted

DEFAULT_CROSSINGS = 10

_STDIN = "-"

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

    def as_dict(self) -> dict[str, Any]:
        """Return the links, the two counts and the lines passed over, as plain JSON data."""
        return {
            "links": [str(link) for link in self.links],
            "t_families": self.t_families,
            "s_families": self.s_families,
            "passed_over": {file: list(lines) for file, lines in self.passed_over.items()},
        }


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
    with public_call(limit):
        comparison = file_comparison(file, crossings, convention, jobs, scheduler)
    _require_agreement(comparison)
    passed_over = {name: tuple(held.passed_over) for name, held in comparison.files.items()}
    return Checked(
        links=tuple(comparison.links),
        t_families=comparison.t_families,
        s_families=comparison.s_families,
        passed_over=passed_over,
        report=as_text(comparison_blocks(comparison)),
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
    oracle.reports.blocks.ReportedError: ...missing (-t^-1, -t) = [0, -1, 0]...
    """
    __tracebackhide__ = True
    with public_call(limit):
        if links is None:
            links = with_mirrors(census(DEFAULT_CROSSINGS))
        asked = as_links(links)
        comparison = Comparison(convention, draws_for(random, seed, max_crossings))
        if not callable(function):
            raise InputError(f"expected a function of p and q, not {type(function).__name__}")
        compare_replies(partial(replies_of, function), asked, len(asked), comparison)
    _require_agreement(comparison)


def file_comparison(
    file: Any,
    crossings: SupportsIndex | None,
    convention: Any,
    jobs: int | None,
    scheduler: str | None,
) -> Comparison:
    """Compare the slopes in the files with ours.

    A manifest's links are demanded of its own file, and those to `crossings` of them all.
    """
    comparison = Comparison(convention)
    names = _names_of(file)
    demanded = None if crossings is None else census_crossings(crossings)
    manifests = {name: None if name == _STDIN else manifest_of(Path(name)) for name in names}
    for name, manifest in manifests.items():
        if Path(name) in manifests.values():  # As from `check links.csv*`.
            continue
        promised = promised_crossings(manifest) if manifest else None
        contents = _read(name)
        comparison.files[name] = contents
        if promised:
            comparison.censuses.append(_demand(promised, str(manifest), contents.claims))
    claims = [claim for contents in comparison.files.values() for claim in contents.claims]
    if demanded:
        comparison.censuses.append(_demand(demanded, None, claims))
    return compare_claims(claims, comparison, jobs, scheduler)


def draws_for(
    random: SupportsIndex, seed: SupportsIndex | None, max_crossings: SupportsIndex | None
) -> Draws | None:
    """Return the search that these arguments ask for, if they ask for one."""
    number = as_integer(random, "random")
    most = DRAWN_CROSSINGS
    if max_crossings is not None:
        most = as_integer(max_crossings, "max_crossings")
        if most < 2 or not number:
            cause = "max_crossings must be at least 2, and needs random"
            raise InputError(option("--max-crossings needs --random N", cause))
    if most > ALWAYS_ACCEPTED:
        past_limit(f"drawn links are limited to {ALWAYS_ACCEPTED} crossings")
    seed = seed_for(number, seed)
    return None if seed is None else Draws(number, seed, most)


def warn_of_names(comparison: Comparison) -> None:
    """Warn, in one line, of the ambiguous names by which links were given, if there were any."""
    if not comparison.notes:
        return
    warning, *others = comparison.notes
    if others:
        warning += f". {counted(len(others), 'more names')} can also be read in two ways"
    warn(warning)


def _require_agreement(comparison: Comparison) -> None:
    __tracebackhide__ = True
    warn_of_names(comparison)
    if not comparison.passed:
        raise ReportedError.of(comparison_blocks(comparison))


def _names_of(file: Any) -> list[str]:
    """Return the name of the one file, or the names of the several, that a caller gives."""
    # An open file can be iterated too, but gives its lines.
    is_one = isinstance(file, str | bytes | IOBase) or not isinstance(file, Iterable)
    files = [file] if is_one else file
    names = []
    for each in files:
        if not isinstance(each, str | bytes | os.PathLike):
            raise InputError(f"a file is given by its name or its path, not by {described(each)}")
        names.append(os.fsdecode(each))
    if not names:
        raise InputError("there are no files, so nothing was checked")
    return names


def _read(file: str) -> Contents:
    if not file:  # As from a shell variable that was never set.
        raise InputError("the name of the file is empty")
    is_piped = file == _STDIN
    name = "standard input" if is_piped else quoted(file)
    if is_piped and sys.stdin is None:
        raise InputError("standard input is closed")
    with (
        placed(name),
        nullcontext(sys.stdin.buffer) if is_piped else Path(file).open("rb") as stream,
        Progress(f"reading {name}"),
    ):
        contents = read_contents(stream)
    for claim in contents.claims:
        claim.file = name
    return contents


def _demand(crossings: int, manifest: str | None, claims: Iterable[Claim]) -> Census:
    """Demand every link to so many crossings. Either hand and either fraction will do."""
    with Progress("looking for missing links"):
        given = {claim.link for claim in claims}
        given |= {link.inverse for link in given}
        wanted = census(crossings, limit=False)
        missing = [link for link in wanted if link not in given and link.mirror not in given]
    return Census(crossings, manifest, missing)
