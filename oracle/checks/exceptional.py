"""The search for spheres and tori, against the closed forms that hold for all links."""

from functools import lru_cache

from oracle.checks.equalities import Equalities, Equality
from oracle.checks.registry import Evidence, Kind, NotApplicableError, check
from oracle.engines.engine import Engine
from oracle.fillings import closed_forms
from oracle.fillings.exceptional import Evaluated, Lists, candidate_walks, spheres_and_tori
from oracle.links.link import Link
from oracle.slopes.slope import written_pair

# The engines share the work, unless they differ on a path.
_candidate_walks = lru_cache(maxsize=1)(candidate_walks)


@check("closed-forms", Kind.LINK, Evidence.FACTS, "our theorem on spheres and tori")
def closed_forms_hold(engine: Engine, link: Link) -> Equalities:
    """The spheres and the one-cusp tori that the short minimal paths carry are those that the
    closed forms give, from the link's continued fractions of two and of three terms.
    """
    if link.is_torus:
        raise NotApplicableError("a torus link is not hyperbolic")
    paths = []
    for walk in _candidate_walks(link):
        if family := engine.family_of(link, *walk):  # Other checks report an M that has none.
            paths.append(Evaluated(walk, engine.m(*walk), family))
    yield from _compared(link, tuple(paths))


@lru_cache(maxsize=1)
def _compared(link: Link, paths: tuple[Evaluated, ...]) -> tuple[Equality, ...]:
    found = Lists.of(spheres_and_tori(link, paths))
    spheres = closed_forms.spheres(link)
    one_cusp_tori = closed_forms.one_cusp_tori(link)
    return (
        Equality("lists of spheres", spheres, set(found.spheres), write=written_pair),
        Equality("lists of one-cusp tori", one_cusp_tori, set(found.one_cusp_tori)),
    )
