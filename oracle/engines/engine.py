"""Asking an engine. Its answers are remembered, and it is never trusted to give one."""

import re
import traceback
from collections.abc import Callable, Hashable, Iterable, Sequence
from functools import cached_property, partial
from itertools import chain, islice
from operator import lt
from pathlib import PurePath
from typing import TYPE_CHECKING, Any, Protocol, TypeVar, cast

from oracle.diagrams.diagram import DT, Diagram, Path
from oracle.engines import limits
from oracle.engines.limits import bounded
from oracle.engines.loading import ENGINES, load, require_installed
from oracle.errors import LIFT, InputError, LimitError, shortened
from oracle.links.link import Link
from oracle.slopes.families import Families, Family, M

T = TypeVar("T")


class EngineFamilies(Protocol):
    @property
    def t_families(self) -> tuple[Family, ...]: ...
    @property
    def s_families(self) -> tuple[Family, ...]: ...


class EnginePackage(Protocol):
    """The functions that the package of an engine must have. docs/python.md describes them."""

    def boundary_slopes(self, p: int, q: int, /) -> EngineFamilies: ...
    def listed_slopes(self, p: int, q: int, /) -> EngineFamilies: ...
    def framing(self, p: int, q: int, /) -> int: ...
    def work(self, p: int, q: int, /) -> int: ...
    def minimal_paths_dt(self, p: int, q: int, /) -> Iterable[Path]: ...
    def minimal_paths_d1(self, p: int, q: int, /) -> Iterable[Path]: ...
    def count_paths_dt(self, p: int, q: int, /) -> int: ...
    def count_paths_d1(self, p: int, q: int, /) -> int: ...
    def witnesses_dt(self, p: int, q: int, families: Sequence[Family], /) -> Iterable[Path]: ...
    def witnesses_d1(self, p: int, q: int, families: Sequence[Family], /) -> Iterable[Path]: ...
    def m_dt(self, path: Path, /) -> M: ...
    def m_d1(self, path: Path, /) -> M: ...


if TYPE_CHECKING:  # mypy holds both engines to the protocol.
    import improved
    import lash

    _PACKAGES: tuple[EnginePackage, ...] = (lash, improved)


class EngineError(Exception):
    """An engine raised an error, or returned something that does not have the form of an answer."""

    def __init__(self, engine: str, function: str, error: BaseException) -> None:
        words = " ".join(str(error).split()).encode("utf-8", "backslashreplace").decode()
        super().__init__(f"{type(error).__name__}: {shortened(words, 200)}")
        self.engine = engine
        self.place = f"{engine}.{function}"
        for frame in traceback.extract_tb(error.__traceback__):
            if file := re.search(
                rf"/({engine}/(fast/)?[^/]+)$", PurePath(frame.filename).as_posix()
            ):
                self.place = f"{engine}.{function}, at {file[1]}:{frame.lineno}"

    def __reduce__(self) -> tuple[Any, ...]:
        # To come back from a worker, it is rebuilt without __init__.
        return Exception.__new__, (EngineError, *self.args), vars(self)


