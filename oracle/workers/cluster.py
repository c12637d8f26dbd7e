"""Workers on a Dask cluster. `distributed` is imported only when one is asked for.

Dask waits for minutes, or for ever, on a scheduler or worker that has frozen. So each call that
waits for the cluster is made in a thread that can be abandoned, while this one watches the clock.
"""

import logging
import pickle
import sys
import threading
import time
import warnings
from collections.abc import Callable, Iterator
from concurrent.futures import FIRST_COMPLETED, CancelledError, Future, wait
from contextlib import contextmanager
from functools import partial
from typing import Any, NamedTuple, TypeVar

from oracle.errors import InputError
from oracle.wording import one_line, quoted
from oracle.workers.pool import Pool
from oracle.workers.source_version import running_version
from oracle.workers.tasks import packed, perform_as, result_of

T = TypeVar("T")

SCHEDULER_PATIENCE = 15.0
"""Seconds to wait for the scheduler to answer."""
WORKER_PATIENCE = 15.0
"""Seconds to wait for a heartbeat from any worker at all."""
LONGEST_SILENCE = 15.0
"""Seconds without a heartbeat, after which one worker is taken to have frozen."""

_POLL_SECONDS = 0.5
_CLOSING_SECONDS = 1.0


@contextmanager
def cluster_pool(address: str) -> Iterator[Pool]:
    """Yield the workers of the scheduler at this address. The cluster is left running."""
    distributed = import_distributed()
    scheduler = f"the scheduler at {quoted(address)}"
    with _quietly():
        connecting = _in_thread(
            partial(distributed.Client, address, timeout=SCHEDULER_PATIENCE, set_as_default=False)
        )
        try:
            client = connecting.result(SCHEDULER_PATIENCE + _POLL_SECONDS)
        except OSError as error:
            raise InputError(f"{scheduler} cannot be reached") from error
        except Exception as error:  # Dask has no one error for an address that it cannot use.
            raise InputError(f"{scheduler} cannot be used: {_cause(error)}") from error
        try:
            yield _Cluster(client, scheduler)
        finally:
            wait([_in_thread(client.close)], _CLOSING_SECONDS)


def import_distributed() -> Any:
    """Import Dask with SnapPy hidden. It takes `snappy` for a compression library, and crashes."""
    modules: dict[str, Any] = sys.modules
    snappy = modules.get("snappy")
    modules["snappy"] = None
    try:
        import distributed
    except ImportError as error:
        raise InputError('Dask is missing: run pip install ".[dask]" in a clone') from error
    finally:
        del modules["snappy"]
        if snappy:
            modules["snappy"] = snappy
    return distributed


class _Call:
    """A call of `perform_as` that is made by unpickling, so what Dask runs is `pickle.loads`.

    On a worker with another linkslopes, or with none, the task then fails with an ordinary error.
    A failure in Dask's own unpickling would bring the worker down.
    """

    def __init__(self, task: Callable[[], object]) -> None:
        self._task = packed(task)

    def __reduce__(self) -> tuple[Callable[[str, bytes], bytes], tuple[str, bytes]]:
        return perform_as, (running_version(), self._task)


class _Attempt(NamedTuple):
    """One submission of a task to Dask."""

    future: Any
    allowed: list[str] | None
    """The addresses of the workers that may run it, or None for any."""


class _Heartbeats:
    """When each worker was last heard, by our clock, which need not agree with the scheduler's."""

    def __init__(self) -> None:
        self._stamps: dict[str, float] = {}
        self._heard: dict[str, float] = {}
        self.last_heard = time.monotonic()

    def record(self, worker: str, stamp: float) -> None:
        """Take note of the time that the scheduler gives for a worker's last heartbeat."""
        if stamp != self._stamps.get(worker):
            self._stamps[worker] = stamp
            self._heard[worker] = self.last_heard = time.monotonic()

    def is_awake(self, worker: str) -> bool:
        return time.monotonic() - self._heard[worker] <= LONGEST_SILENCE


