"""Pictures of a link. Floats are used here, and for drawing only.

The modules that draw import matplotlib, so they are imported only after `require_matplotlib`.
"""

import os
import sys
from contextlib import suppress

from oracle.errors import InputError

LARGEST_SLOPE = 10**15
"""A float holds every integer up to this. It cannot be lifted."""


def require_matplotlib() -> None:
    """Import matplotlib, or say how to install it."""
    # A notebook sets MPLBACKEND for the programs that it starts, and matplotlib cannot be imported
    # if that backend is not installed here. We use no backend, so it is passed on only if valid.
    backend = None
    if "matplotlib" not in sys.modules:
        backend = os.environ.pop("MPLBACKEND", None)
    try:
        import matplotlib.figure
    except ImportError as error:
        advice = 'run `pip install ".[plot]"` in a clone of linkslopes'
        raise InputError(f"pictures need matplotlib: {advice}") from error
    finally:
        if backend is not None:
            os.environ["MPLBACKEND"] = backend
    if backend:
        with suppress(ValueError):
            matplotlib.rcParams["backend"] = backend
