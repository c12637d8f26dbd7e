"""A slope that SnapPy proves after Dehn filling must be one that the families predict."""

from collections.abc import Callable
from functools import lru_cache

from oracle.checks.equalities import Count, Equalities, Equality
from oracle.checks.registry import Evidence, Kind, NotApplicableError, check
from oracle.engines.engine import Engine
from oracle.fillings.candidates import Filling
from oracle.links.link import Link
from oracle.links.planar import NoSnapPyError
from oracle.slopes.families import Families, Family
from oracle.slopes.slope import Slope, written_slope
from oracle.slopes.solving import ratio_of_slope
from oracle.snappy.proved import MOST_CROSSINGS, Fillings, Skip, proved_fillings, shipped_fillings


@check("proved-slopes", Kind.LINK, Evidence.SNAPPY, "SnapPy, shipped")
def proved_slopes(engine: Engine, link: Link) -> Equalities:
    """Each boundary slope that SnapPy has proved after a small Dehn filling is among the
    candidates that `fill` gives.
    """
    return _against(shipped_fillings, engine, link)


@check("snappy", Kind.LINK, Evidence.SNAPPY, "SnapPy, live", optional=True)
def snappy(engine: Engine, link: Link) -> Equalities:
    """This is `proved-slopes` with SnapPy proving the slopes anew. It runs only when asked for."""
    return _against(_live_fillings, engine, link)


def _live_fillings(link: Link) -> Fillings:
    try:
        return proved_fillings(link)
    except NoSnapPyError as error:
        raise NotApplicableError(str(error)) from error
    except MemoryError:
        raise
    except Exception as error:  # SnapPy's failure must not be blamed on an engine.
        raise NotApplicableError(f"SnapPy raised {type(error).__name__}") from error


def _against(prove: Callable[[Link], Fillings], engine: Engine, link: Link) -> Equalities:
    if link.crossings > MOST_CROSSINGS:
        raise NotApplicableError(f"the link has more than {MOST_CROSSINGS} crossings")
    if link.is_torus:
        raise NotApplicableError("a torus link is not hyperbolic")
    yield from _compared(engine.families(link), link, prove)


# Engines that agree are judged once.
@lru_cache(maxsize=1)
def _compared(
    families: Families, link: Link, prove: Callable[[Link], Fillings]
) -> tuple[Equality | Count, ...]:
    fillings = prove(link)
    proved = {(filling.slope, slope) for filling in fillings for slope in filling.proved}
    predicted: set[tuple[Slope, Slope]] = set()
    confirmed: set[Family] = set()
    for filling in fillings:
        if not filling.proved:
            continue
        wanted = {ratio_of_slope(slope): slope for slope in filling.proved}
        for ratio, sources in Filling(families, filling.slope, link.linking_number).grouped():
            if ratio in wanted:
                predicted.add((filling.slope, wanted[ratio]))
                confirmed.update(family for _, _, family, _, _ in sources)
    skips = [filling.skip for filling in fillings]
    skipped = [
        Count(skips.count(skip), len(fillings), "fillings", remark=f"skipped: {skip.value}")
        for skip in Skip
    ]
    return (
        *skipped,
        Count(len(confirmed), families.size, "families", remark="give a proved slope"),
        Equality("proved slopes", proved, predicted, write=_written, size=len(proved)),
    )


def _written(pair: tuple[Slope, Slope]) -> str:
    filling, slope = map(written_slope, pair)
    return f"slope {slope} after filling along {filling}"
