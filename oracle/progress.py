"""What a long job is doing. Any job may say so; only the command line shows it."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import AbstractContextManager, ExitStack, contextmanager
from contextvars import ContextVar
from typing import Self, TypeVar

T = TypeVar("T")

Watch = Callable[[Sequence["Progress"]], AbstractContextManager[object]]
"""Given the changing list of open steps, outermost first, it shows them until it is left."""

_audience: ContextVar[tuple[Watch, list["Progress"]] | None] = ContextVar("", default=None)


class Progress:
    """A context for one step of a job, made of `total` parts if that is known. Steps may nest."""

    def __init__(self, description: str, total: int | None = None) -> None:
        self.description, self.total, self.done = description, total, 0
        self._leaving = ExitStack()

    def __enter__(self) -> Self:
        if audience := _audience.get():
            display, steps = audience
            steps.append(self)
            self._leaving.callback(steps.remove, self)
            if len(steps) == 1:
                self._leaving.enter_context(display(steps))
        return self

    def __exit__(self, *_: object) -> None:
        self._leaving.close()

    def counting(self, items: Iterable[T]) -> Iterator[T]:
        for item in items:
            yield item
            self.done += 1


@contextmanager
def shown_by(display: Watch | None) -> Iterator[None]:
    """Within this context, progress goes to the display, or to nobody."""
    token = _audience.set(display and (display, []))
    try:
        yield
    finally:
        _audience.reset(token)
