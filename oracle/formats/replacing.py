"""Where a file may go, and writing it so that it appears whole or not at all."""

import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory

from oracle.errors import InputError, option
from oracle.words import quoted


def require_writable(file: Path, *, force: bool, make_folder: bool) -> None:
    """Refuse now, before the work, a file that could not or must not be written after it."""
    name, folder = quoted(str(file)), Path(os.path.realpath(file)).parent
    if file.exists() and not file.is_file():
        raise InputError(f"{name} is {'a directory' if file.is_dir() else 'not a regular file'}")
    if os.path.lexists(file) and not force:
        raise InputError(f"{name} exists; {option('--force', 'force=True')} replaces it")
    if not (make_folder or folder.is_dir()):
        raise InputError(f"there is no folder {quoted(str(file.parent))}")
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except (FileExistsError, NotADirectoryError) as error:
        raise InputError(f"{quoted(str(file.parent))} is not a directory") from error
    if not all(os.access(path, os.W_OK) for path in (folder, file) if path.exists()):
        raise InputError(f"{name} cannot be written: permission denied")


@contextmanager
def replacing(file: Path) -> Iterator[Path]:
    """Give a path to write to, which replaces the file only if the context ends without an error.

    The draft has the file's suffix. A symbolic link is followed, and stays a link.
    """
    target = Path(os.path.realpath(file))
    try:
        with TemporaryDirectory(prefix=".linkslopes-", dir=target.parent) as folder:
            draft = Path(folder, f"draft{file.suffix}")
            yield draft
            flush_to_disk(draft)
            if target.exists():
                shutil.copymode(target, draft)
            draft.replace(target)
    except OSError as error:
        cause = error.strerror or error
        raise InputError(f"{quoted(str(file))} cannot be written: {cause}") from error


def flush_to_disk(file: Path) -> None:
    """Without this, a power cut just after a rename can leave an empty file under the new name."""
    with file.open("r+b") as written:
        os.fsync(written)
