"""Which links are in the shipped table of ideal points, and for which they can be computed."""

from importlib import import_module

from oracle.errors import InputError, past_limit
from oracle.links.link import Link

MOST_CROSSINGS = 12
"""The table holds every link with at most this many crossings."""
MOST_Q = 300
"""Past this denominator, the algebra is refused."""
MOST_Q_TIMES_CROSSINGS = 4000
"""It is refused past this too. Long twists give large slopes, which need many terms of a root."""


def is_worth_computing(link: Link) -> bool:
    """Return whether the link is past the table, and within the limits of the algebra."""
    small = link.q <= MOST_Q and link.q * link.crossings <= MOST_Q_TIMES_CROSSINGS
    return small and link.crossings > MOST_CROSSINGS


def require_computable(link: Link) -> None:
    """Refuse at once a link that is past the table, if the algebra cannot be done for it."""
    if link.crossings <= MOST_CROSSINGS:
        return
    if not is_worth_computing(link):
        past_limit(
            f"ideal points are computed only for q up to {MOST_Q}, and for q times the crossing "
            f"number up to {MOST_Q_TIMES_CROSSINGS:,}, and {link.label} is past that"
        )
    require_flint()


def require_flint() -> None:
    try:
        import_module("oracle.eigenvalues.puiseux")
    except ImportError as error:
        raise InputError(
            f"computing ideal points needs python-flint, which cannot be imported ({error}); "
            'in a clone of linkslopes, run pip install ".[flint]"'
        ) from error
