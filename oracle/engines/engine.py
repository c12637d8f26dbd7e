"""Asking the engines. Their answers are remembered, and none is ever trusted to give one."""

import pathlib
import re
import traceback
from collections.abc import Callable, Hashable, Iterable, Sequence
from functools import cache, partial
from importlib import import_module
from importlib.util import find_spec
from itertools import chain, islice
from operator import lt
from typing import TYPE_CHECKING, Any, Protocol, TypeVar

from oracle.caller import caller
from oracle.diagrams import DT, Diagram, Path
from oracle.engines import limits
from oracle.errors import InputError
from oracle.links.link import Link
from oracle.slopes.families import Families, Family, M, family_from
from oracle.wording import one_line

T = TypeVar("T")

ENGINES = ("lash", "improved")

# A package is known by what it offers, not by its place: pip lets another `lash` overwrite ours.
_OFFERED = (b"minimal_paths_dt", b"count_paths_d1", b"witnesses_dt")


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
        words = str(error).encode("utf-8", "backslashreplace").decode()
        super().__init__(f"{type(error).__name__}: {one_line(words, 200)}")
        self.engine = engine
        self.place = f"{engine}.{function}"
        for frame, line in traceback.walk_tb(error.__traceback__):
            name = pathlib.Path(frame.f_code.co_filename).as_posix()
            if file := re.search(rf"/({engine}/(fast/)?[^/]+)$", name):
                self.place = f"{engine}.{function}, at {file[1]}:{line}"

    def __reduce__(self) -> tuple[Any, ...]:
        # To come back from a worker, it is rebuilt without __init__.
        return Exception.__new__, (EngineError, *self.args), vars(self)


class DisagreementError(Exception):
    """The engines differ on the link that is its argument, or one of them raised."""


class Engine:
    """One engine. It keeps its answers, so pass it on while at work on a link, and then drop it."""

    def __init__(self, name: str) -> None:
        require_installed(name)
        self.name = name
        self._known: dict[Hashable, Any] = {}
        # These two are the commonest questions, so each has a memory of its own.
        self._m: dict[Path, M] = {}
        self._family: dict[tuple[int, int, Path], Family | None] = {}

    def accepts(self, link: Link) -> bool:
        if link.crossings <= limits.ALWAYS_ACCEPTED or not caller().limit:
            return True
        return self.ask("work", link, _integer) <= limits.MOST_WORK

    def families(self, link: Link) -> Families:
        if not self.accepts(link):
            limits.refuse_work(link, [self.name])
        return self.ask("boundary_slopes", link, _families)

    def related_families(self, link: Link) -> Families:
        """The same, but a large link's families are not kept, since they can fill the memory."""
        key = "boundary_slopes", link, (), 0
        is_new, families = key not in self._known, self.families(link)
        if is_new and link.crossings > limits.SMALL:
            del self._known[key]
        return families

    def listed_families(self, link: Link) -> Families:
        return self.ask("listed_slopes", link, _families)

    def framing(self, link: Link) -> int:
        return self.ask("framing", link, _integer)

    def path_count(self, link: Link, diagram: Diagram) -> int:
        return self.ask(f"count_paths_{diagram.suffix}", link, _integer)

    def paths(self, link: Link, diagram: Diagram, most: int) -> tuple[Path, ...]:
        """The first minimal paths. A faulty engine's list may never end, so `most` is required."""
        function = f"minimal_paths_{diagram.suffix}"
        return self.ask(function, link, lambda all: _paths(diagram, islice(all, most)), most=most)

    def witnesses(self, link: Link, diagram: Diagram, of: tuple[Family, ...]) -> dict[Family, Path]:
        def paired(answer: Iterable[Path]) -> dict[Family, Path]:
            if len(paths := _paths(diagram, answer)) != len(of):
                raise TypeError(f"it returned {len(paths)} paths for {len(of)} families")
            return dict(zip(of, paths, strict=True))

        return self.ask(f"witnesses_{diagram.suffix}", link, paired, of)

    def m(self, diagram: Diagram, path: Path) -> M:
        m = self._m.get(path)
        if m is None:
            m = self._m[path] = self._call(f"m_{diagram.suffix}", None, partial(_m, diagram), path)
        return m

    def family_of(self, link: Link, diagram: Diagram, path: Path) -> Family | None:
        """The path's family in the link's preferred basis."""
        family = self._family.get(key := (link.p, link.q, path))
        if family is None:
            family = family_from(self.m(diagram, path), diagram, self.framing(link))
            self._family[key] = family
        return family

    def families_of(self, link: Link, diagram: Diagram, some: Iterable[Path]) -> set[Family | None]:
        """The families of these paths. A D_1 path with no C edge gives none: it is only a limit."""
        made = {self.family_of(link, diagram, path) for path in some}
        return {family for family in made if diagram is DT or not family or family[1]}

    def families_in(self, link: Link, diagram: Diagram) -> tuple[Family, ...]:
        return self.families(link).t_families if diagram is DT else self.families(link).s_families

    def ask(
        self, function: str, link: Link | None, form: Callable[[Any], T], *more: Any, most: int = 0
    ) -> T:
        """What `form` makes of the engine's `function(p, q, *more)`, or an EngineError.

        Each question is put only once. If `form` takes only part of a list, `most` says how much.
        """
        key = function, link, more, most
        answer = self._known.get(key)
        if answer is None:
            try:
                answer = self._call(function, link, form, *more)
            except EngineError as error:
                answer = error
            self._known[key] = answer
        if isinstance(answer, EngineError):
            raise answer
        return answer

    def _call(self, name: str, link: Link | None, form: Callable[[Any], T], *more: Any) -> T:
        """Only loading the engine, its answer and its running away can give an EngineError."""
        arguments = (link.p, link.q, *more) if link else more
        try:
            function = getattr(_load(self.name), name)
        except (MemoryError, InputError, OSError):  # The system would not let it be loaded.
            raise
        except (Exception, SystemExit) as error:
            raise EngineError(self.name, name, error) from None

        def answer() -> T:
            try:
                return form(function(*arguments))
            except (MemoryError, InputError):  # Neither says anything about the mathematics.
                raise
            except (Exception, SystemExit) as error:
                raise EngineError(self.name, name, error) from None

        if link and link.crossings > limits.SMALL:
            return answer()
        try:
            return limits.bounded(function, answer, link)
        except limits.RunawayError as error:
            raise EngineError(self.name, name, error) from None


