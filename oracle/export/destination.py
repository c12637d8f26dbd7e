"""A file and its manifest, replaced only once both successors are whole and on the disk."""

import json
import os
from pathlib import Path

from oracle.errors import InputError, quoted
from oracle.export.manifest import Manifest, fingerprint, manifest_path


class Destination:
    """Only the holder of the journal's lock may `publish` or `settle`."""

    def __init__(self, file: Path) -> None:
        self.file, self.manifest = file, manifest_path(file)
        self.journal = _beside(file, "partial")
        self.draft = _beside(file, "draft")
        self._manifest_draft = _beside(file, "manifest")

    def require_free(self, *, force: bool) -> None:
        for path in self.file, self.manifest:
            name = quoted(str(path))
            # Renaming would replace the link or the device itself.
            if path.is_symlink() or (path.exists() and not path.is_file()):
                kind = "a directory" if path.is_dir() else "not a regular file"
                raise InputError(f"{name} is {'a symbolic link' if path.is_symlink() else kind}")
            if path.exists() and not force:
                raise InputError(f"{name} exists; --force replaces it")

    def publish(self, manifest: Manifest, *, force: bool) -> None:
        """Give the draft the file's name, and put the manifest beside it."""
        with self._manifest_draft.open("x", encoding="ascii", newline="\n") as stream:
            stream.write(json.dumps(manifest, indent=2) + "\n")
        for path in self.draft, self._manifest_draft:
            with path.open("r+b") as written:
                os.fsync(written)
        self.require_free(force=force)  # The work may have taken hours.
        self.draft.replace(self.file)
        self._manifest_draft.replace(self.manifest)

    def settle(self) -> Manifest | None:
        """Clear away drafts. If `publish` stopped between its two renames, finish it.

        Only then is a manifest returned.
        """
        manifest = None if self.draft.exists() else self._stranded_manifest()
        if manifest:
            self._manifest_draft.replace(self.manifest)
        self._manifest_draft.unlink(missing_ok=True)
        self.draft.unlink(missing_ok=True)
        return manifest

    def _stranded_manifest(self) -> Manifest | None:
        try:
            manifest: Manifest = json.loads(self._manifest_draft.read_bytes())
            return manifest if manifest["file"] == fingerprint(self.file) else None
        except (OSError, ValueError, LookupError, TypeError):
            return None


def _beside(file: Path, role: str) -> Path:
    """A name that no reader takes for data, and that nobody else's file has."""
    return file.with_name(f"{file.name}.linkslopes-{role}")
