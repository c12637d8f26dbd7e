"""A link and the engines that are asked about it. Every question starts from one."""

from functools import cached_property

from oracle.api.links import LinkLike, as_link
from oracle.api.slopes import Slopes
from oracle.engines.engine import Engine, Engines, agreed_families, engines_for, names_of
from oracle.links.link import Link
from oracle.progress import Progress


class Computation:
    """A link and the engines that are asked about it, or slopes that the caller has already.

    An `engine` of None means both, or the only one whose limit admits the link.
    """

    def __init__(self, given: LinkLike | Slopes, engine: str | None = "both") -> None:
        self.link = link_of(given)
        self.known = given if isinstance(given, Slopes) else None
        self._choice = engine

    @cached_property
    def engines(self) -> Engines:
        """The engines. Asking for them raises a LimitError at once if the link is too much work."""
        if self.known:
            return tuple(map(Engine, self.known.engines))
        return engines_for(self.link, self._choice)

    def slopes(self) -> Slopes:
        """Return the families on which the engines agree."""
        if self.known:
            return self.known
        with Progress(f"computing {self.link.label}"):
            families = agreed_families(self.link, self.engines)
        return Slopes(self.link, families, names_of(self.engines))


def link_of(given: LinkLike | Slopes) -> Link:
    """Return the link that a caller means, or whose slopes the caller has."""
    return given.link if isinstance(given, Slopes) else as_link(given)
