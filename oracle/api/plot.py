"""`plot`: pictures of a link and its slopes, paths and norm, and how much a picture can hold."""

from collections.abc import Iterator, Sequence
from itertools import islice
from typing import TYPE_CHECKING, SupportsFloat, SupportsIndex, cast, overload

from oracle.api.calls import public_call, takes_link
from oracle.api.computation import Computation, link_of
from oracle.api.exceptional import exceptional as exceptional_fillings
from oracle.api.links import LinkLike, as_link, note_if_reversed
from oracle.api.norm import norm
from oracle.api.paths import minimal_walk
from oracle.api.slopes import Slopes
from oracle.caller import caller
from oracle.diagrams import Path
from oracle.diagrams.chain import chain
from oracle.eigenvalues.records import phi_slopes
from oracle.engines.engine import agreed, engines_for
from oracle.engines.numbering import NumberedPath, path_numbers, path_with_number, some_paths
from oracle.errors import InputError, LimitError, past_limit
from oracle.links.link import Link, fraction_of
from oracle.links.numbers import described, integer_of
from oracle.pictures import LARGEST_SLOPE, require_matplotlib
from oracle.progress import Progress
from oracle.slopes.deciding import phi_slopes_of
from oracle.slopes.reading import as_family

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

    from oracle.pictures.chain import BoldPath

Given = LinkLike | Slopes
Range = tuple[SupportsFloat, SupportsFloat] | None
PathLike = Path | SupportsIndex | None
FamilyLike = Sequence[SupportsIndex] | str | None

MOST_FAMILIES = 5000

MOST_LABELS = 50

MOST_TERMS = 64
"""The length of the continued fraction is known before the families, so it can refuse at once."""

_FEW_TERMS = 5
"""A link with no more terms than this has few families, however large the terms are."""

MOST_QUADRILATERALS = 50

MOST_QUADRILATERALS_LIFTED = 500
"""A chain's length can be exponential in the digits of p/q, so some limit must remain."""

MOST_TWISTS = 100
MOST_TWISTS_LIFTED = 1000


@overload
def plot_slopes(
    link: Given,
    *,
    ax: None = None,
    range: Range = ...,
    exceptional: bool = ...,
    label: bool = ...,
    title: bool = ...,
    limit: bool = ...,
) -> "Figure": ...
@overload
def plot_slopes(
    link: Given,
    *,
    ax: "Axes",
    range: Range = ...,
    exceptional: bool = ...,
    label: bool = ...,
    title: bool = ...,
    limit: bool = ...,
) -> "Axes": ...
@takes_link
def plot_slopes(
    link: Given,
    *,
    ax: "Axes | None" = None,
    range: Range = None,
    exceptional: bool = False,
    label: bool = False,
    title: bool = True,
    limit: bool = True,
) -> "Figure | Axes":
    """Draw the link's slope pairs in the plane, with those pairs (x, φ) that are proved.

    Returns a new matplotlib `Figure`; or, if you give an `ax`, draws there and returns it.
    `range=(low, high)` chooses the slopes that both axes show. `exceptional=True` marks the
    fillings that can be reducible or toroidal. `label=True` writes each family beside its curve.

    >>> figure = plot_slopes("3/8", range=(-6, 6))
    >>> print(figure.axes[0].get_title())
    Boundary slopes of the link 3/8
    """
    _require_axes(ax)
    from oracle.pictures.plane import Window
    from oracle.pictures.slopes import Marks, SlopesPicture, slopes_axes

    window = None if range is None else Window.between(range)
    with public_call(limit):
        slopes = drawable(Computation(link))
    link, families, _ = slopes
    marks = None
    if exceptional:
        found = exceptional_fillings(link)
        marks = Marks(found.spheres or (), found.tori or (), found.one_cusp_tori or ())
    with_phi = phi_slopes_of(families, link.linking_number, phi_slopes(link))
    picture = SlopesPicture(link, families, with_phi, marks, slopes.cross_checked)
    with public_call(limit), Progress(f"drawing {link.label}"):
        if label:
            shown = picture.shown_in(window)
            _require_room(link.label, len(shown), "families to label in this range", MOST_LABELS)
        axes = slopes_axes(picture, window, ax, title=title, label=label)
    return ax or cast("Figure", axes.figure)