class _Cluster(Pool):
    """A cluster's workers. Dask hands on a dead worker's tasks, and we hand on a frozen one's."""

    def __init__(self, client: Any, scheduler: str) -> None:
        self._client = client
        self._scheduler = scheduler
        self._heartbeats = _Heartbeats()
        self._allowed: list[str] | None = None
        """The workers that are awake, or None while all of them are."""
        self._next_roll_call = 0.0
        self._call_the_roll()

    def submit(self, task: Callable[[], T]) -> Callable[[], T]:
        call = pickle.dumps(_Call(task))
        return partial(self._result, call, self._attempt(call))

    def _attempt(self, call: bytes) -> _Attempt:
        with self._errors_translated():
            future = self._client.submit(pickle.loads, call, pure=False, workers=self._allowed)
        return _Attempt(future, self._allowed)

    def _result(self, call: bytes, attempt: _Attempt) -> Any:
        """Wait for the first reply, with a new attempt whenever a worker freezes or wakes."""
        replies = [_in_thread(attempt.future.result)]
        while True:
            if time.monotonic() > self._next_roll_call:
                self._call_the_roll()
            if arrived := wait(replies, _POLL_SECONDS, FIRST_COMPLETED).done:
                break
            if attempt.allowed != self._allowed:
                attempt = self._attempt(call)
                replies.append(_in_thread(attempt.future.result))
        with self._errors_translated():
            reply = arrived.pop().result()
        return result_of(reply)

    def _call_the_roll(self) -> None:
        """Find which workers are awake. If none is, wait for one."""
        while True:
            workers = self._workers()
            for address, worker in workers.items():
                self._heartbeats.record(address, worker["last_seen"])
            if awake := sorted(filter(self._heartbeats.is_awake, workers)):
                break
            if time.monotonic() > self._heartbeats.last_heard + WORKER_PATIENCE:
                cause = "no worker that answers" if workers else "no workers"
                raise InputError(f"{self._scheduler} has {cause}")
            time.sleep(_POLL_SECONDS)
        self.size = sum(workers[address]["nthreads"] for address in awake)
        self._allowed = awake if len(awake) < len(workers) else None
        self._next_roll_call = time.monotonic() + _POLL_SECONDS

    def _workers(self) -> dict[str, Any]:
        """Return what the scheduler knows of each worker, under the worker's address."""
        asking = _in_thread(partial(self._client.scheduler_info, n_workers=-1))
        if not wait([asking], SCHEDULER_PATIENCE).done:
            raise InputError(
                f"{self._scheduler} has not answered for {SCHEDULER_PATIENCE:g} seconds"
            )
        if self._client.status != "running":  # Dask would repeat the last answer that it had.
            raise InputError(f"{self._scheduler} was lost")
        with self._errors_translated():
            return dict(asking.result().get("workers", {}))

    @contextmanager
    def _errors_translated(self) -> Iterator[None]:
        """Turn each of Dask's errors into one line. A task's own error comes in its reply."""
        try:
            yield
        except Exception as error:
            if self._client.status != "running" or isinstance(error, OSError | CancelledError):
                raise InputError(f"{self._scheduler} was lost") from error
            if isinstance(error, ImportError | AttributeError):
                raise InputError(
                    f"a worker is refused, because it is not of version {running_version()}: "
                    f"{_cause(error)}; install the same linkslopes there and restart it"
                ) from error
            raise InputError(f"{self._scheduler} gave up: {_cause(error)}") from error


def _in_thread(function: Callable[[], T]) -> Future[T]:
    """Call the function in a thread of its own. An executor's thread would hold up the exit."""
    future: Future[T] = Future()

    def call() -> None:
        try:
            future.set_result(function())
        except BaseException as error:
            future.set_exception(error)

    threading.Thread(target=call, daemon=True).start()
    return future


def _cause(error: BaseException) -> str:
    return one_line(error, 200) or type(error).__name__


@contextmanager
def _quietly() -> Iterator[None]:
    """Silence Dask, which logs tracebacks for what is reported here in a line."""
    before = logging.root.manager.disable
    logging.disable()
    try:
        with warnings.catch_warnings():
            warnings.filterwarnings("ignore", module="distributed")
            yield
    finally:
        logging.disable(before)
