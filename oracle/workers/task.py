"""A task's journey to another process and back, as bytes."""

import pickle
import sys
import traceback
from typing import Any

from oracle.workers.source import installed_version, running_version


def perform(task: bytes) -> bytes:
    """Run a pickled task in a worker. The reply holds its result or its error."""
    sys.set_int_max_str_digits(0)
    try:
        return pickle.dumps((pickle.loads(task)(), None))
    except Exception as error:
        error.add_note(f"In a worker:\n{traceback.format_exc()}")  # Pickling drops the traceback.
        return pickle.dumps((None, error))


def perform_as(version: str, task: bytes) -> bytes:
    """`perform`, but ImportError in a worker of any other version."""
    # Modules are loaded as they are needed, so an upgrade under a live worker mixes two versions.
    if installed_version() != running_version():
        raise ImportError("its linkslopes has changed since it started")
    if running_version() != version:
        raise ImportError(f"it has linkslopes {running_version()}")
    return perform(task)


def result_of(reply: bytes) -> Any:
    result, error = pickle.loads(reply)
    if error is not None:
        raise error
    return result
