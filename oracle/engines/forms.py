"""The form that each answer of an engine must have.

It is tested as the answer arrives, so that an error anywhere else is not an engine's fault.
"""

from collections.abc import Iterable
from itertools import chain, islice
from operator import lt
from typing import Any, Protocol

from oracle.diagrams import DT, Diagram, Path
from oracle.slopes.families import Families, Family, M


class EngineFamilies(Protocol):
    @property
    def t_families(self) -> tuple[Family, ...]: ...
    @property
    def s_families(self) -> tuple[Family, ...]: ...


def as_int(value: int) -> int:
    if type(value) is not int:
        raise TypeError(f"it returned {value!r}, which is not an int")
    return value


def as_paths(diagram: Diagram, value: Iterable[Path]) -> tuple[Path, ...]:
    paths = tuple(value)
    if not _are_paths(diagram, paths):
        raise TypeError("its paths are not tuples of vertices, made of tuples of ints")
    return paths


def as_witnesses(
    diagram: Diagram, families: tuple[Family, ...], value: Iterable[Path]
) -> dict[Family, Path]:
    paths = as_paths(diagram, value)
    if len(paths) != len(families):
        raise TypeError(f"it returned {len(paths)} paths for {len(families)} families")
    return dict(zip(families, paths, strict=True))


def as_m(diagram: Diagram, value: M) -> M:
    first, second = map(tuple, value)
    # In D_1 there is a coefficient of β, and one for each C edge.
    is_right_length = len(first) == 2 if diagram is DT else len(first) > 0
    if not is_right_length or len(second) != len(first):
        raise TypeError("it returned an M with the wrong number of coefficients")
    if not _are_ints(first + second):
        raise TypeError("it returned an M whose coefficients are not ints")
    return first, second


def as_families(value: EngineFamilies) -> Families:
    families = Families(value.t_families, value.s_families)
    if not (_are_sorted(families.t_families, 3) and _are_sorted(families.s_families, 2)):
        raise TypeError("its families are not a sorted tuple of distinct tuples of ints")
    if not families.t_families:
        raise ValueError("it returned no t-family, though every link has one")
    if any(y <= 0 for _, y in families.s_families):
        raise ValueError("it returned an s-family whose y is not positive")
    return families


def _are_paths(diagram: Diagram, paths: tuple[Path, ...]) -> bool:
    if not all(type(path) is tuple and path for path in paths):
        return False
    # Paths share their vertices, each of which is looked at once.
    vertices = {id(vertex): vertex for path in paths for vertex in path}.values()
    if diagram is DT:  # A vertex is one corner or two.
        return _are_nested(vertices, {1, 2}, {2})
    return _are_nested(vertices, {2})


def _are_sorted(families: tuple[Family, ...], length: int) -> bool:
    """Return whether this is a strictly increasing tuple of families with so many entries."""
    if type(families) is not tuple or not _are_nested(families, {length}):
        return False
    return all(map(lt, families, islice(families, 1, None)))


def _are_nested(values: Iterable[Any], *lengths: set[int]) -> bool:
    """Return whether these are nested tuples of ints, with the given lengths at each depth."""
    # There may be millions of values, so each depth is tested at once, with no loop in Python.
    for allowed in lengths:
        values = tuple(values)
        if not (set(map(type, values)) <= {tuple} and set(map(len, values)) <= allowed):
            return False
        values = chain.from_iterable(values)
    return _are_ints(values)


def _are_ints(values: Iterable[Any]) -> bool:
    return set(map(type, values)) <= {int}  # 2.0 == 2, so a comparison would let a float through.