@overload
def plot_link(
    link: Given, *, ax: None = None, title: bool = ..., limit: bool = ...
) -> "Figure": ...
@overload
def plot_link(link: Given, *, ax: "Axes", title: bool = ..., limit: bool = ...) -> "Axes": ...
@takes_link
def plot_link(
    link: Given, *, ax: "Axes | None" = None, title: bool = True, limit: bool = True
) -> "Figure | Axes":
    """Draw the link in its standard diagram, oriented as in Section 3, with each twist labelled.

    Returns a new matplotlib `Figure`; or, if you give an `ax`, draws there and returns it.

    >>> print(plot_link("3/8").axes[0].get_title())
    The link 3/8 = [0, 2, 1, 2]
    """
    _require_axes(ax)
    from oracle.pictures.link import link_axes

    with public_call(limit):
        link = link_of(link)
        _require_few_twists(link)
        note_if_reversed(link, "the arrows are drawn", "reverse one arrow")
        with Progress(f"drawing {link.label}"):
            axes = link_axes(link, ax, title=title)
    return ax or cast("Figure", axes.figure)


@overload
def plot_norm(
    link: Given, *, ax: None = None, title: bool = ..., limit: bool = True
) -> "Figure": ...
@overload
def plot_norm(link: Given, *, ax: "Axes", title: bool = ..., limit: bool = True) -> "Axes": ...
@takes_link
def plot_norm(
    link: Given, *, ax: "Axes | None" = None, title: bool = True, limit: bool = True
) -> "Figure | Axes":
    """Draw the ball of the Thurston norm, with its fibred faces marked.

    Returns a new matplotlib `Figure`; or, if you give an `ax`, draws there and returns it.

    >>> print(plot_norm("3/10").axes[0].get_title())
    The Thurston norm of the link 3/10
    the unit ball; linking number $3$
    """
    _require_axes(ax)
    from oracle.pictures.ball import ball_axes

    found = norm(link, limit=limit)
    note_if_reversed(found.link, "the ball is drawn", "change b to -b")
    axes = ball_axes(found.link, found._ball, ax, title=title)
    return ax or cast("Figure", axes.figure)


@overload
def plot_chain(
    link: LinkLike,
    path: PathLike = None,
    *,
    family: FamilyLike = None,
    title: bool = ...,
    limit: bool = True,
) -> "Figure": ...
@overload
def plot_chain(
    link: LinkLike,
    path: PathLike = ...,
    *,
    family: FamilyLike = ...,
    ax: "Axes",
    title: bool = ...,
    limit: bool = ...,
) -> "Axes": ...
@takes_link
def plot_chain(
    link: LinkLike,
    path: PathLike = None,
    *,
    family: FamilyLike = None,
    ax: "Axes | None" = None,
    title: bool = True,
    limit: bool = True,
) -> "Figure | Axes":
    """Draw the link's chain of quadrilaterals, with one minimal path in bold if you choose one.

    `path` is a tuple of vertices, or the number that `explain` gives a path. `family` chooses the
    first path of that family instead. Returns a new matplotlib `Figure`; or, if you give an `ax`,
    draws there and returns it.

    >>> figure = plot_chain("3/8", family=(0, -2, -2))
    >>> print(figure.axes[0].get_title())
    The chain of quadrilaterals from 1/0 to 3/8 in $D_t$
    In bold: minimal path ..., with slopes $(-2t^{-1}, {-}2 - 2t)$
    """
    _require_axes(ax)
    from oracle.pictures.chain import chain_axes

    with public_call(limit):
        link = as_link(link)
        _require_short_chain(link)
        if path is not None and family is not None:
            raise InputError("choose the path in bold by `path` or by `family`, not by both")
        with Progress(f"drawing {link.label}"):
            bold = None if path is None and family is None else _bold(link, path, family)
            axes = chain_axes(link, bold, ax, title=title)
    return ax or cast("Figure", axes.figure)


