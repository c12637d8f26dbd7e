"""Which engines are asked about a link, and the families on which they agree."""

from oracle.engines.engine import Engine, EngineError, accepting
from oracle.engines.loading import ENGINES
from oracle.links.link import Link
from oracle.slopes.answer import LinkFamilies


class DisagreementError(Exception):
    """The engines differ on a link, or one of them raised. `verification` can find out why."""

    def __init__(self, link: Link) -> None:
        super().__init__(link)
        self.link = link


def engines_for(
    link: Link, choice: str | None = "both", *, limit: bool = True
) -> tuple[Engine, ...]:
    """The engines to ask: one by name, "both", or, for None, all whose limit admits the link."""
    names = ENGINES if choice in (None, "both") else (str(choice),)
    engines = tuple(Engine(name, limit=limit) for name in names)
    if choice is None:
        return accepting(engines, link)
    for engine in engines:
        accepting((engine,), link)
    return engines


def agreed_slopes(link: Link, engines: tuple[Engine, ...]) -> LinkFamilies:
    """The families on which the engines agree.

    Raises DisagreementError if two engines differ, and EngineError if a lone one raises.
    """
    try:
        first, *others = (engine.families(link) for engine in engines)
    except EngineError:
        if len(engines) == 1:
            raise
        raise DisagreementError(link) from None
    if any(other != first for other in others):
        raise DisagreementError(link)
    return LinkFamilies(link, first, tuple(engine.name for engine in engines))
