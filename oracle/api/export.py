"""`export`: a census as a file, cross-checked, reproducible, and either whole or absent.

The entries are kept in a journal, so that an export can resume. Each has a checksum of itself, its
link, the format and the source code, so nothing cut short, moved or foreign is ever used. The file
and its manifest are replaced only once both successors are whole and on the disk.
"""

import gzip
import hashlib
import json
import os
import struct
import zlib
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, contextmanager, nullcontext, suppress
from functools import partial
from itertools import islice, tee
from pathlib import Path
from typing import Any, BinaryIO, NamedTuple, SupportsIndex

from oracle.api.calls import public_call
from oracle.caller import option
from oracle.engines.engine import ENGINES, DisagreementError, agreed_families, engines_for
from oracle.errors import InputError
from oracle.formats import writing
from oracle.formats.drafts import Draft, unwritable
from oracle.formats.writing import FORMATS
from oracle.links.link import Link, census, census_crossings, census_size
from oracle.links.numbers import described
from oracle.progress import Progress
from oracle.reports.results import Json
from oracle.version import VERSION
from oracle.wording import quoted
from oracle.workers.choice import chosen_pool
from oracle.workers.pool import ordered_map
from oracle.workers.source_version import running_version

LONG = 1000
"""More links than this take long enough to be worth sharing out."""
BATCH = 32
"""Links in a task: enough to outweigh the cost of sending it to a worker."""

SUFFIXES = {".jsonl": "json", ".json": "json", ".csv": "csv", ".tex": "latex"}

RELEASED = ("0.1.0+6f9b56082d08f254", "0.2.0+ef72ed548a6a3556", "0.3.0+ad54034895bc3a60")
"""Earlier releases whose entries are the same bytes as ours, so that their work can be taken up."""

_HEAD = struct.Struct(">32sI")  # The checksum, and the length of the body.
_COUNTS = struct.Struct(">III")
_LONGEST_BODY = 2**24  # A damaged length must not exhaust the memory.


_METHOD = (
    "Jim Hoste and Patrick D. Shanahan, Computing Boundary Slopes of 2-bridge Links, "
    "arXiv math/0505442"
)

# Never write through a symbolic link that somebody has left under the journal's name.
_FLAGS = os.O_RDWR | os.O_CREAT | getattr(os, "O_NOFOLLOW", 0) | getattr(os, "O_BINARY", 0)


def export(
    crossings: SupportsIndex,
    output: str | os.PathLike[str],
    *,
    format: str | None = None,
    force: bool = False,
    jobs: int | None = 1,
    scheduler: str | None = None,
    limit: bool = True,
    on_resume: Callable[[int, int], object] | None = None,
) -> Json:
    """Write every link to so many crossings, one for each mirror pair, and return the manifest.

    The name of `output` ends in .jsonl, .json, .csv or .tex, unless `format` is "json", "csv" or
    "latex". A further .gz compresses it. The manifest, a dict, is also written beside the file.
    Only `force=True` replaces them. If the engines differ on a link, DiscrepancyError is raised
    and no file is written.

    `jobs` is the number of processes, or None for one on each core. `scheduler` is the address of
    a Dask cluster to use instead. An interrupted export resumes when it is called again, and
    first calls `on_resume(done, total)` with the numbers of links.

    >>> from tempfile import TemporaryDirectory
    >>> with TemporaryDirectory() as folder:
    ...     manifest = export(10, f"{folder}/links.csv")
    >>> manifest["links"], manifest["format"]
    (56, 'csv')
    """
    with public_call(limit):
        file, request = _asked_for(output, crossings, format)
    destination, total = Destination(file, force=force), census_size(request.crossings)
    with public_call(limit), destination.held(request) as stream:
        journal = Journal(stream, request)
        with Progress("reading the earlier work"):
            done = sum(1 for _ in journal.entries())
        if on_resume and destination.journal.stat().st_size:
            on_resume(done, total)

        links, ahead = tee(islice(census(request.crossings, limit=False), done, None))
        left = total - done
        workers = chosen_pool(left, long=left > LONG, jobs=jobs, scheduler=scheduler)
        with workers as pool, Progress("exporting", total) as progress:
            progress.done += done
            entries = ordered_map(pool, partial(entry_of, request.format), ahead, BATCH)
            try:
                for link, entry in zip(links, progress.counting(entries), strict=True):
                    journal.append(link, entry)
            except DisagreementError:
                destination.keeps_journal = False  # One of the engines that filled it is wrong.
                raise

        with Progress("writing", total) as progress:
            manifest = assemble(request, progress.counting(journal.entries()), destination.draft)
            if manifest["links"] != total:
                name = quoted(str(destination.journal))
                raise InputError(f"{name} was damaged during the export; run again to resume")
            destination.publish(manifest)
    return manifest


