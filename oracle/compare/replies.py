"""Asking somebody else's program or function: on the listed links, and then on drawn ones."""

import os
import re
import shlex
import signal
import subprocess
import sys
import threading
import time
import traceback
from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator, Mapping
from contextlib import closing, contextmanager, suppress
from contextvars import copy_context
from functools import lru_cache, partial
from itertools import islice
from pathlib import PurePath
from tempfile import TemporaryFile
from typing import IO

from oracle.compare.comparison import Comparison, Draws, Failure, OurSlopes, findings, our_answer
from oracle.engines.engine import engines_for
from oracle.errors import InputError
from oracle.formats.claims import Contents, placed
from oracle.formats.fields import SHAPES
from oracle.formats.reading import read_contents
from oracle.formats.records import Records
from oracle.links.link import Link, table_order
from oracle.links.numbers import entries_of
from oracle.progress import Progress
from oracle.wording import one_line, quoted

Reply = Contents | Failure
Replies = Generator[Reply, None, None]
Ask = Callable[[Iterable[Link]], Replies]
Function = Callable[[int, int], object]
"""Takes p and q. Returns a record, (t_families, s_families), or an object with those names."""

DEFAULT_TIMEOUT = 30
"""Seconds for each link."""
MOST_OUTPUT = 4_000_000
"""Bytes for each link, on stdout and on stderr."""

_POLL = 0.01
_TAIL_BYTES, _TAIL_LINES = 300, 3
_ENDING_SIGNALS = ("SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT")

# A backslash is kept in what starts as a Windows path does, and before a letter, a digit or {p}.
# Elsewhere it escapes the next character, as in a POSIX shell.
_DRIVE = r"(?:[A-Za-z]:\\|\\\\\w|\.\.?\\\w)"
_BACKSLASHES = re.compile(
    rf"""(?P<kept> "{_DRIVE}[^"]*+" | (?<![^\s=]){_DRIVE}[^\s"']*+ | \\[\w{{.] )
       | '[^']*+' | "(?:\\.|[^"\\])*" | \\.""",
    re.VERBOSE,
)


def compare_replies(ask: Ask, links: Iterable[Link], total: int, comparison: Comparison) -> None:
    """Compare the replies for `total` links as they come.

    If they all agree, add drawn links until one does not, and then the link that it shrinks to.
    """
    convention, draws = comparison.declared, comparison.draws
    if not (total or draws):
        raise InputError("there are no links, so nothing was checked")

    @lru_cache(maxsize=1)  # A drawn link is judged, and then added.
    def ours(link: Link) -> OurSlopes:
        return our_answer(link, engines_for(link, None))

    def is_wrong(reply: Reply) -> bool:
        if isinstance(reply, Failure):
            return True
        return any(findings(reply.claims[0], ours(reply.claims[0].link), convention))

    def add(replies: Iterable[Reply]) -> None:
        for reply in replies:
            if isinstance(reply, Failure):
                comparison.failures.append(reply)
                continue
            comparison.add(reply.claims[0], ours(reply.claims[0].link))
            comparison.printed.passed_over += reply.passed_over
            comparison.printed.suspect += reply.suspect
            comparison.printed.with_pairs += reply.with_pairs
            comparison.printed.unread |= reply.unread

    with closing(ask(links)) as replies, Progress("checking", total) as progress:
        add(progress.counting(replies))
    if draws and (comparison.passed or not total):
        add(_searched(ask, is_wrong, draws, frozenset(comparison.links)))


def _searched(
    ask: Ask, is_wrong: Callable[[Reply], bool], draws: Draws, known: frozenset[Link]
) -> Replies:
    from oracle.search import Search
    from oracle.strategies import links

    search = Search(partial(links, draws.max_crossings), draws.number, draws.seed, table_order)
    with (
        closing(ask(search.drawn(known.__contains__))) as replies,
        Progress(f"checking links drawn with seed {draws.seed}", draws.number) as progress,
    ):
        for reply in progress.counting(replies):
            draws.tried += 1
            if is_wrong(reply):
                break
            yield reply
        else:
            return
    found = reply.link if isinstance(reply, Failure) else reply.claims[0].link
    met = {found: reply}

    def fails(link: Link) -> bool:
        [met[link]] = ask([link])
        return is_wrong(met[link])

    least = search.shrunk(found, fails)
    draws.shrunk = found, least
    yield met[least]


def reply_for(link: Link, contents: Contents) -> Reply:
    if others := [claim.link for claim in contents.claims if claim.link != link]:
        return Failure(link, "answered for another link", f"a record for {others[0].label}")
    return contents if len(contents.claims) == 1 else Failure(link, "printed more than one record")