def drawable(computation: Computation) -> Slopes:
    """Return the link's slopes. One with too many to draw is refused before they are computed."""
    link = computation.link
    if not computation.known:
        require_small_link(link)
        if caller().limit:
            _require_small_beginnings(link)
    slopes = computation.slopes()
    _require_room(link.label, slopes.families.size, "families", MOST_FAMILIES)
    _require_small_slope(link, max(abs(entry) for each in slopes.families.all for entry in each))
    return slopes


def require_small_link(link: Link) -> None:
    """Refuse what the continued fraction alone shows to be too large."""
    # Two slopes of the form x + y differ by the crossing number, so some entry is a quarter of it.
    _require_small_slope(link, -(-link.crossings // 4))
    if len(link.terms) > MOST_TERMS:
        past_limit(
            f"the continued fraction of {link.label} has {len(link.terms):,} terms, "
            f"and slope pairs are drawn for at most {MOST_TERMS}"
        )


def beginnings(link: Link) -> Iterator[Link]:
    """Yield links whose continued fractions are ever longer beginnings of this one's.

    Only computing a link's families tells their number. But it grows with the continued fraction,
    so the first of these small links to have too many spares the work on a large one.
    """
    wanted = _FEW_TERMS
    for length in range(_FEW_TERMS, len(link.terms) - 1):
        # If a beginning is a knot, it is tried again with a further term 1. Knots are passed over.
        for p, q in fraction_of(link.terms[:length]), fraction_of([*link.terms[:length], 1]):
            if length >= wanted and q % 2 == 0:
                yield Link(p, q)
                wanted = length + length // 4


def _require_small_beginnings(link: Link) -> None:
    subject = f"the beginning of the continued fraction of {link.label} already"
    for beginning in beginnings(link):
        families = Computation(beginning, "improved").slopes().families
        _require_room(subject, families.size, "families", MOST_FAMILIES)


def _require_room(subject: str, size: int, what: str, most: int) -> None:
    if size > most:
        past_limit(f"{subject} has {size:,} {what}, and a picture holds at most {most:,}")


def _require_small_slope(link: Link, slope: int) -> None:
    if slope > LARGEST_SLOPE:
        raise LimitError(f"{link.label} has slopes past {LARGEST_SLOPE:,}, too large to draw")


def _require_short_chain(link: Link) -> None:
    length = sum(1 for _ in islice(chain(link), MOST_QUADRILATERALS_LIFTED + 1))
    if length > MOST_QUADRILATERALS_LIFTED:
        raise LimitError(
            f"the chain of {link.label} has more than {MOST_QUADRILATERALS_LIFTED} "
            "quadrilaterals, too many to draw"
        )
    _require_room(f"the chain of {link.label}", length, "quadrilaterals", MOST_QUADRILATERALS)


def _require_few_twists(link: Link) -> None:
    twists = len(link.terms)
    if twists > MOST_TWISTS_LIFTED:
        raise LimitError(
            f"{link.label} has more than {MOST_TWISTS_LIFTED:,} twists, too many to draw"
        )
    _require_room(link.label, twists, "twists", MOST_TWISTS)


def _require_axes(ax: object) -> None:
    require_matplotlib()
    from matplotlib.axes import Axes

    if not (ax is None or isinstance(ax, Axes)):
        raise InputError(f"ax must be one matplotlib Axes, not {described(ax)}")


def _bold(link: Link, path: PathLike, family: FamilyLike) -> "BoldPath":
    """Return the chosen path, with its number and the family that both engines give it."""
    from oracle.pictures.chain import BoldPath

    engines = engines_for(link)
    if family is not None:
        chosen = some_paths(engines, link, 1, as_family(family))[0]
    elif (number := integer_of(path)) is not None:
        chosen = path_with_number(link, number)
    else:
        walk = minimal_walk(cast("Path", path), link)
        chosen = NumberedPath(path_numbers(link).get(walk.path), walk)
    families = (engine.family_of(link, *chosen.walk) for engine in engines)
    return BoldPath(chosen.walk, chosen.number, agreed(link, families))
