"""How much work an engine is given, and how it is stopped if it runs away on small input."""

import signal
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from typing import TypeVar

from oracle.errors import past_limit
from oracle.links.link import Link

ALWAYS_ACCEPTED = 300

MOST_WORK = 30_000_000
"""A longer link is accepted when an engine's estimate, in about microseconds, is at most this."""

SMALL = 40
"""To this many crossings, and on any one path, an engine that does not finish is at fault."""

PATIENCE = 10
"""It has not finished if it runs out of memory, or takes this many seconds of processor time."""

T = TypeVar("T")

_TICK = 0.1

# A system may lack any part of the timer, or have it in name only. The engines then run untimed.
_IF_POSSIBLE = suppress(AttributeError, OSError, RuntimeError, ValueError)

GIVEN_UP: dict[object, str] = {}
"""The functions that have run away, and how. To wait for one on each of a thousand links would be
as bad as never to stop it."""


class RunawayError(Exception):
    """An engine's function ran out of time or memory, on this input or an earlier one."""


class _Overdue(BaseException):
    """Not an Exception, so that the engine cannot catch it by accident."""


class _Clock(threading.local):
    running = False
    in_call = False
    deadline: float | None = None
    """Set at the first tick of a call, since to read the time costs more than most calls."""


_clock = _Clock()


def refuse_work(link: Link, engines: list[str]) -> None:
    past_limit(
        f"{link.label} is too much work for {' and for '.join(engines)}: past {ALWAYS_ACCEPTED} "
        "crossings, a link is accepted only if its estimated work is at most about "
        f"{MOST_WORK // 10**6} seconds"
    )


def bounded(function: object, call: Callable[[], T], link: Link | None) -> T:
    """Return the result of a call of this function, unless it runs away or has done so before."""
    if not _clock.running:
        with clock_running():
            return bounded(function, call, link)
    if function not in GIVEN_UP:
        try:
            _clock.deadline = None
            _clock.in_call = True
            try:
                return call()
            except MemoryError:
                how = "ran out of memory"  # Nothing can be allocated until this block is left.
            finally:
                _clock.in_call = False
        except _Overdue:
            _clock.in_call = False  # The alarm may have cut the `finally` short.
            how = f"was stopped after {PATIENCE} seconds"
        GIVEN_UP[function] = f"it {how} on {link or 'a path'}, and is not asked again"
    raise RunawayError(GIVEN_UP[function])


@contextmanager
def clock_running() -> Iterator[None]:
    """Watch the deadlines of `bounded`. One timer can then serve many calls."""
    is_ours = _is_timer_free()
    was_running = _clock.running
    _clock.running = True
    try:
        if is_ours:
            with _IF_POSSIBLE:
                signal.signal(signal.SIGVTALRM, _ring)
                signal.setitimer(signal.ITIMER_VIRTUAL, _TICK, _TICK)
        yield
    finally:
        _clock.running = was_running
        if is_ours:
            with _IF_POSSIBLE:
                signal.setitimer(signal.ITIMER_VIRTUAL, 0)
            with _IF_POSSIBLE:
                # The default action kills the process, so SIG_IGN first discards any pending tick.
                signal.signal(signal.SIGVTALRM, signal.SIG_IGN)
                signal.signal(signal.SIGVTALRM, signal.SIG_DFL)


def _is_timer_free() -> bool:
    if threading.current_thread() is threading.main_thread():
        with _IF_POSSIBLE:
            return signal.getsignal(signal.SIGVTALRM) == signal.SIG_DFL
    return False


def _ring(*_: object) -> None:
    """Stop the call if it is overdue. Any other error from here would seem to be the engine's."""
    if _clock.in_call:
        with _IF_POSSIBLE:
            # This thread's processor time, so that a busy or sleeping machine raises no alarm.
            now = time.thread_time()
            if _clock.deadline is None:
                _clock.deadline = now + PATIENCE
            if now > _clock.deadline:
                raise _Overdue  # And again at each tick, since Python drops it in a finalizer.
