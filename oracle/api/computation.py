"""A link and the engines that are asked about it. Every question starts from one."""

from functools import cached_property

from oracle.api.links import LinkLike, as_link
from oracle.api.slopes import Slopes
from oracle.engines.engine import Engine, Engines, agreed_families, engines_for, names_of
from oracle.progress import Progress


class Computation:
    """A link and the engines that are asked about it, or slopes that the caller has already.

    An `engine` of None means both, or the only one whose limit admits the link.
    """

    def __init__(self, given: LinkLike | Slopes, engine: str | None = "both") -> None:
        self.known, self._choice = given if isinstance(given, Slopes) else None, engine
        self.link = given.link if isinstance(given, Slopes) else as_link(given)

    @cached_property
    def engines(self) -> Engines:
        """Asking for these raises a LimitError at once if the link is too much work."""
        if self.known:
            return tuple(map(Engine, self.known.engines))
        return engines_for(self.link, self._choice)

    def slopes(self) -> Slopes:
        if self.known:
            return self.known
        with Progress(f"computing {self.link.label}"):
            families = agreed_families(self.link, self.engines)
        return Slopes(self.link, families, names_of(self.engines))
