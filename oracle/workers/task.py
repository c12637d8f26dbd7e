"""Running a task in another process. It goes there as bytes, and its reply comes back as bytes."""

import hashlib
import pickle
import traceback
from collections.abc import Callable
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from oracle.engines.engine import ENGINES
from oracle.errors import caller, calling
from oracle.links.numbers import ANY_DIGITS
from oracle.version import VERSION


def packed(task: Callable[[], object]) -> bytes:
    return pickle.dumps((task, caller()))


def perform(task: bytes) -> bytes:
    """Run a packed task in a worker. The reply holds its result or its error."""
    with ANY_DIGITS:
        try:
            work, who = pickle.loads(task)
            with calling(**who._asdict()):
                return pickle.dumps((work(), None))
        except Exception as error:
            # Pickling drops the traceback.
            error.add_note(f"In a worker:\n{traceback.format_exc()}")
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


def installed_version() -> str:
    """The release number, and a digest of the source on the disk, which tells an edited engine."""
    digest = hashlib.sha256()
    for package in (*ENGINES, "oracle"):
        # It is not imported, because an engine that cannot load is for the checks to report.
        spec = find_spec(package)
        for folder in (spec and spec.submodule_search_locations) or ():
            # The published tables are text.
            files = [*Path(folder).rglob("[!.]*.py"), *Path(folder).rglob("[!.]*.txt")]
            for name in sorted(file.relative_to(folder).as_posix() for file in files):
                text = Path(folder, name).read_bytes().replace(b"\r\n", b"\n")
                digest.update(f"{package}/{name} {len(text)}\n".encode() + text)
    return f"{VERSION}+{digest.hexdigest()[:16]}"


@cache
def running_version() -> str:
    """`installed_version`, as this process first found it."""
    return installed_version()
