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
    before = sys.stdout, sys.stderr
    sys.stdout, sys.stderr = (stream and _Stream(stream) for stream in before)
    try:
        yield
    finally:
        sys.stdout, sys.stderr = before


class _Stream:
    def __init__(self, stream: TextIO) -> None:
        self._stream = stream

    def __getattr__(self, name: str) -> Any:
        return getattr(self._stream, name)

    def write(self, text: str) -> int:
        return self._watched(self._stream.write, text)

    def writelines(self, pieces: Iterable[str]) -> None:
        for piece in pieces:  # An error in making a piece is not the stream's.
            self._watched(self._stream.write, piece)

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
