"""What somebody else's function or program replies when it is asked about a link."""

import os
import signal
import subprocess
import threading
import time
import traceback
from collections import deque
from collections.abc import Callable, Generator, Iterable, Mapping
from contextlib import suppress
from contextvars import copy_context
from itertools import islice
from pathlib import PurePath
from tempfile import TemporaryFile
from typing import IO

from oracle.compare.comparison import Failure
from oracle.compare.processes import signals_held, split_command, started
from oracle.errors import InputError
from oracle.formats.claims import Contents
from oracle.formats.fields import SHAPES
from oracle.formats.reading import read_contents
from oracle.formats.records import Records
from oracle.links.link import Link
from oracle.links.numbers import entries_of
from oracle.wording import one_line

Reply = Contents | Failure
"""One claim, about the link that was asked for, or the reason why there is none."""
Replies = Generator[Reply, None, None]
Function = Callable[[int, int], object]
"""Takes p and q. Returns a record, (t_families, s_families), or an object with those names."""

DEFAULT_TIMEOUT = 30
"""Seconds for each link."""
MOST_OUTPUT = 4_000_000
"""Bytes for each link, on stdout and on stderr."""

_POLL = 0.01
_TAIL_BYTES = 300
_TAIL_LINES = 3


def replies_of(function: Function, links: Iterable[Link]) -> Replies:
    """Yield the function's reply for each link. Whatever it raises is a Failure."""
    for link in links:
        try:
            reply = _reply_in(function(link.p, link.q), link)
        except (Exception, SystemExit) as error:
            reply = Failure(link, f"raised {type(error).__name__}", _evidence(error))
        yield reply


def _reply_in(value: object, link: Link) -> Reply:
    """Read what a function returned. A generator in it runs only now, so it may still raise."""
    contents = Contents()
    try:
        Records(contents, asked=link).add(_record(value), line=0)
    except InputError as error:
        return Failure(link, "returned what cannot be read", str(error))
    return _reply_for(link, contents)


def _reply_for(link: Link, contents: Contents) -> Reply:
    for claim in contents.claims:
        if claim.link != link:
            return Failure(link, "answered for another link", f"a record for {claim.link.label}")
    if len(contents.claims) > 1:
        return Failure(link, "printed more than one record")
    return contents


def _record(value: object) -> object:
    if isinstance(value, Mapping):
        return value
    if hasattr(value, "t_families"):
        return {key: getattr(value, key, None) for key in SHAPES}
    if pair := entries_of(value, 2):
        return dict(zip(SHAPES, pair, strict=True))
    raise InputError(
        "expected a record, a pair (t_families, s_families) or an object with those "
        f"attributes, but got {type(value).__name__}"
    )


def _evidence(error: BaseException) -> str:
    message = one_line("".join(traceback.format_exception_only(error)), 200)
    _, *frames = traceback.extract_tb(error.__traceback__)
    if not frames:  # The call itself failed.
        return message
    return f"{message}\nat {PurePath(frames[-1].filename).name}:{frames[-1].lineno}"


class Program:
    """A command in which `{p}` and `{q}` stand for the link. Quotes group words as in a shell."""

    def __init__(self, command: str, timeout: float = DEFAULT_TIMEOUT, jobs: int = 1) -> None:
        self._words = split_command(command)
        self._timeout = timeout
        self._jobs = jobs
        if not any("{p}" in word or "{q}" in word for word in self._words):
            raise InputError(
                "the command must say where the link goes, as in --command './slopes {p} {q}'"
            )

    def words(self, link: Link) -> list[str]:
        p, q = str(link.p), str(link.q)
        return [word.replace("{p}", p).replace("{q}", q) for word in self._words]

    def replies(self, links: Iterable[Link]) -> Replies:
        """Yield the reply for each link, in order, with up to `jobs` copies of the program running.

        None is left running once this is closed. Raises InputError if one cannot be started.
        """
        from concurrent.futures import Future, ThreadPoolExecutor, wait  # Few commands need it.

        waiting = iter(links)
        runs: deque[Future[Reply]] = deque()
        stop = threading.Event()
        with signals_held() as caught, ThreadPoolExecutor(self._jobs) as threads:
            try:
                while not caught:
                    for link in islice(waiting, self._jobs - len(runs)):
                        # The context tells the reader whether the limits are lifted.
                        runs.append(threads.submit(copy_context().run, self._reply, link, stop))
                    if not runs:
                        return
                    if wait([runs[0]], _POLL).done:
                        yield runs.popleft().result()
            finally:
                stop.set()
        raise InputError("a signal stopped the check")  # Reached if its handler lets us go on.

    def _reply(self, link: Link, stop: threading.Event) -> Reply:
        # Files, unlike pipes, cannot be held open by a child that outlives the program.
        with TemporaryFile() as out, TemporaryFile() as err:
            if cause := self._run(link, out, err, stop):
                return Failure(link, cause, _tail(err))
            if _size(out) == 0:
                return Failure(link, "printed nothing", _tail(err))
            out.seek(0)
            try:
                contents = read_contents(out, asked=link)
            except InputError as error:
                return Failure(link, "printed what cannot be read", f"{error}\n{_tail(out)}")
            return _reply_for(link, contents)

    def _run(self, link: Link, out: IO[bytes], err: IO[bytes], stop: threading.Event) -> str | None:
        """Run the program for one link, and return what went wrong, if anything did."""
        deadline = time.monotonic() + self._timeout
        with started(self.words(link), out, err) as process:
            while not stop.is_set():
                with suppress(subprocess.TimeoutExpired):
                    process.wait(_POLL)
                status = process.poll()
                if max(_size(out), _size(err)) > MOST_OUTPUT:
                    return f"printed more than {MOST_OUTPUT:,} bytes"
                if status is not None:
                    return _fault_in(status)
                if time.monotonic() > deadline:
                    break
        return f"did not finish in {self._timeout:g} s"


def _fault_in(status: int) -> str | None:
    if status < 0:
        return f"was killed by signal {-status} ({signal.strsignal(-status)})"
    if status > 0:
        return f"exited with status {status}"
    return None


def _size(file: IO[bytes]) -> int:
    return os.fstat(file.fileno()).st_size


def _tail(file: IO[bytes]) -> str:
    file.seek(max(0, _size(file) - _TAIL_BYTES))
    lines = file.read(_TAIL_BYTES).decode(errors="replace").strip().splitlines()
    return "\n".join(lines[-_TAIL_LINES:])