class Wanted(NamedTuple):
    """All that the bytes of a file depend on."""

    crossings: int
    format: str
    compressed: bool


class Entry(NamedTuple):
    """A link's bytes in the file, and what the manifest counts."""

    crossings: int
    t_families: int
    s_families: int
    text: bytes


def _asked_for(output: Any, crossings: SupportsIndex, format: str | None) -> tuple[Path, Wanted]:
    """The file's name says whether to compress and, unless it is given, the format."""
    if not isinstance(output, str | os.PathLike):
        raise InputError(f"the output must be the name of a file, not {described(output)}")
    file, name = Path(output), os.fspath(output)
    if name == "-":
        raise InputError("an export needs a file, to put its manifest beside")
    if file.name in ("", "..") or name.endswith(("/", os.sep)) or "\0" in name:
        raise InputError(f"{quoted(name)} is not the name of a file")
    crossings, name = census_crossings(crossings), file.name.lower()
    if format is None:
        format = SUFFIXES.get(Path(name.removesuffix(".gz")).suffix)
    if format is None:
        raise InputError(
            f"{quoted(str(file))} names no format: end it in .jsonl, .json, .csv or .tex, "
            f"with or without .gz, or give {option('--format', 'format=')}"
        )
    if format not in ("jsonl", *FORMATS):
        raise InputError(f'the format must be "json", "csv" or "latex", not {quoted(str(format))}')
    return file, Wanted(crossings, "json" if format == "jsonl" else format, name.endswith(".gz"))


def entry_of(format: str, link: Link) -> Entry:
    """The link's entry. Raises DisagreementError unless both engines give the same families."""
    families = agreed_families(link, engines_for(link))
    text = FORMATS[format].entry(link, families).encode("ascii")
    return Entry(link.crossings, len(families.t_families), len(families.s_families), text)


class Journal:
    def __init__(self, stream: BinaryIO, request: Wanted) -> None:
        self._stream, self._request = stream, request
        self._end = 0

    def entries(self) -> Iterator[Entry]:
        """The entries that can be trusted. `append` carries on after the last one read."""
        self._end = self._stream.seek(0)
        versions = running_version(), *RELEASED
        for link in census(self._request.crossings, limit=False):
            head = self._stream.read(_HEAD.size)
            if len(head) < _HEAD.size:
                return
            checksum, length = _HEAD.unpack(head)
            body = self._stream.read(min(length, _LONGEST_BODY))
            if len(body) != length or all(checksum != self._sum(v, link, body) for v in versions):
                return
            self._end = self._stream.tell()
            crossings, t_families, s_families = _COUNTS.unpack_from(body)
            yield Entry(crossings, t_families, s_families, zlib.decompress(body[_COUNTS.size :]))

    def append(self, link: Link, entry: Entry) -> None:
        *counts, text = entry
        body = _COUNTS.pack(*counts) + zlib.compress(text, level=1)
        head = _HEAD.pack(self._sum(running_version(), link, body), len(body))
        self._stream.seek(self._end)
        self._end += self._stream.write(head + body)
        self._stream.truncate()  # Flushes, and drops whatever was not trusted.

    def _sum(self, version: str, link: Link, body: bytes) -> bytes:
        return hashlib.sha256(f"{version} {self._request.format} {link}\n".encode() + body).digest()


def assemble(request: Wanted, entries: Iterable[Entry], draft: Draft) -> Json:
    header, _, footer = FORMATS[request.format]
    content, t_families, s_families = hashlib.sha256(), 0, 0
    links = dict.fromkeys(range(2, request.crossings + 1), 0)
    digests = {crossings: hashlib.sha256() for crossings in links}
    # By default the header of a gzip file would hold its name and the time.
    packing = partial(gzip.GzipFile, "", "wb", 6, mtime=0)
    with draft.created() as raw, packing(raw) if request.compressed else nullcontext(raw) as stream:

        def write(text: bytes) -> None:
            content.update(text)
            stream.write(text)

        write(header.encode("ascii"))
        for entry in entries:
            write(entry.text)
            links[entry.crossings] += 1
            digests[entry.crossings].update(entry.text)
            t_families += entry.t_families
            s_families += entry.s_families
        write(footer.encode("ascii"))
        size = stream.tell()
    return {
        "format_version": writing.FORMAT_VERSION,
        **request._asdict(),
        "provenance": {
            "origin": "computed",
            "linkslopes": VERSION,
            "engines": list(ENGINES),
            "cross_checked": True,
            "method": _METHOD,
        },
        "links": sum(links.values()),
        "t_families": t_families,
        "s_families": s_families,
        "file": _digest(draft.path),
        "content": {"bytes": size, "sha256": content.hexdigest()},
        "by_crossings": [
            {"crossings": n, "links": links[n], "sha256": digests[n].hexdigest()} for n in links
        ],
    }


