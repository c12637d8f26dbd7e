"""A task goes to another process as bytes, and its reply comes back as bytes."""

import pickle
import traceback
from collections.abc import Callable
from typing import Any, NamedTuple

from oracle.caller import caller, calling
from oracle.links.numbers import ANY_DIGITS
from oracle.workers.source_version import installed_version, running_version


class _Reply(NamedTuple):
    result: Any = None
    error: Exception | None = None


def packed(task: Callable[[], object]) -> bytes:
    """Pickle a task with its caller, whose limits and wording hold in the worker too."""
    return pickle.dumps((task, caller()))


def perform(task: bytes) -> bytes:
    """Run a packed task in a worker. The reply holds its result or its error."""
    with ANY_DIGITS:
        try:
            work, who = pickle.loads(task)
            with calling(**who._asdict()):
                return pickle.dumps(_Reply(result=work()))
        except Exception as error:
            # Pickling drops the traceback.
            error.add_note(f"In a worker:\n{traceback.format_exc()}")
            return pickle.dumps(_Reply(error=error))


def perform_as(version: str, task: bytes) -> bytes:
    """Perform the task, or raise ImportError if this worker has any other version."""
    # Modules are loaded as they are needed, so an upgrade under a live worker mixes two versions.
    if installed_version() != running_version():
        raise ImportError("its linkslopes has changed since it started")
    if running_version() != version:
        raise ImportError(f"it has linkslopes {running_version()}")
    return perform(task)


def result_of(reply: bytes) -> Any:
    """Return the result that a reply holds, or raise its error."""
    result, error = pickle.loads(reply)
    if error is not None:
        raise error
    return result
