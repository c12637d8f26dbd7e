"""Workers on a Dask cluster. `distributed` is imported only when one is asked for."""

import logging
import pickle
import sys
import time
import warnings
from collections.abc import Callable, Iterator
from concurrent.futures import CancelledError
from contextlib import contextmanager
from functools import partial
from typing import Any, TypeVar

from oracle.errors import quoted, shortened
from oracle.workers.pool import Pool, WorkerError
from oracle.workers.source import running_version
from oracle.workers.task import perform_as, result_of

T = TypeVar("T")

PATIENCE = 15.0
"""Seconds to wait for a scheduler to answer, or for it to have a worker."""
_POLL = 0.5


@contextmanager
def cluster_pool(address: str) -> Iterator[Pool]:
    """The workers of the scheduler at this address. The cluster is left running."""
    distributed = import_distributed()
    scheduler = f"the scheduler at {quoted(address)}"
    with _quietly():
        try:
            client = distributed.Client(address, timeout=PATIENCE, set_as_default=False)
        except OSError as error:
            raise WorkerError(f"{scheduler} cannot be reached") from error
        except Exception as error:  # Dask has no one error for an address that it cannot use.
            raise WorkerError(f"{scheduler} cannot be used: {_one_line(error)}") from error
        try:
            yield _Cluster(client, scheduler)
        finally:
            client.close()


def import_distributed() -> Any:
    """Import Dask with SnapPy hidden. It takes `snappy` for a compression library, and crashes."""
    modules: dict[str, Any] = sys.modules
    snappy, modules["snappy"] = modules.get("snappy"), None
    try:
        import distributed
    except ImportError as error:
        raise WorkerError('Dask is missing: run pip install ".[dask]" in a clone') from error
    finally:
        del modules["snappy"]
        if snappy:
            modules["snappy"] = snappy
    return distributed


class _Cluster:
    def __init__(self, client: Any, scheduler: str) -> None:
        self._client, self._scheduler = client, scheduler
        self._count_workers()
        # Every task checks its worker. This refuses sooner, and names the worker.
        with self._translated():
            replies = client.run(pickle.loads, _parcel(bool), on_error="return")
        for worker, reply in sorted(replies.items()):
            if isinstance(reply, ImportError | AttributeError):
                raise _refusal(f"the worker at {quoted(worker)}", reply)

    def submit(self, task: Callable[[], T]) -> Callable[[], T]:
        parcel = _parcel(task)
        with self._translated():
            return partial(self._result, self._client.submit(pickle.loads, parcel, pure=False))

    def _result(self, future: Any) -> Any:
        # If a worker dies, the scheduler gives its tasks to another.
        while True:
            if time.monotonic() > self._counted + _POLL:
                self._count_workers()
            with self._translated():
                try:
                    reply = future.result(timeout=_POLL)
                    break
                except TimeoutError:
                    continue
        return result_of(reply)

    def _count_workers(self) -> None:
        """Workers come and go, and Dask would wait for ever with none."""
        deadline = time.monotonic() + PATIENCE
        with self._translated():
            while not (threads := sum(self._client.nthreads().values())):
                if time.monotonic() > deadline:
                    raise WorkerError(f"{self._scheduler} has no workers")
                time.sleep(_POLL)
        self.size: int = threads
        self._counted: float = time.monotonic()

    @contextmanager
    def _translated(self) -> Iterator[None]:
        """Dask's errors as one line each. A task's own error is not here: it is in the reply."""
        try:
            yield
        except WorkerError:
            raise
        except (Exception, CancelledError) as error:
            if self._client.status != "running" or isinstance(error, OSError | CancelledError):
                raise WorkerError(f"{self._scheduler} was lost") from error
            if isinstance(error, ImportError | AttributeError):
                raise _refusal("a worker", error) from error
            raise WorkerError(f"{self._scheduler} gave up: {_one_line(error)}") from error


class _Call:
    """Unpickling this performs the task."""

    def __init__(self, task: Callable[[], object]) -> None:
        self._task = task

    def __reduce__(self) -> tuple[Callable[[str, bytes], bytes], tuple[str, bytes]]:
        return perform_as, (running_version(), pickle.dumps(self._task))


def _parcel(task: Callable[[], object]) -> bytes:
    """The task, as an argument for `pickle.loads`.

    Dask sees only bytes, so the scheduler needs no linkslopes, and on a worker without it the
    task fails with ImportError, where Dask's own unpickling would bring the worker down.
    """
    return pickle.dumps(_Call(task))


def _refusal(worker: str, cause: Exception) -> WorkerError:
    return WorkerError(
        f"{worker} is refused, because it is not of version {running_version()}: "
        f"{_one_line(cause)}; install the same linkslopes there and restart it"
    )


def _one_line(error: BaseException) -> str:
    return shortened(" ".join(str(error).split()) or type(error).__name__, 200)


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