class Engine:
    """One engine. It keeps its answers, so pass it on while at work on a link, and then drop it."""

    def __init__(self, name: str, *, limit: bool = True) -> None:
        require_installed(name)
        self.name = name
        self.limit = limit
        self._known: dict[Hashable, Any] = {}
        self._m: dict[Path, M] = {}

    @cached_property
    def _package(self) -> EnginePackage:
        return cast(EnginePackage, load(self.name))

    def accepts(self, link: Link) -> bool:
        """Whether the link is within this engine's limit."""
        if not self.limit or link.crossings <= limits.ALWAYS_ACCEPTED:
            return True
        work = self.ask("work", link, lambda e: _integer(e.work(link.p, link.q)))
        return work <= limits.MOST_WORK

    def families(self, link: Link) -> Families:
        accepting((self,), link)
        return self.ask(
            "boundary_slopes", link, lambda e: _families(e.boundary_slopes(link.p, link.q))
        )

    def families_once(self, link: Link) -> Families:
        """The same, but a large link's families are not kept, since they can fill the memory."""
        key = "boundary_slopes", link, None
        new = key not in self._known
        families = self.families(link)
        if new and link.crossings > limits.SMALL:
            del self._known[key]
        return families

    def listed_families(self, link: Link) -> Families:
        return self.ask("listed_slopes", link, lambda e: _families(e.listed_slopes(link.p, link.q)))

    def framing(self, link: Link) -> int:
        return self.ask("framing", link, lambda e: _integer(e.framing(link.p, link.q)))

    def path_count(self, link: Link, diagram: Diagram) -> int:
        def count(e: EnginePackage) -> int:
            function = e.count_paths_dt if diagram is DT else e.count_paths_d1
            return _integer(function(link.p, link.q))

        accepting((self,), link)
        return self.ask(f"count_paths_{diagram.suffix}", link, count)

    def paths(self, link: Link, diagram: Diagram, most: int) -> tuple[Path, ...]:
        """The first minimal paths. A faulty engine's list may never end, so `most` is required."""

        def first(e: EnginePackage) -> tuple[Path, ...]:
            function = e.minimal_paths_dt if diagram is DT else e.minimal_paths_d1
            return _paths(diagram, islice(function(link.p, link.q), most))

        return self.ask(f"minimal_paths_{diagram.suffix}", link, first, most)

    def witnesses(
        self, link: Link, diagram: Diagram, families: tuple[Family, ...]
    ) -> tuple[Path, ...]:
        """A minimal path for each of these families."""

        def find(e: EnginePackage) -> tuple[Path, ...]:
            function = e.witnesses_dt if diagram is DT else e.witnesses_d1
            paths = _paths(diagram, function(link.p, link.q, families))
            if len(paths) != len(families):
                raise TypeError(f"it returned {len(paths)} paths for {len(families)} families")
            return paths

        accepting((self,), link)
        return self.ask(f"witnesses_{diagram.suffix}", link, find, families)

    def m(self, diagram: Diagram, path: Path) -> M:
        m = self._m.get(path)  # This is the commonest question, so it has a memory of its own.
        if m is None:
            if diagram is DT:
                m = self._call("m_dt", None, lambda e: _m(e.m_dt(path), 2))
            else:
                m = self._call("m_d1", None, lambda e: _m(e.m_d1(path)))
            self._m[path] = m
        return m

    def ask(
        self,
        function: str,
        link: Link | None,
        call: Callable[[EnginePackage], T],
        argument: Hashable = None,
    ) -> T:
        """The result of `call`, which calls the engine's function of this name, or an EngineError.

        The call is made only the first time that the function is asked about a link and argument.
        """
        key = function, link, argument
        answer = self._known.get(key)
        if answer is None:
            try:
                answer = self._call(function, link, call)
            except EngineError as error:
                answer = error
            self._known[key] = answer
        if isinstance(answer, EngineError):
            raise answer
        return answer

    def _call(self, function: str, link: Link | None, call: Callable[[EnginePackage], T]) -> T:
        try:
            package = self._package  # An engine that cannot be imported is at fault too.
            if link and link.crossings > limits.SMALL:
                return call(package)
            return bounded(getattr(package, function), partial(call, package), link)
        except (MemoryError, InputError):  # Neither says anything about the mathematics.
            raise
        except (Exception, SystemExit) as error:
            raise EngineError(self.name, function, error) from None


def both_engines(*, limit: bool = True) -> tuple[Engine, ...]:
    return tuple(Engine(name, limit=limit) for name in ENGINES)


def accepting(engines: tuple[Engine, ...], link: Link) -> tuple[Engine, ...]:
    """Those of the engines whose limit admits the link. Raises LimitError if there is none."""
    if found := tuple(engine for engine in engines if engine.accepts(link)):
        return found
    names = " and for ".join(engine.name for engine in engines)
    raise LimitError(f"{link.label} is too much work for {names}: {limits.RULE}; {LIFT}")


# The form of each answer is tested here, so that an error anywhere else is not an engine's fault.


def _all_are(kind: type, values: Iterable[object]) -> bool:
    # 2.0 == 2, so comparison alone would let a float through.
    return set(map(type, values)) <= {kind}


def _integer(value: int) -> int:
    if type(value) is not int:
        raise TypeError(f"it returned {value!r}, which is not an int")
    return value


def _paths(diagram: Diagram, value: Iterable[Path]) -> tuple[Path, ...]:
    paths = tuple(value)
    sound = _all_are(tuple, paths) and all(paths)
    # Paths share their vertices, each of which is looked at once.
    vertices = list(chain.from_iterable(paths)) if sound else []
    corners = vertices = list(dict(zip(map(id, vertices), vertices, strict=True)).values())
    if diagram is DT:
        sound = sound and _are_tuples(vertices, {1, 2})
        corners = list(chain.from_iterable(vertices)) if sound else []
    if not (sound and _are_tuples(corners, {2}) and _all_are(int, chain.from_iterable(corners))):
        raise TypeError("its paths are not tuples of vertices, made of tuples of ints")
    return paths


def _are_tuples(values: Sequence[Any], lengths: set[int]) -> bool:
    return _all_are(tuple, values) and set(map(len, values)) <= lengths


def _m(value: M, length: int | None = None) -> M:
    first, second = map(tuple, value)
    if not (0 < len(first) == len(second) == (length or len(first))):
        raise TypeError("it returned an M with the wrong number of coefficients")
    if not _all_are(int, first + second):
        raise TypeError("it returned an M whose coefficients are not ints")
    return first, second


def _families(value: EngineFamilies) -> Families:
    families = Families(value.t_families, value.s_families)
    for some, length in zip(families, (3, 2), strict=True):
        if not (
            type(some) is tuple
            and _are_tuples(some, {length})
            and _all_are(int, chain.from_iterable(some))
            and all(map(lt, some, islice(some, 1, None)))
        ):
            raise TypeError("its families are not a sorted tuple of distinct tuples of ints")
    if not families.t_families:
        raise ValueError("it returned no t-family, though every link has one")
    if any(y <= 0 for _, y in families.s_families):
        raise ValueError("it returned an s-family whose y is not positive")
    return families
