"""A file that one process holds at a time. The system frees it however that process ends."""

import os
import sys
from contextlib import ExitStack, suppress
from pathlib import Path
from typing import BinaryIO

# Never write through a symbolic link that somebody has left under the name.
_FLAGS = os.O_RDWR | os.O_CREAT | getattr(os, "O_NOFOLLOW", 0) | getattr(os, "O_BINARY", 0)


def open_locked(file: Path) -> BinaryIO:
    """Open or create the file, without emptying it. BlockingIOError if it is held."""
    while True:
        with ExitStack() as stack:
            stream = stack.enter_context(os.fdopen(os.open(file, _FLAGS, 0o666), "r+b"))
            _lock(stream.fileno())
            # Its last holder may have removed it between our opening and our locking.
            with suppress(FileNotFoundError):
                if os.path.samestat(os.fstat(stream.fileno()), file.stat()):
                    stack.pop_all()
                    return stream


if sys.platform == "win32":
    import msvcrt

    def _lock(descriptor: int) -> None:
        try:
            msvcrt.locking(descriptor, msvcrt.LK_NBLCK, 1)
        except PermissionError as error:
            raise BlockingIOError from error

    def remove_locked(file: Path, stream: BinaryIO) -> None:
        stream.close()  # Windows removes no open file, so neither ours nor the next holder's.
        with suppress(PermissionError):
            file.unlink(missing_ok=True)

else:
    import fcntl

    def _lock(descriptor: int) -> None:
        fcntl.flock(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB)

    def remove_locked(file: Path, stream: BinaryIO) -> None:
        file.unlink(missing_ok=True)  # While it is held, so that it is nobody else's.
        stream.close()
