"""What a caller may give as a link, and the `Link` that it stands for."""

from collections.abc import Iterable, Sequence
from typing import Any, Protocol, SupportsIndex

from oracle.api.calls import public_call, takes_link, warn
from oracle.caller import option
from oracle.errors import InputError
from oracle.links.link import Link, is_reversed
from oracle.links.names import Names, Reading, names_of_link
from oracle.links.notation import NotANameError, read_name, reduced_link
from oracle.links.numbers import Rational, described, entries_of, integer_of, pair_of, ratio_of
from oracle.links.planar import as_diagram, is_code
from oracle.wording import joined, quoted


class SnapPyLink(Protocol):
    def PD_code(self) -> object: ...


class SageLink(Protocol):
    def pd_code(self) -> object: ...


class ReginaLink(Protocol):
    def pdData(self) -> object: ...


class SnapPyManifold(Protocol):
    def num_cusps(self) -> int: ...


LinkLike = (
    Link
    | str
    | Rational
    | tuple[SupportsIndex, SupportsIndex]
    | Sequence[Sequence[SupportsIndex]]
    | SnapPyLink
    | SageLink
    | ReginaLink
    | SnapPyManifold
)
"""What a caller may give as a link. A sequence of sequences is a planar diagram code."""


@takes_link
def parse_link(text: LinkLike, *, limit: bool = True) -> Link:
    """Return the `Link` that a name, a number, a pair (p, q), a diagram or an exterior stands for.

    A numerator is taken mod q. An ambiguous name gives an `AmbiguousNameWarning`.

    >>> parse_link("5^2_1") == parse_link("C(2,1,2)") == parse_link((-5, 8)) == Link(3, 8)
    True
    """
    with public_call(limit):
        return as_link(text)


@takes_link
def names(link: LinkLike, *, limit: bool = True) -> Names:
    """Return a link's other names, as `same`, and those of its mirror image, as `mirror`.

    >>> names("1/4")
    Names(same=('[0,4]', 'C(4)', 'b(4,1)', '4^2_1'), mirror=('3/4', 'L4a1'))
    """
    return names_of_link(parse_link(link, limit=limit))


def as_links(links: Any) -> list[Link]:
    """Return the links that a caller means. A lone link stands for a list of one."""
    is_one = isinstance(links, str) or ratio_of(links) or pair_of(links) or is_code(links)
    if is_one or not isinstance(links, Iterable):
        return [as_link(links)]
    return list(map(as_link, links))


def as_link(given: LinkLike) -> Link:
    """Return the link that a caller means."""
    if isinstance(given, Link):
        return given
    if is_code(given) or _has_diagram(given) or hasattr(given, "num_cusps"):
        return _recognised(given)
    if isinstance(given, str):
        link, ambiguity = _read(given)
        if ambiguity:
            warn(ambiguity)
        return link
    if integer_of(given) is not None:
        raise InputError(
            f"{described(given)} is not a link; give p and q as a pair, such as (3, 8)"
        )
    if fraction := ratio_of(given) or pair_of(given):
        return reduced_link(*fraction)
    terms = entries_of(given)
    if terms and all(map(ratio_of, terms)):
        raise InputError(
            f"{described(given)} is not a pair of integers (p, q); "
            'write a continued fraction as text, such as "[2,1,2]"'
        )
    raise InputError(
        'a link is a linkslopes.Link, a name such as "3/8", a rational number, a pair (p, q), a '
        "planar diagram code, a Link of SnapPy's, Sage's or Regina's, or a snappy.Manifold, "
        f"not {described(given)}"
    )


def note_if_reversed(link: Link, subject: str, remedy: str) -> None:
    """Say that something is in the paper's orientation, if the link was given in the other."""
    if is_reversed(link):
        warn(
            f"{subject} in the orientation of Hoste and Shanahan's paper, but the link was given "
            f"with one component reversed; for your orientation, {remedy}"
        )


def _read(name: str) -> Reading:
    """Read the name of a link or of its exterior. Point to `formulas` if it is a pattern."""
    try:
        return read_name(name)
    except NotANameError:
        # A name that was read needs neither of these.
        from oracle.links.manifolds import manifold_name
        from oracle.patterns.reading import letters_of

        if manifold := manifold_name(name):
            from oracle.snappy.recognition import from_manifold_name

            return from_manifold_name(manifold)
        if letters := letters_of(name):
            raise InputError(
                f"{quoted(name)} depends on {joined(letters)}, so it is a family of links; "
                f"{option('`linkslopes formulas`', 'formulas()')} gives the slopes of them all"
            ) from None
        raise


def _recognised(given: Any) -> Link:
    """Return the link of a diagram code, of another program's link, or of SnapPy's manifold."""
    from oracle.snappy import recognition  # It is slow to import, and a name does not need it.

    if is_code(given):
        return recognition.from_diagram(as_diagram(given))
    if _has_diagram(given):
        return recognition.from_link_object(given)
    return recognition.from_manifold(given)


def _has_diagram(given: object) -> bool:
    """Return whether this is a link of SnapPy's, Sage's or Regina's."""
    return any(hasattr(given, method) for method in ("PD_code", "pd_code", "pdData"))
