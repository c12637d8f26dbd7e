"""Taking a long series a few items at a time."""

from collections.abc import Iterable, Iterator
from itertools import islice
from typing import TypeVar

T = TypeVar("T")


def batches(items: Iterable[T], size: int) -> Iterator[list[T]]:
    """Yield the items in lists of this size. The last may be shorter."""
    items = iter(items)
    while batch := list(islice(items, size)):
        yield batch
