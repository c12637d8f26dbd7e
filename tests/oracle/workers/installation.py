"""A copy of linkslopes in processes of its own, which a test can halt in mid-run and kill."""

import os
import shutil
import signal
import subprocess
import sys
import time
from contextlib import contextmanager, suppress
from pathlib import Path

import pytest

import improved
import lash
import oracle
from tests.support import TIMEOUT

posix_only = pytest.mark.skipif(os.name != "posix", reason="needs POSIX signals")

# The first process to meet 31/80, the last link of 10 crossings, says who it is and waits.
_TRAP = """
def boundary_slopes(p, q, sound=boundary_slopes):
    import os, pathlib, time
    trap = pathlib.Path({trap!r})
    if (p, q) == (31, 80) and trap.exists() and not trap.read_text():
        trap.write_text(str(os.getpid()))
        while trap.exists():
            time.sleep(0.01)
    return sound(p, q)
"""

_MAIN = """
import multiprocessing, signal, sys
from oracle.cli import main, progress
progress.PATIENCE = 3600  # On a busy machine, progress would come among the lines that are tested.
signal.signal(signal.SIGINT, signal.default_int_handler)  # A background job inherits SIG_IGN.
multiprocessing.set_start_method({method!r})
{prelude}
sys.exit(main())
"""


def until(condition):
    """Wait for the condition to give a true value, and return that."""
    deadline = time.monotonic() + TIMEOUT
    while not (value := condition()):
        assert time.monotonic() < deadline, "it never happened"
        time.sleep(0.01)
    return value


class Installation:
    def __init__(self, folder, trap=True):
        self.folder = folder
        self._trap = folder / "trap"
        for package in lash, improved, oracle:
            source = Path(package.__file__).parent
            # Another test's process may be in the middle of writing a .pyc.
            unfinished = shutil.ignore_patterns("*.pyc.*")
            shutil.copytree(source, folder / package.__name__, ignore=unfinished)
        if trap:
            self.amend("lash", _TRAP.format(trap=str(self._trap)))

    def amend(self, package, source):
        with (self.folder / package / "__init__.py").open("a") as stream:
            stream.write(f"\n{source}\n")

    @contextmanager
    def python(self, *words, output=subprocess.PIPE):
        """Yield a process in a group of its own, as a shell would start it."""
        with subprocess.Popen(
            [sys.executable, *map(str, words)],
            cwd=self.folder,
            env=os.environ | {"PYTHONPATH": str(self.folder), "PYTHONDONTWRITEBYTECODE": ""},
            stdout=output,
            stderr=output,
            text=True,
            start_new_session=True,
        ) as process:
            try:
                yield process
            finally:
                with suppress(ProcessLookupError, PermissionError):
                    os.killpg(process.pid, signal.SIGKILL)

    def linkslopes(self, *words, method=None, prelude=""):
        return self.python("-c", _MAIN.format(method=method, prelude=prelude), *words)

    def run(self, *words, **how):
        with self.linkslopes(*words, **how) as process:
            return ending(process)

    @contextmanager
    def halted(self, *words, **how):
        """Yield the command in mid-run, and the id of the process that is waiting in the trap."""
        self._trap.write_text("")
        try:
            with self.linkslopes(*words, **how) as process:
                until(lambda: self._trap.read_text() or process.poll() is not None)
                assert process.poll() is None, process.communicate()
                yield process, int(self._trap.read_text())
        finally:
            self.release()

    def release(self):
        self._trap.unlink(missing_ok=True)


def ending(process):
    """Return the status and the lines of stderr. An orphan would hold the pipes open, and fail."""
    _, errors = process.communicate(timeout=TIMEOUT)
    return process.returncode, errors.splitlines()
