"""Boundary slopes of 2-bridge links, computed by two independent engines and cross-checked.

This folder is installed as the package `linkslopes`. It has the public names of `oracle`, and
`linkslopes.strategies` has those of `oracle.strategies`. Each is imported when it is asked for.
"""

from importlib import import_module
from typing import TYPE_CHECKING

import oracle

if TYPE_CHECKING:
    from oracle.public import *  # noqa: F403
    from oracle.public import __all__ as __all__

    from . import strategies as strategies
else:

    def __getattr__(name: str) -> object:
        if name == "strategies":
            return import_module(f"{__name__}.strategies")
        if name == "__all__" or name in oracle.__all__:
            return getattr(oracle, name)
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")

    def __dir__() -> list[str]:
        return [*globals(), *oracle.__all__]
