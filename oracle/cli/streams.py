"""The standard streams, on which a closed pipe is BrokenPipeError on every system.

Windows may report one as EINVAL. That is also its error for a bad file name and much else, so the
two can be told apart only here, at the write itself.
"""

import errno
import os
import stat
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from typing import Any, TextIO, TypeVar

T = TypeVar("T")


@contextmanager
def closed_pipes_recognised() -> Iterator[None]:
    """Within this context, writing to a closed stdout or stderr raises BrokenPipeError."""
    stdout = sys.stdout
    stderr = sys.stderr
    # A stream is None if it was closed before Python started.
    if stdout is not None:
        sys.stdout = _Stream(stdout)
    if stderr is not None:
        sys.stderr = _Stream(stderr)
    try:
        yield
    finally:
        sys.stdout = stdout
        sys.stderr = stderr


class _Stream:
    """A stand-in for a stream, which translates the errors of its writes."""

    def __init__(self, stream: TextIO) -> None:
        self._stream = stream

    def __getattr__(self, name: str) -> Any:
        return getattr(self._stream, name)

    def write(self, text: str) -> int:
        return self._watched(self._stream.write, text)

    def writelines(self, pieces: Iterable[str]) -> None:
        for piece in pieces:  # An error in making a piece is not the stream's.
            self.write(piece)

    def flush(self) -> None:
        self._watched(self._stream.flush)

    def _watched(self, method: Callable[..., T], *arguments: str) -> T:
        try:
            return method(*arguments)
        except OSError as error:
            if error.errno == errno.EINVAL and not self._is_file():
                raise BrokenPipeError(errno.EPIPE, os.strerror(errno.EPIPE)) from error
            raise

    def _is_file(self) -> bool:
        with suppress(OSError):
            return stat.S_ISREG(os.fstat(self._stream.fileno()).st_mode)
        return False
