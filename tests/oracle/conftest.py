import time
from types import SimpleNamespace

import pytest

from oracle.cli import progress
from oracle.compare import replies
from tests.support import TIMEOUT


@pytest.fixture(autouse=True)
def _unhurried(monkeypatch):
    """On a busy machine, no progress appears among the lines tested and no program times out."""
    monkeypatch.setattr(progress, "PATIENCE", 10 * TIMEOUT)
    slowed = SimpleNamespace(monotonic=lambda: time.monotonic() * replies.DEFAULT_TIMEOUT / TIMEOUT)
    monkeypatch.setattr(replies, "time", slowed)
