import subprocess
import sys
import threading

import pytest

from oracle.cli.status import status_of
from oracle.errors import InputError
from tests.oracle.workers.installation import posix_only
from tests.support import TIMEOUT

CTRL_C_IN_A_FINALIZER = """
import signal, sys, time
from oracle.cli import main, make_eigenvalues
from oracle.cli.commands import show
class Finalized:
    def __del__(self):
        signal.raise_signal(signal.SIGINT)
def work(*_):
    Finalized()
    time.sleep({timeout})
show.as_link = make_eigenvalues.make_table = work
signal.signal(signal.SIGINT, signal.default_int_handler)
sys.exit({call})
"""


@posix_only
@pytest.mark.parametrize("call", ["main(['show', '3/8'])", "make_eigenvalues.main([])"])
def test_ctrl_c_is_not_lost_in_a_finalizer(call):
    script = CTRL_C_IN_A_FINALIZER.format(call=call, timeout=TIMEOUT)
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True)
    (line,) = done.stderr.splitlines()
    assert done.returncode == 130
    assert "interrupted" in line


def release_a_lock_that_was_never_taken():
    try:
        raise KeyboardInterrupt
    finally:
        threading.Lock().release()


def reword_that_error():
    try:
        release_a_lock_that_was_never_taken()
    except RuntimeError:
        raise InputError("the scheduler gave up") from None


@pytest.mark.parametrize("command", [release_a_lock_that_was_never_taken, reword_that_error])
def test_ctrl_c_is_not_hidden_by_an_error_that_it_causes(command, capsys):
    assert status_of(command) == 130
    assert capsys.readouterr().err == "linkslopes: interrupted\n"
