"""Running SnapPy's searches in a process of their own, so that they can be stopped.

They are compiled code that may never return, and that hears neither Ctrl-C nor a timer.
"""

import random
import time
from collections.abc import Callable
from functools import partial
from typing import TypeVar

from oracle.caller import caller
from oracle.errors import InputError, past_limit
from oracle.links.planar import load_snappy
from oracle.progress import Progress
from oracle.workers.apart import DiedError, run_apart

T = TypeVar("T")

MOST_SECONDS = 30


def searched(search: Callable[[], T], subject: str) -> T:
    """Run a search that can be pickled, with the same random moves every time."""
    load_snappy()  # If it is missing, say so before a process is started.
    seconds = MOST_SECONDS if caller().limit else None
    started = time.monotonic()
    try:
        with Progress(f"SnapPy is working on {subject}"):
            return run_apart(partial(_seeded, search), seconds)
    except DiedError:
        if time.monotonic() - started >= MOST_SECONDS:
            past_limit(
                f"SnapPy's search on {subject} was stopped after {MOST_SECONDS} seconds; give the "
                "link's fraction or an alternating diagram of it"
            )
        raise InputError(f"SnapPy's process died in its search on {subject}") from None


def _seeded(search: Callable[[], T]) -> T:
    load_snappy().set_rand_seed(0)
    random.seed(0)
    return search()
