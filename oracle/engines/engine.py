"""Asking the engines. Their answers are remembered, and none is ever trusted to give one."""

import pathlib
import re
import traceback
from collections.abc import Callable, Hashable, Iterable, Sequence
from functools import cache, partial
from importlib import import_module
from importlib.util import find_spec
from itertools import islice
from typing import TYPE_CHECKING, Any, Protocol, TypeVar

from oracle.caller import caller
from oracle.diagrams import DT, Diagram, Path
from oracle.engines import forms, limits
from oracle.engines.forms import EngineFamilies
from oracle.errors import InputError
from oracle.links.link import Link
from oracle.slopes.families import Families, Family, M, family_from
from oracle.wording import one_line

T = TypeVar("T")

ENGINES = ("lash", "improved")

# A package is known by what it offers, not by its place: pip lets another `lash` overwrite ours.
_OFFERED = (b"minimal_paths_dt", b"count_paths_d1", b"witnesses_dt")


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
        # The last frame in the engine's own files is the one to look at.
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
        """Return whether the link is within the limit on this engine's work."""
        if link.crossings <= limits.ALWAYS_ACCEPTED or not caller().limit:
            return True
        return self.ask("work", link, forms.as_int) <= limits.MOST_WORK

    def families(self, link: Link) -> Families:
        if not self.accepts(link):
            limits.refuse_work(link, [self.name])
        return self.ask("boundary_slopes", link, forms.as_families)

    def related_families(self, link: Link) -> Families:
        """Return the link's families, but do not keep a large link's, which can fill the memory."""
        key = "boundary_slopes", link, (), 0  # `ask` keeps them under this key.
        is_new = key not in self._known
        families = self.families(link)
        if is_new and link.crossings > limits.SMALL:
            del self._known[key]
        return families

    def listed_families(self, link: Link) -> Families:
        """Return the families that the engine finds by listing every minimal path."""
        return self.ask("listed_slopes", link, forms.as_families)

    def framing(self, link: Link) -> int:
        return self.ask("framing", link, forms.as_int)

    def path_count(self, link: Link, diagram: Diagram) -> int:
        return self.ask(f"count_paths_{diagram.suffix}", link, forms.as_int)

    def paths(self, link: Link, diagram: Diagram, most: int) -> tuple[Path, ...]:
        """Return the first minimal paths, up to `most`, since a faulty list may never end."""

        def first_paths(answer: Iterable[Path]) -> tuple[Path, ...]:
            return forms.as_paths(diagram, islice(answer, most))

        return self.ask(f"minimal_paths_{diagram.suffix}", link, first_paths, most=most)

    def witnesses(self, link: Link, diagram: Diagram, of: tuple[Family, ...]) -> dict[Family, Path]:
        """Return the engine's witness for each of these families."""
        form = partial(forms.as_witnesses, diagram, of)
        return self.ask(f"witnesses_{diagram.suffix}", link, form, of)

    def m(self, diagram: Diagram, path: Path) -> M:
        m = self._m.get(path)
        if m is None:
            m = self._call(f"m_{diagram.suffix}", None, partial(forms.as_m, diagram), path)
            self._m[path] = m
        return m

    def family_of(self, link: Link, diagram: Diagram, path: Path) -> Family | None:
        """Return the path's family in the preferred basis; None if M breaks Theorem 2 or 6."""
        key = link.p, link.q, path
        family = self._family.get(key)
        if family is None:
            family = family_from(self.m(diagram, path), diagram, self.framing(link))
            self._family[key] = family
        return family

    def family_of_each(
        self, link: Link, diagram: Diagram, paths: Iterable[Path]
    ) -> tuple[Family | None, ...]:
        """Return the family of each path. It is quicker than `family_of`, as it keeps nothing."""
        name = f"m_{diagram.suffix}"
        form = partial(forms.as_m, diagram)
        l = self.framing(link)
        return tuple(family_from(self._call(name, None, form, path), diagram, l) for path in paths)

    def families_of(self, link: Link, diagram: Diagram, some: Iterable[Path]) -> set[Family | None]:
        """Return the families of these paths, with None if the M of one breaks Theorem 2 or 6."""
        families = {self.family_of(link, diagram, path) for path in some}
        if diagram is DT:
            return families
        # A path with no C edge has y = 0, and is only the limit of a t-family.
        return {family for family in families if family is None or family[1] != 0}

    def families_in(self, link: Link, diagram: Diagram) -> tuple[Family, ...]:
        """Return the link's t-families for D_t, or its s-families for D_1."""
        families = self.families(link)
        return families.t_families if diagram is DT else families.s_families

    def ask(
        self, function: str, link: Link | None, form: Callable[[Any], T], *more: Any, most: int = 0
    ) -> T:
        """Return what `form` makes of the engine's `function(p, q, *more)`, or raise EngineError.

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
        """Call the engine. Only its loading, its answer and its running away give EngineError."""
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
    """Return the engines to ask: one by name, "both", or, for None, all that accept the link."""
    engines = (Engine(choice),) if choice and choice != "both" else every_engine()
    refusing = [engine.name for engine in engines if not engine.accepts(link)]
    all_refuse = len(refusing) == len(engines)
    if all_refuse or (choice and refusing):
        limits.refuse_work(link, refusing)
    return tuple(engine for engine in engines if engine.name not in refusing)


def agreed(link: Link, answers: Iterable[T | None]) -> T:
    """Return the engines' one answer about the link, or raise DisagreementError."""
    answer, *others = set(answers)
    if others or answer is None:
        raise DisagreementError(link)
    return answer


def agreed_families(link: Link, engines: Engines) -> Families:
    """Return the families that the engines agree on, or raise DisagreementError.

    The EngineError of a lone engine is passed on.
    """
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
    if not (folders and _is_engine(pathlib.Path(folders[0]))):
        place = folders[0] if folders else spec.origin
        raise InputError(
            f"Python finds {place!r} under the name {name}, and that is not linkslopes' engine; "
            "rename it, or install linkslopes in a virtual environment of its own"
        )


def _is_engine(folder: pathlib.Path) -> bool:
    source = folder / "__init__.py"
    return source.is_file() and all(name in source.read_bytes() for name in _OFFERED)


_load = cache(import_module)
