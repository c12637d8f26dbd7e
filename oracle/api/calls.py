"""What every public function does: it sets the limits, and raises only the public errors."""

import os
import sys
import warnings
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import wraps
from typing import ParamSpec, SupportsIndex, TypeVar

from oracle.caller import caller, calling, option
from oracle.engines.engine import DisagreementError, EngineError
from oracle.errors import DiscrepancyError, InputError
from oracle.links.link import label_of
from oracle.links.numbers import as_integer, pair_of
from oracle.terminal import note

P = ParamSpec("P")
T = TypeVar("T")


class AmbiguousNameWarning(UserWarning):
    """A name was read as documented, but other people mean another link by it."""


@contextmanager
def public_call(limit: bool) -> Iterator[None]:
    """Apply the limits or lift them, and turn an engine's failure into a DiscrepancyError."""
    with calling(limit=limit):
        try:
            yield
        except DisagreementError as error:
            # The checks are slow to import, and are needed only now.
            from oracle.api.agreement import report_disagreement

            report_disagreement(*error.args)
        except EngineError as error:
            raise DiscrepancyError(f"{error.place} gave no answer. {error}") from None


def takes_link(function: Callable[P, T]) -> Callable[P, T]:
    """If p and q are given as the first two arguments, say so before Python counts them."""

    @wraps(function)
    def checked(*args: P.args, **kwargs: P.kwargs) -> T:
        if pair := pair_of(args[:2]):
            p, q = label_of(*pair).split("/")
            raise InputError(
                f"{function.__name__} takes the link as one argument; for {p}/{q} write ({p}, {q})"
            )
        return function(*args, **kwargs)

    return checked


def seed_for(random: int, seed: SupportsIndex | None) -> int | None:
    """Return the given seed or a new one; or None, if `random` asks for no subject to be drawn."""
    given = None if seed is None else as_integer(seed, "seed")
    if random < 0 or (given is not None and given < 0):
        raise InputError("random and seed cannot be negative")
    if random:
        return int.from_bytes(os.urandom(3)) if given is None else given
    if given is not None:
        raise InputError(option("--seed needs --random N", "a seed needs random"))
    return None


def warn(text: str, category: type[Warning] = AmbiguousNameWarning) -> None:
    """Give a note on stderr; or, in Python, a warning at the caller's own line."""
    if caller().uses_flags:
        note(f"Note: {text}.")
        return
    level = 1
    frame = sys._getframe()
    while frame.f_back and frame.f_globals.get("__name__", "").startswith("oracle."):
        level += 1
        frame = frame.f_back
    warnings.warn(text, category, stacklevel=level)
