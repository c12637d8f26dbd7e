"""Workers on a Dask cluster. `distributed` is imported only when one is asked for.

Dask waits for minutes, or for ever, on a scheduler or worker that has frozen. So every call to it
is made in a thread that can be abandoned, while this one watches the clock.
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
from typing import Any, TypeVar

from oracle.errors import InputError
from oracle.wording import one_line, quoted
from oracle.workers.pool import Pool
from oracle.workers.source_version import running_version
from oracle.workers.tasks import packed, perform_as, result_of

T = TypeVar("T")

PATIENCE = 15.0
"""Seconds to wait for a scheduler to answer, or to have a worker that does."""
LONGEST_SILENCE = 15.0
"""Seconds without a heartbeat, after which a worker is taken to have frozen."""
_POLL = 0.5


@contextmanager
def cluster_pool(address: str) -> Iterator[Pool]:
    """The workers of the scheduler at this address. The cluster is left running."""
    # Dask's finalizer would close a client again, and wait for as long as we have refused to.
    kind = type("Client", (import_distributed().Client,), {"__del__": lambda _: None})
    scheduler = f"the scheduler at {quoted(address)}"
    with _quietly():
        connecting = _started(kind, address, timeout=PATIENCE, set_as_default=False)
        try:
            client = connecting.result(PATIENCE + _POLL)
        except OSError as error:
            raise InputError(f"{scheduler} cannot be reached") from error
        except Exception as error:  # Dask has no one error for an address that it cannot use.
            raise InputError(f"{scheduler} cannot be used: {_cause(error)}") from error
        try:
            yield _Cluster(client, scheduler)
        finally:
            wait([_started(client.close)], 2 * _POLL)


def import_distributed() -> Any:
    """Import Dask with SnapPy hidden. It takes `snappy` for a compression library, and crashes."""
    modules: dict[str, Any] = sys.modules
    snappy, modules["snappy"] = modules.get("snappy"), None
    try:
        import distributed
    except ImportError as error:
        raise InputError('Dask is missing: run pip install ".[dask]" in a clone') from error
    finally:
        del modules["snappy"]
        if snappy:
            modules["snappy"] = snappy
    return distributed


class _Cluster(Pool):
    """The scheduler gives a dead worker's tasks to another. We do the same for a frozen one."""

    def __init__(self, client: Any, scheduler: str) -> None:
        self._client, self._scheduler = client, scheduler
        self._awake: list[str] = []
        self._silent: set[str] = set()
        self._heartbeat, self._heard = 0.0, time.monotonic()
        self._unfinished: dict[_Call, list[Any]] = {}  # Dask's futures, one for each attempt.
        self._survey()
        self._check_workers()

    def submit(self, task: Callable[[], T]) -> Callable[[], T]:
        call = _Call(task)
        self._unfinished[call] = [self._attempt(call)]
        return partial(self._result, call)

    def _attempt(self, call: "_Call") -> Any:
        workers = self._awake if self._silent else None
        submit = partial(self._client.submit, pure=False, workers=workers)
        return self._ask(submit, pickle.loads, pickle.dumps(call))

    def _result(self, call: "_Call") -> Any:
        attempts = self._unfinished[call]
        fetching: list[Future[bytes]] = []
        while True:
            if time.monotonic() > self._surveyed + _POLL:
                self._survey()
            fetching += [_started(attempt.result) for attempt in attempts[len(fetching) :]]
            if fetched := wait(fetching, _POLL, FIRST_COMPLETED).done:
                break
        del self._unfinished[call]
        with self._translated():
            reply = fetched.pop().result()
        return result_of(reply)

    def _check_workers(self) -> None:
        """Every task checks its worker. This refuses sooner, and names the worker."""
        asked, run = self._awake, partial(self._client.run, on_error="return")
        asking = _started(run, pickle.loads, pickle.dumps(_Call(bool)), workers=asked)
        deadline = time.monotonic() + PATIENCE
        while not wait([asking], _POLL).done:
            self._survey()
            if self._awake != asked or time.monotonic() > deadline:
                return
        with self._translated():
            replies = asking.result()
        for worker, reply in sorted(replies.items()):
            if isinstance(reply, ImportError | AttributeError):
                raise _refusal(f"the worker at {quoted(worker)}", reply)

    def _survey(self) -> None:
        """Find which workers are awake, and try again among them whatever a frozen one may hold."""
        awake, silent = self._awake, self._silent
        while not self._listen():
            if time.monotonic() > self._heard + PATIENCE:
                cause = "no worker that answers" if self._silent else "no workers"
                raise InputError(f"{self._scheduler} has {cause}")
            time.sleep(_POLL)
        self._surveyed: float = time.monotonic()
        # While any is silent, tasks are tied to the others, and Dask cannot move them further.
        if (silent or self._silent) and self._awake != awake:
            for call, attempts in self._unfinished.items():
                attempts.append(self._attempt(call))

    def _listen(self) -> bool:
        """Sort the workers by their last heartbeats, and say whether any is awake."""
        workers = self._ask(self._client.scheduler_info, n_workers=-1).get("workers", {})
        beats = {address: worker["last_seen"] for address, worker in workers.items()}
        # Heartbeats are timed by the scheduler's clock, which need not agree with ours.
        if beats and max(beats.values()) != self._heartbeat:
            self._heartbeat, self._heard = max(beats.values()), time.monotonic()
        now = self._heartbeat + time.monotonic() - self._heard
        self._silent = {address for address in beats if now > beats[address] + LONGEST_SILENCE}
        self._awake = sorted(beats.keys() - self._silent)
        self.size = sum(workers[address]["nthreads"] for address in self._awake)
        return bool(self._awake)

    def _ask(self, function: Callable[..., Any], *arguments: object, **keywords: object) -> Any:
        """Make a call that a sound scheduler answers at once."""
        asking, asked = _started(function, *arguments, **keywords), time.monotonic()
        # A call that is made just as the scheduler dies never returns, so the status is watched.
        while not wait([asking], _POLL).done and self._client.status == "running":
            if time.monotonic() > asked + PATIENCE:
                raise InputError(f"{self._scheduler} has not answered for {PATIENCE:g} seconds")
        if self._client.status != "running":
            raise InputError(f"{self._scheduler} was lost")
        with self._translated():
            return asking.result()

    @contextmanager
    def _translated(self) -> Iterator[None]:
        """Dask's errors as one line each. A task's own error is not here: it is in the reply."""
        try:
            yield
        except (Exception, CancelledError) as error:
            if self._client.status != "running" or isinstance(error, OSError | CancelledError):
                raise InputError(f"{self._scheduler} was lost") from error
            if isinstance(error, ImportError | AttributeError):
                raise _refusal("a worker", error) from error
            raise InputError(f"{self._scheduler} gave up: {_cause(error)}") from error


