"""What a long job is doing. Any job may say so; only the command line shows it."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import AbstractContextManager, ExitStack, contextmanager
from contextvars import ContextVar
from typing import NamedTuple, Self, TypeVar

T = TypeVar("T")

Display = Callable[[Sequence["Progress"]], AbstractContextManager[object]]
"""A display takes the changing list of open steps, and shows them until its context is left."""


class _Audience(NamedTuple):
    display: Display
    steps: list["Progress"]
    """The steps that are open, outermost first."""


_AUDIENCE: ContextVar[_Audience | None] = ContextVar("audience", default=None)


class Progress:
    """A context for one step of a job, made of `total` parts if that is known. Steps may nest."""

    def __init__(self, description: str, total: int | None = None) -> None:
        self.description = description
        self.total = total
        self.done = 0
        self._leaving = ExitStack()

    def __enter__(self) -> Self:
        if audience := _AUDIENCE.get():
            display, steps = audience
            steps.append(self)
            self._leaving.callback(steps.remove, self)
            if len(steps) == 1:
                self._leaving.enter_context(display(steps))
        return self

    def __exit__(self, *_: object) -> None:
        self._leaving.close()

    def counting(self, items: Iterable[T]) -> Iterator[T]:
        """Yield the items, and count each as done when the next is asked for."""
        for item in items:
            yield item
            self.done += 1


@contextmanager
def shown_by(display: Display | None) -> Iterator[None]:
    """Within this context, progress goes to the display, or to nobody."""
    audience = None if display is None else _Audience(display, steps=[])
    token = _AUDIENCE.set(audience)
    try:
        yield
    finally:
        _AUDIENCE.reset(token)
