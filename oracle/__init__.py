"""Boundary slopes of 2-bridge links, cross-checked: the harness of linkslopes.

The public names are those in `__all__`, which public.py lists, and those of `oracle.strategies`.
They are imported when the first is asked for, so that a command loads only what it uses.

>>> from oracle import boundary_slopes
>>> boundary_slopes("5^2_1").s_families
((-3, 1),)
"""

from importlib import import_module
from importlib.util import find_spec
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from oracle.public import *  # noqa: F403
    from oracle.public import __all__ as __all__
else:

    def __getattr__(name: str) -> object:
        # `from oracle import published` asks here too, before Python imports that module.
        is_module = name.isidentifier() and find_spec(f"oracle.{name}") is not None
        if not is_module:
            public = import_module("oracle.public")
            if name == "__all__" or name in public.__all__:
                return getattr(public, name)
        raise AttributeError(f"module 'oracle' has no attribute {name!r}")

    def __dir__() -> list[str]:
        return [*globals(), *import_module("oracle.public").__all__]