def replies_of(function: Function, links: Iterable[Link]) -> Replies:
    for link in links:
        contents = Contents()
        try:
            value = function(link.p, link.q)
            try:  # A generator runs only now, so it may still raise.
                Records(contents, asked=link).add(_record(value), 0)
                reply = reply_for(link, contents)
            except InputError as error:
                reply = Failure(link, "returned what cannot be read", str(error))
        except (Exception, SystemExit) as error:
            reply = Failure(link, f"raised {type(error).__name__}", _evidence(error))
        yield reply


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
        self._words, self._timeout, self._jobs = _split(command), timeout, jobs
        if not any("{p}" in word or "{q}" in word for word in self._words):
            raise InputError(
                "the command must say where the link goes, as in --command './slopes {p} {q}'"
            )

    def words(self, link: Link) -> list[str]:
        p, q = str(link.p), str(link.q)
        return [word.replace("{p}", p).replace("{q}", q) for word in self._words]

    def replies(self, links: Iterable[Link]) -> Replies:
        """The reply for each link, in order, with up to `jobs` copies of the program running.

        None is left running once this is closed. Raises InputError if one cannot be started.
        """
        from concurrent.futures import Future, ThreadPoolExecutor, wait  # Few commands need it.

        waiting, runs, stop = iter(links), deque[Future[Reply]](), threading.Event()
        with _signals_held() as caught, ThreadPoolExecutor(self._jobs) as threads:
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
            deadline = time.monotonic() + self._timeout
            with _started(self.words(link), out, err) as process:
                status, is_long, is_late = None, False, False
                while status is None and not (is_long or is_late or stop.is_set()):
                    with suppress(subprocess.TimeoutExpired):
                        process.wait(_POLL)
                    status, is_long = process.poll(), max(_size(out), _size(err)) > MOST_OUTPUT
                    is_late = time.monotonic() > deadline
            if is_long:
                cause = f"printed more than {MOST_OUTPUT:,} bytes"
            elif status is None:
                cause = f"did not finish in {self._timeout:g} s"
            elif status < 0:
                cause = f"was killed by signal {-status} ({signal.strsignal(-status)})"
            elif status or not _size(out):
                cause = f"exited with status {status}" if status else "printed nothing"
            else:
                out.seek(0)
                try:
                    return reply_for(link, read_contents(out, asked=link))
                except InputError as error:
                    return Failure(link, "printed what cannot be read", f"{error}\n{_tail(out)}")
            return Failure(link, cause, _tail(err))


@contextmanager
def _started(words: list[str], out: IO[bytes], err: IO[bytes]) -> Iterator[subprocess.Popen[bytes]]:
    """The program, in a process group of its own, which is ended on leaving."""
    with placed(f"{quoted(words[0])} cannot be started"):
        process = subprocess.Popen(
            words, stdin=subprocess.DEVNULL, stdout=out, stderr=err, start_new_session=True
        )
    try:
        yield process
    finally:
        if sys.platform != "win32":
            with suppress(ProcessLookupError, PermissionError):  # They have all ended.
                os.killpg(process.pid, signal.SIGKILL)
        process.kill()
        process.wait()


def _split(command: str) -> list[str]:
    def protected(match: re.Match[str]) -> str:
        return match[0].replace("\\", "\\\\") if match["kept"] else match[0]

    on_windows = sys.platform == "win32"
    text = command if on_windows else _BACKSLASHES.sub(protected, command)
    lexer = shlex.shlex(text, posix=True)
    lexer.whitespace_split, lexer.commenters = True, ""
    lexer.escape = "" if on_windows else "\\"
    try:
        return list(lexer)
    except ValueError as error:
        raise InputError(f"the command cannot be split: {str(error).lower()}") from error


@contextmanager
def _signals_held() -> Iterator[list[int]]:
    """Collect the signals that would end this process, and deliver the first on leaving.

    A program in a group of its own does not get them, so it must be ended before we go.
    """
    caught: list[int] = []
    numbers = [getattr(signal, name) for name in _ENDING_SIGNALS if hasattr(signal, name)]
    before = {
        number: signal.signal(number, lambda number, _: caught.append(number))
        for number in (numbers if threading.current_thread() is threading.main_thread() else ())
        if signal.getsignal(number) not in (signal.SIG_IGN, None)  # Such as SIGHUP under nohup.
    }
    try:
        yield caught
    finally:
        for number, handler in before.items():
            signal.signal(number, handler)
        if caught:
            signal.raise_signal(caught[0])


def _size(file: IO[bytes]) -> int:
    return os.fstat(file.fileno()).st_size


def _tail(file: IO[bytes]) -> str:
    file.seek(max(0, _size(file) - _TAIL_BYTES))
    lines = file.read(_TAIL_BYTES).decode(errors="replace").strip().splitlines()
    return "\n".join(lines[-_TAIL_LINES:])
