"""A census as a file: cross-checked, reproducible, and either whole or absent.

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
from collections.abc import Iterable, Iterator
from contextlib import ExitStack, contextmanager, nullcontext, suppress
from pathlib import Path
from typing import Any, BinaryIO, NamedTuple, SupportsIndex

from oracle.engines.engine import ENGINES, agreed_families, engines_for
from oracle.errors import InputError, option, quoted
from oracle.formats.writing import (
    FORMAT_VERSION,
    FORMATS,
    flush_to_disk,
    manifest_path,
    require_writable,
)
from oracle.links.link import Link, census, census_crossings
from oracle.version import VERSION
from oracle.workers.task import running_version

SUFFIXES = {".jsonl": "json", ".json": "json", ".csv": "csv", ".tex": "latex"}


RELEASED = ("0.1.0+6f9b56082d08f254",)
"""Earlier releases whose entries are the same bytes as ours, so that their work can be taken up."""

_HEAD = struct.Struct(">32sI")  # The checksum, and the length of the body.
_COUNTS = struct.Struct(">III")
_LONGEST_BODY = 2**24  # A damaged length must not exhaust the memory.


Manifest = dict[str, Any]

_METHOD = (
    "Jim Hoste and Patrick D. Shanahan, Computing Boundary Slopes of 2-bridge Links, "
    "arXiv math/0505442"
)

# Never write through a symbolic link that somebody has left under the journal's name.
_FLAGS = os.O_RDWR | os.O_CREAT | getattr(os, "O_NOFOLLOW", 0) | getattr(os, "O_BINARY", 0)


class ExportRequest(NamedTuple):
    """All that the bytes of a file depend on."""

    crossings: int
    format: str
    compressed: bool

    def links(self) -> Iterator[Link]:
        return census(self.crossings, limit=False)


class Entry(NamedTuple):
    """A link's bytes in the file, and what the manifest counts."""

    crossings: int
    t_families: int
    s_families: int
    text: bytes


def request_for(file: Path, crossings: SupportsIndex, format: str | None) -> ExportRequest:
    """The file's name says whether to compress and, unless it is given, the format."""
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
    return ExportRequest(crossings, "json" if format == "jsonl" else format, name.endswith(".gz"))


def entry_of(format: str, link: Link) -> Entry:
    """The link's entry. Raises DisagreementError unless both engines give the same families."""
    families = agreed_families(link, engines_for(link))
    text = FORMATS[format].entry(link, families).encode("ascii")
    return Entry(link.crossings, len(families.t_families), len(families.s_families), text)


class Journal:
    def __init__(self, stream: BinaryIO, request: ExportRequest) -> None:
        self._stream, self._request = stream, request
        self._end = 0

    def entries(self) -> Iterator[Entry]:
        """The entries that can be trusted. `append` carries on after the last one read."""
        self._end = self._stream.seek(0)
        versions = running_version(), *RELEASED
        for link in self._request.links():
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


def assemble(request: ExportRequest, entries: Iterable[Entry], file: Path) -> Manifest:
    """Write a new file, and return its manifest."""
    header, _, footer = FORMATS[request.format]
    content, t_families, s_families = hashlib.sha256(), 0, 0
    links = dict.fromkeys(range(2, request.crossings + 1), 0)
    digests = {crossings: hashlib.sha256() for crossings in links}
    with file.open("xb") as raw, _gzip(raw) if request.compressed else nullcontext(raw) as stream:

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
        "format_version": FORMAT_VERSION,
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
        "file": _digest(file),
        "content": {"bytes": size, "sha256": content.hexdigest()},
        "by_crossings": [
            {"crossings": n, "links": links[n], "sha256": digests[n].hexdigest()} for n in links
        ],
    }


def _digest(file: Path) -> dict[str, Any]:
    with file.open("rb") as stream:
        digest = hashlib.file_digest(stream, "sha256")
        return {"bytes": stream.tell(), "sha256": digest.hexdigest()}


def _gzip(stream: BinaryIO) -> gzip.GzipFile:
    # By default the header would hold the file's name and the time.
    return gzip.GzipFile(filename="", mode="wb", compresslevel=6, fileobj=stream, mtime=0)


class Destination:
    def __init__(self, file: Path, *, force: bool) -> None:
        self._file, self._manifest, self._force = file, manifest_path(file), force
        # No reader takes these names for data, and nobody else's file has them.
        self.journal, self.draft, self._manifest_draft, self._lock = (
            file.with_name(f"{file.name}.linkslopes-{role}")
            for role in ("partial", "draft", "manifest", "lock")
        )
        self._journal_wanted = True

    @contextmanager
    def held(self, request: ExportRequest) -> Iterator[BinaryIO]:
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
            name, cause = quoted(str(self._file)), error.strerror or error
            raise InputError(f"{name} cannot be written: {cause}{kept}") from error

    def publish(self, manifest: Manifest) -> None:
        """Give the draft the file's name, and put the manifest beside it."""
        with self._manifest_draft.open("x", encoding="ascii", newline="\n") as stream:
            stream.write(json.dumps(manifest, indent=2) + "\n")
        flush_to_disk(self.draft)
        flush_to_disk(self._manifest_draft)
        self._require_free(force=self._force)  # The work may have taken hours.
        self.draft.replace(self._file)
        self._manifest_draft.replace(self._manifest)
        self.discard_journal()

    def discard_journal(self) -> None:
        """Have the journal removed once it is closed. Windows removes no open file."""
        self._journal_wanted = False

    def _require_free(self, *, force: bool) -> None:
        for path in self._file, self._manifest:
            if path.is_symlink():  # Renaming would replace the link itself.
                raise InputError(f"{quoted(str(path))} is a symbolic link")
            require_writable(path, force=force, make_folder=True)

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
            if not (self._journal_wanted and self.journal.stat().st_size):
                self.journal.unlink()

    def _settle(self) -> Manifest | None:
        """Clear away drafts. If `publish` stopped between its two renames, finish it.

        Only then is a manifest returned.
        """
        manifest = None if self.draft.exists() else self._stranded_manifest()
        if manifest:
            self._manifest_draft.replace(self._manifest)
        self._manifest_draft.unlink(missing_ok=True)
        self.draft.unlink(missing_ok=True)
        return manifest

    def _stranded_manifest(self) -> Manifest | None:
        try:
            manifest: Manifest = json.loads(self._manifest_draft.read_bytes())
            return manifest if manifest["file"] == _digest(self._file) else None
        except (OSError, ValueError, LookupError, TypeError):
            return None