class _Call:
    """Unpickling this performs the task, so what Dask runs is `pickle.loads`, on bytes.

    The scheduler then needs no linkslopes. On a worker without it the task fails with ImportError,
    where Dask's own unpickling would bring the worker down.
    """

    def __init__(self, task: Callable[[], object]) -> None:
        self._task = packed(task)

    def __reduce__(self) -> tuple[Callable[[str, bytes], bytes], tuple[str, bytes]]:
        return perform_as, (running_version(), self._task)


def _started(function: Callable[..., T], *arguments: object, **keywords: object) -> Future[T]:
    """Call the function in a thread of its own. An executor's thread would hold up the exit."""
    future: Future[T] = Future()

    def call() -> None:
        try:
            future.set_result(function(*arguments, **keywords))
        except BaseException as error:
            future.set_exception(error)

    threading.Thread(target=call, daemon=True).start()
    return future


def _refusal(worker: str, cause: Exception) -> InputError:
    return InputError(
        f"{worker} is refused, because it is not of version {running_version()}: "
        f"{_cause(cause)}; install the same linkslopes there and restart it"
    )


def _cause(error: BaseException) -> str:
    return one_line(error, 200) or type(error).__name__


@contextmanager
def _quietly() -> Iterator[None]:
    """Dask logs tracebacks for what is reported here in a line."""
    before = logging.root.manager.disable
    logging.disable()
    try:
        with warnings.catch_warnings():
            warnings.filterwarnings("ignore", module="distributed")
            yield
    finally:
        logging.disable(before)
