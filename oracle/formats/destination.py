"""Where an export goes: its file, its manifest, and the files beside them while it runs.

The file and its manifest are replaced only once both successors are whole and on the disk.
"""

import json
import os
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

from oracle.errors import InputError
from oracle.formats.drafts import Draft, require_writable, unwritable
from oracle.formats.manifest import Manifest, Wanted, fingerprint, manifest_path
from oracle.wording import quoted

# Never write through a symbolic link that somebody has left under the journal's name.
_FLAGS = os.O_RDWR | os.O_CREAT | getattr(os, "O_NOFOLLOW", 0) | getattr(os, "O_BINARY", 0)


class Destination:
    """The files of one export. Only with `force` may it replace a file or a manifest."""

    def __init__(self, file: Path, *, force: bool) -> None:
        self._file = file
        self._manifest = manifest_path(file)
        self._force = force
        self._lock = _beside(file, "lock")
        # The drafts' names are fixed, so that the next run finds what a killed one left.
        self.draft = Draft(file, _beside(file, "draft"))
        self._manifest_draft = Draft(self._manifest, _beside(file, "manifest"))
        self.journal = _beside(file, "partial")
        self.keeps_journal = True
        """If not, the journal is removed once it is closed. Windows removes no open file."""

    @contextmanager
    def held(self, wanted: Wanted) -> Iterator[BinaryIO]:
        """Keep other exports away from the file, and give the journal, open."""
        # With a journal there, the file may be this export's own. That is settled under the lock.
        self._require_free(force=self._force or self.journal.exists())
        advice = ""
        try:
            with self._locked():
                published = self._settle()
                if published and wanted.is_described_by(published):
                    # The same command, cut off at its very last step, need not be forced.
                    self._force = True
                self._require_free(force=self._force)
                descriptor = os.open(self.journal, _FLAGS, 0o666)
                advice = "; the work so far is kept, so run again to resume"
                try:
                    with os.fdopen(descriptor, "r+b") as stream:
                        yield stream
                finally:
                    self._tidy()
        except BrokenPipeError:  # That is stderr, not the file.
            raise
        except OSError as error:
            raise unwritable(self._file, error, advice) from error

    def publish(self, manifest: Manifest) -> None:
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
            require_writable(path, force=force, make_folder=True)

    @contextmanager
    def _locked(self) -> Iterator[None]:
        """Hold the lock, which the system frees however this process ends."""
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
            if not self.keeps_journal or self.journal.stat().st_size == 0:
                self.journal.unlink()

    def _settle(self) -> Manifest | None:
        """Clear away drafts. If `publish` stopped between its two renames, finish it.

        Only then is a manifest returned.
        """
        manifest = None if self.draft.path.exists() else self._stranded_manifest()
        if manifest:
            self._manifest_draft.publish()
        self._manifest_draft.discard()
        self.draft.discard()
        return manifest

    def _stranded_manifest(self) -> Manifest | None:
        """Return the manifest's draft, if it describes the file that is now in place."""
        try:
            manifest: Manifest = json.loads(self._manifest_draft.path.read_bytes())
            return manifest if manifest["file"] == fingerprint(self._file) else None
        except (OSError, ValueError, LookupError, TypeError):
            return None


def _beside(file: Path, role: str) -> Path:
    """Return a working file's path. No reader takes it for data, and no other program uses it."""
    return file.with_name(f"{file.name}.linkslopes-{role}")
