"""Making sure that Ctrl-C stops a command.

If it arrives while Python runs a finalizer, Python prints a traceback and carries on. If it arrives
as a lock is being taken, the code that tidies up may raise another error in its place. Work on a
Dask cluster is full of both, and really does meet them.
"""

import sys
from collections.abc import Iterator
from contextlib import contextmanager
from types import FrameType


@contextmanager
def interrupts_kept() -> Iterator[None]:
    """Within this context, a Ctrl-C that would be lost in either way is raised again."""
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
    except Exception as error:
        if _follows_an_interrupt(error):
            raise KeyboardInterrupt from error
        raise
    finally:
        sys.unraisablehook = usual_hook


def _follows_an_interrupt(error: BaseException) -> bool:
    earlier = error.__context__
    if earlier is None:
        return False
    return isinstance(earlier, KeyboardInterrupt) or _follows_an_interrupt(earlier)
