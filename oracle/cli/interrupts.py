"""Making sure that Ctrl-C stops a command.

If it arrives while Python runs a finalizer, Python prints a traceback and carries on. Dask runs
finalizers all the time, so an export on a cluster really does meet this.
"""

import sys
from collections.abc import Iterator
from contextlib import contextmanager
from types import FrameType


@contextmanager
def interrupts_kept() -> Iterator[None]:
    """Within this context, a Ctrl-C that is lost in a finalizer is raised again just after it."""
    usual_hook = sys.unraisablehook

    def hook(unraisable: "sys.UnraisableHookArgs") -> None:
        if unraisable.exc_type is KeyboardInterrupt:
            # An error raised here would be lost too. Python calls a profiler at the next call or
            # return, and drops it once it has raised.
            sys.setprofile(raise_again)
        else:
            usual_hook(unraisable)

    def raise_again(frame: FrameType, *_: object) -> None:
        if frame.f_code is not hook.__code__:
            raise KeyboardInterrupt

    sys.unraisablehook = hook
    try:
        yield
    finally:
        sys.unraisablehook = usual_hook
