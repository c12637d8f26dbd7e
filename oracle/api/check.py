"""Comparing somebody else's slopes with ours: in files, from a program, or from a function."""

import json
import os
import sys
from collections.abc import Iterable
from contextlib import nullcontext
from dataclasses import dataclass
from functools import partial
from io import IOBase
from os.path import lexists, realpath
from pathlib import Path
from typing import Any, SupportsIndex

from oracle.api.calls import public_call, seed_for, warn
from oracle.api.links import LinkLike, as_links
from oracle.caller import option
from oracle.compare.comparison import DRAWN_CROSSINGS, Census, Comparison, Draws, compare_claims
from oracle.compare.replies import Function, compare_replies, replies_of
from oracle.engines.limits import ALWAYS_ACCEPTED
from oracle.errors import InputError, past_limit
from oracle.formats.claims import Claim, Contents, placed
from oracle.formats.decoding import read_blocks
from oracle.formats.reading import read_contents
from oracle.formats.writing import manifest_path
from oracle.links.link import Link, census, census_crossings, census_size, with_mirrors
from oracle.links.numbers import as_integer, described
from oracle.progress import Progress
from oracle.reports.blocks import ReportedError, as_text
from oracle.reports.differences import comparison_blocks
from oracle.wording import counted, quoted

DEFAULT_CROSSINGS = 10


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
    with public_call(limit):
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
    oracle.reports.blocks.ReportedError: ...missing (-t^-1, -t) = [0, -1, 0]...
    """
    __tracebackhide__ = True
    with public_call(limit):
        asked = as_links(with_mirrors(census(DEFAULT_CROSSINGS)) if links is None else links)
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
    """A manifest's links are demanded of its own file, and those to `crossings` of them all."""
    # An open file can be iterated too, but gives its lines.
    is_one = isinstance(file, str | bytes | IOBase) or not isinstance(file, Iterable)
    comparison, names = Comparison(convention), []
    for each in [file] if is_one else file:
        if not isinstance(each, str | bytes | os.PathLike):
            raise InputError(f"a file is given by its name or its path, not by {described(each)}")
        names.append(os.fsdecode(each))
    if not names:
        raise InputError("there are no files, so nothing was checked")
    most = None if crossings is None else census_crossings(crossings)
    manifests = {name: _manifest_of(name) for name in names}
    for name, manifest in manifests.items():
        if Path(name) in manifests.values():  # As from `check links.csv*`.
            continue
        promised = _promised_crossings(manifest) if manifest else None
        held = comparison.files[name] = _read(name)
        if promised:
            comparison.censuses.append(_demand(promised, str(manifest), held.claims))
    claims = [claim for held in comparison.files.values() for claim in held.claims]
    if most:
        comparison.censuses.append(_demand(most, None, claims))
    return compare_claims(claims, comparison, jobs, scheduler)


def draws_for(
    random: SupportsIndex, seed: SupportsIndex | None, max_crossings: SupportsIndex | None
) -> Draws | None:
    number, most = as_integer(random, "random"), DRAWN_CROSSINGS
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
    """One line on the ambiguous names by which links were given, if there were any."""
    if comparison.notes:
        first, *others = comparison.notes
        more = f". {counted(len(others), 'more names')} can also be read in two ways"
        warn(first + more if others else first)


def _require_agreement(comparison: Comparison) -> None:
    __tracebackhide__ = True
    warn_of_names(comparison)
    if not comparison.passed:
        raise ReportedError.of(comparison_blocks(comparison))


def _read(file: str) -> Contents:
    if not file:  # As from a shell variable that was never set.
        raise InputError("the name of the file is empty")
    is_piped = file == "-"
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


def _manifest_of(file: str) -> Path | None:
    """The manifest beside the file, even if the file has been packed or unpacked since."""
    path = Path(file)
    if file == "-" or not path.name:
        return None
    former = path.with_suffix("") if path.suffix == ".gz" else path.with_name(f"{path.name}.gz")
    described = [path, Path(realpath(path)), *([] if lexists(former) else [former])]
    return next(filter(lexists, map(manifest_path, described)), None)


def _promised_crossings(manifest: Path) -> int:
    """The crossing number to which the manifest says that its file holds every link."""
    with placed(f"the manifest {quoted(str(manifest))}"), manifest.open("rb") as stream:
        try:
            stated = json.loads("".join(read_blocks(stream)))
        except (ValueError, RecursionError) as error:
            raise InputError("it is cut short, or is not JSON") from error
        match stated:
            case {"crossings": int(crossings), "links": int(links)}:
                if links == (size := census_size(census_crossings(crossings))):
                    return crossings
                raise InputError(f"it counts {links:,} links, but there are {size:,}")
        raise InputError('it does not give "crossings" and "links", as those of `export` do')


def _demand(crossings: int, manifest: str | None, claims: Iterable[Claim]) -> Census:
    """A link is not missing if a claim is about it in either hand, or under either fraction."""
    with Progress("looking for missing links"):
        given = {claim.link for claim in claims}
        given |= {link.inverse for link in given}
        wanted = census(crossings, limit=False)
        missing = [link for link in wanted if link not in given and link.mirror not in given]
    return Census(crossings, manifest, missing)
