"""The one way to write a file safely: as a draft beside it, which is flushed and then renamed.

`tempfile` is no use here. On Windows it tries name after name in a folder that refuses them all,
and what it makes only the owner can read.
"""

import os
import shutil
import stat
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO, NamedTuple

from oracle.caller import option
from oracle.errors import InputError
from oracle.links.numbers import described
from oracle.wording import quoted


class Draft(NamedTuple):
    """The successor of `file`. Until it is published, it is at `path`, in the same folder."""

    file: Path
    path: Path

    @contextmanager
    def created(self) -> Iterator[BinaryIO]:
        """Give the draft, new and open. If the context ends well, its bytes are on the disk."""
        with self.path.open("xb") as stream:
            # This comes first, so that a private file's successor is private as it is written.
            with suppress(OSError):  # There is no file yet, or its disk keeps no modes.
                shutil.copymode(self.file, self.path)
            yield stream
            stream.flush()
            os.fsync(stream)  # Or a power cut could leave an empty file under the new name.

    def write_bytes(self, content: bytes) -> None:
        with self.created() as stream:
            stream.write(content)

    def publish(self) -> None:
        self.path.replace(self.file)

    def discard(self) -> None:
        with suppress(FileNotFoundError):
            try:
                self.path.unlink()
            except PermissionError:  # Windows removes no read-only file.
                self.path.chmod(stat.S_IWRITE)
                self.path.unlink()


@contextmanager
def replacing(file: Path) -> Iterator[Draft]:
    """Give a draft to write, which replaces the file only if the context ends without an error.

    A symbolic link is followed, and stays a link.
    """
    target = Path(os.path.realpath(file))
    # No other writer, alive or killed, has this name, and it is short however long the file's is.
    draft = Draft(target, target.with_name(f".linkslopes-{os.urandom(8).hex()}"))
    try:
        try:
            yield draft
            draft.publish()
        finally:
            draft.discard()
    except OSError as error:
        raise unwritable(file, error) from error


def file_named(output: object) -> Path:
    """Return the file that a caller names, or refuse what cannot be a file's name."""
    if not isinstance(output, str | os.PathLike):
        raise InputError(f"the output must be the name of a file, not {described(output)}")
    file = Path(output)
    name = os.fspath(output)
    if file.name in ("", "..") or name.endswith(("/", os.sep)) or "\0" in name:
        raise InputError(f"{quoted(name)} is not the name of a file")
    return file


def require_writable(file: Path, *, force: bool, make_folder: bool) -> None:
    """Refuse now, before the work, a file that could not or must not be written after it."""
    name = quoted(str(file))
    folder = Path(os.path.realpath(file)).parent
    if file.exists() and not file.is_file():
        what = "a directory" if file.is_dir() else "not a regular file"
        raise InputError(f"{name} is {what}")
    if os.path.lexists(file) and not force:
        raise InputError(f"{name} exists; {option('--force', 'force=True')} replaces it")
    if not (make_folder or folder.is_dir()):
        raise InputError(f"there is no folder {quoted(str(file.parent))}")
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except (FileExistsError, NotADirectoryError) as error:
        raise InputError(f"{quoted(str(file.parent))} is not a directory") from error
    except OSError as error:
        raise unwritable(file, error) from error
    if not os.access(folder, os.W_OK):
        raise InputError(f"{name} cannot be written: permission denied")


def unwritable(file: Path, error: OSError, advice: str = "") -> InputError:
    return InputError(f"{quoted(str(file))} cannot be written: {error.strerror or error}{advice}")
