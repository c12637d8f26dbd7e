"""The crosscap number: the least first Betti number of a one-sided surface that spans the link.

docs/proofs/crosscap-number.md proves that the shortest minimal paths of D_1 give it.
"""

from typing import NamedTuple

from oracle.diagrams import D1
from oracle.diagrams.chain import minimal_paths
from oracle.diagrams.walks import Walk, is_seifert
from oracle.links.link import Link
from oracle.slopes.slope import written_pair
from oracle.surfaces.surface import Surface, in_words


class Crosscap(NamedTuple):
    """A one-sided spanning surface with the least first Betti number."""

    surface: Surface
    is_added: bool
    """Whether it is a Seifert surface with a cross-cap added, so that its path is not minimal."""

    @property
    def number(self) -> int:
        return 1 - self.surface.euler

    def in_words(self, *, with_path: bool) -> str:
        if self.is_added:
            source = "Adding a cross-cap to a Seifert surface gives"
        elif with_path and self.surface.number:
            source = f"Path {self.surface.number} carries"
        else:
            source = "A minimal path carries"
        return (
            f"The crosscap number is ${self.number}$. That is the least first Betti number, "
            f"$1 - χ$, of a one-sided spanning surface. {source} one that has it, with the slopes "
            f"${written_pair(self.surface.slopes)}$: {in_words(self.surface)}."
        )


def best_path(link: Link) -> Walk:
    """Return the minimal path whose spanning surface, once it is one-sided, has the greatest χ.

    It is a Seifert path only if no other will do.
    """
    # Only two paths are Seifert paths, so the shortest three hold the best of the others too.
    walks = [Walk(D1, path) for path in minimal_paths(link, D1).shortest(3)]
    return min(walks, key=lambda walk: (len(one_sided(walk).path), is_seifert(walk)))


def one_sided(walk: Walk) -> Walk:
    """Return the path; or for a Seifert path, one whose spanning surface has a cross-cap added.

    That one goes round two sides of the triangle 1/0, 0/1, 1/1 in place of the first edge.
    """
    if not is_seifert(walk):
        return walk
    infinity, second, *_ = walk.path
    third_corner = (1 - second[0], 1)
    return Walk(D1, (infinity, third_corner, *walk.path[1:]))


def crosscap_number(link: Link) -> int:
    """Return 1 − χ of the best one-sided spanning surface. A path of n edges has χ = 2 − n.

    >>> [crosscap_number(Link(p, q)) for p, q in [(1, 2), (3, 8), (5, 12), (15, 56)]]
    [2, 2, 3, 4]
    """
    edges = len(one_sided(best_path(link)).path) - 1
    return edges - 1