Engines = tuple[Engine, ...]


def every_engine() -> Engines:
    return tuple(map(Engine, ENGINES))


def names_of(engines: Engines) -> tuple[str, ...]:
    return tuple(engine.name for engine in engines)


def engines_for(link: Link, choice: str | None = "both") -> Engines:
    """The engines to ask: one by name, "both", or, for None, all whose limit admits the link."""
    engines = (Engine(choice),) if choice and choice != "both" else every_engine()
    refusing = [engine.name for engine in engines if not engine.accepts(link)]
    if len(refusing) == len(engines) or (refusing and choice):
        limits.refuse_work(link, refusing)
    return tuple(engine for engine in engines if engine.name not in refusing)


def agreed(link: Link, answers: Iterable[T | None]) -> T:
    """The engines' one answer about the link. Raises DisagreementError if there is no such."""
    answer, *others = set(answers)
    if others or answer is None:
        raise DisagreementError(link)
    return answer


def agreed_families(link: Link, engines: Engines) -> Families:
    """Raises DisagreementError if two engines differ, and EngineError if a lone one raises."""
    try:
        first, *others = (engine.families(link) for engine in engines)
    except EngineError:
        if len(engines) == 1:
            raise
        raise DisagreementError(link) from None
    if any(other != first for other in others):
        raise DisagreementError(link)
    return first


@cache
def require_installed(name: str) -> None:
    """Refuse a module of this name that is not our engine, without running it."""
    try:
        spec = find_spec(name)
    except ValueError:  # Something without a file has been put into sys.modules.
        spec = None
    if spec is None:
        raise InputError(f"the engine {name} is missing; install linkslopes again")
    folders = list(spec.submodule_search_locations or ())
    source = pathlib.Path(folders[0], "__init__.py") if folders else None
    if not (source and source.is_file() and all(w in source.read_bytes() for w in _OFFERED)):
        place = folders[0] if folders else spec.origin
        raise InputError(
            f"Python finds {place!r} under the name {name}, and that is not linkslopes' engine; "
            "rename it, or install linkslopes in a virtual environment of its own"
        )


_load = cache(import_module)


# The form of each answer is tested here, so that an error anywhere else is not an engine's fault.


def _integer(value: int) -> int:
    if type(value) is not int:
        raise TypeError(f"it returned {value!r}, which is not an int")
    return value


def _paths(diagram: Diagram, value: Iterable[Path]) -> tuple[Path, ...]:
    paths = tuple(value)
    if all(type(path) is tuple and path for path in paths):
        # Paths share their vertices, each of which is looked at once.
        vertices = {id(vertex): vertex for path in paths for vertex in path}.values()
        if _is_nested(vertices, {1, 2}, {2}) if diagram is DT else _is_nested(vertices, {2}):
            return paths
    raise TypeError("its paths are not tuples of vertices, made of tuples of ints")


def _is_nested(values: Iterable[Any], *lengths: set[int]) -> bool:
    """Whether these are tuples of tuples, with the given lengths at each depth, and then ints."""
    for allowed in lengths:
        values = tuple(values)
        if not (set(map(type, values)) <= {tuple} and set(map(len, values)) <= allowed):
            return False
        values = chain.from_iterable(values)
    return set(map(type, values)) <= {int}  # 2.0 == 2, so a comparison would let a float through.


def _m(diagram: Diagram, value: M) -> M:
    first, second = map(tuple, value)
    if not (0 < len(first) == len(second) == (2 if diagram is DT else len(first))):
        raise TypeError("it returned an M with the wrong number of coefficients")
    if not _is_nested(first + second):
        raise TypeError("it returned an M whose coefficients are not ints")
    return first, second


def _families(value: EngineFamilies) -> Families:
    families = Families(value.t_families, value.s_families)
    for some, length in zip(families, (3, 2), strict=True):
        has_form = type(some) is tuple and _is_nested(some, {length})
        if not (has_form and all(map(lt, some, islice(some, 1, None)))):
            raise TypeError("its families are not a sorted tuple of distinct tuples of ints")
    if not families.t_families:
        raise ValueError("it returned no t-family, though every link has one")
    if any(y <= 0 for _, y in families.s_families):
        raise ValueError("it returned an s-family whose y is not positive")
    return families