def _digest(file: Path) -> dict[str, Any]:
    with file.open("rb") as stream:
        digest = hashlib.file_digest(stream, "sha256")
        return {"bytes": stream.tell(), "sha256": digest.hexdigest()}


class Destination:
    def __init__(self, file: Path, *, force: bool) -> None:
        self._file, self._manifest, self._force = file, writing.manifest_path(file), force
        # No reader takes these names for data, and nobody else's file has them.
        self.journal, draft, manifest_draft, self._lock = (
            file.with_name(f"{file.name}.linkslopes-{role}")
            for role in ("partial", "draft", "manifest", "lock")
        )
        # The drafts' names are fixed, so that the next run finds what a killed one left.
        self.draft = Draft(file, draft)
        self._manifest_draft = Draft(self._manifest, manifest_draft)
        self.keeps_journal = True
        """If not, the journal is removed once it is closed. Windows removes no open file."""

    @contextmanager
    def held(self, request: Wanted) -> Iterator[BinaryIO]:
        """Keep other exports away from the file, and give the journal, open."""
        # With a journal there, the file may be this export's own. That is settled under the lock.
        self._require_free(force=self._force or self.journal.exists())
        kept = ""
        try:
            with self._locked(), ExitStack() as leaving:
                if published := self._settle():
                    # The same command, cut off at its very last step, need not be forced.
                    self._force |= request._asdict().items() <= published.items()
                self._require_free(force=self._force)
                descriptor = os.open(self.journal, _FLAGS, 0o666)
                leaving.callback(self._tidy)
                kept = "; the work so far is kept, so run again to resume"
                yield leaving.enter_context(os.fdopen(descriptor, "r+b"))
        except BrokenPipeError:  # That is stderr, not the file.
            raise
        except OSError as error:
            raise unwritable(self._file, error, kept) from error

    def publish(self, manifest: Json) -> None:
        """Give the draft the file's name, and put the manifest beside it."""
        text = json.dumps(manifest, indent=2) + "\n"
        self._manifest_draft.write_bytes(text.encode("ascii"))
        self._require_free(force=self._force)  # The work may have taken hours.
        self.draft.publish()
        self._manifest_draft.publish()
        self.keeps_journal = False

    def _require_free(self, *, force: bool) -> None:
        for path in self._file, self._manifest:
            if path.is_symlink():  # Renaming would replace the link itself.
                raise InputError(f"{quoted(str(path))} is a symbolic link")
            writing.require_writable(path, force=force, make_folder=True)

    @contextmanager
    def _locked(self) -> Iterator[None]:
        """The system frees the lock however this process ends."""
        import filelock  # It is slow to import, and only an export needs it.

        try:
            lock = filelock.FileLock(self._lock).acquire(blocking=False)
        except filelock.Timeout as error:
            raise InputError(f"another export is writing {quoted(str(self._file))}") from error
        with lock:
            try:
                yield
            finally:
                # While it is held, so that it is nobody else's. On Windows, filelock removes it.
                with suppress(OSError):
                    self._lock.unlink()

    def _tidy(self) -> None:
        self._settle()
        with suppress(FileNotFoundError):
            if not (self.keeps_journal and self.journal.stat().st_size):
                self.journal.unlink()

    def _settle(self) -> Json | None:
        """Clear away drafts. If `publish` stopped between its two renames, finish it.

        Only then is a manifest returned.
        """
        manifest = None if self.draft.path.exists() else self._stranded_manifest()
        if manifest:
            self._manifest_draft.publish()
        self._manifest_draft.discard()
        self.draft.discard()
        return manifest

    def _stranded_manifest(self) -> Json | None:
        try:
            manifest: Json = json.loads(self._manifest_draft.path.read_bytes())
            return manifest if manifest["file"] == _digest(self._file) else None
        except (OSError, ValueError, LookupError, TypeError):
            return None
