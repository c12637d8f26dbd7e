import os
from typing import NamedTuple

import pytest
from hypothesis import settings

settings.register_profile("seeded", derandomize=True, database=None, deadline=None, max_examples=60)
settings.register_profile("long", deadline=None, max_examples=2000, print_blob=True)
settings.load_profile(os.environ.get("HYPOTHESIS_PROFILE", "seeded"))


class Ran(NamedTuple):
    status: int
    out: str
    err: str


@pytest.fixture
def linkslopes(capsys, monkeypatch):
    """Run the command line in this process, at 80 columns."""
    from oracle.cli import main

    monkeypatch.setenv("COLUMNS", "80")

    def run(*words):
        status = main([str(word) for word in words])
        return Ran(status, *capsys.readouterr())

    return run
