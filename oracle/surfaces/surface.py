"""One connected surface, and its type in words."""

from typing import Any, NamedTuple

from oracle.diagrams import Path
from oracle.slopes.slope import SlopePair
from oracle.surfaces.builder import Component
from oracle.wording import counted

Weights = tuple[int, int]

ONE_SIDED_CAVEAT = "A one-sided surface stands for the two-sided boundary of its neighbourhood."

_TWO_SIDED = {0: "sphere", 1: "torus"}
_ONE_SIDED = {1: "projective plane", 2: "Klein bottle"}


class Surface(NamedTuple):
    """A connected surface, with the `path` and the `branching` numbers from which it can be built.

    `weights`, `curves` and `slopes` each have an entry for K₁ and one for K₂. `genus` counts
    cross-caps if the surface is not `orientable`. `number` is the one that `explain` gives the
    path, or None if the paths are too many to list.
    """

    weights: Weights
    euler: int
    curves: tuple[int, int]
    orientable: bool
    genus: int
    slopes: SlopePair
    path: Path
    branching: tuple[int, ...]
    number: int | None = None

    def __str__(self) -> str:
        return in_words(self).replace("$", "")

    def _repr_pretty_(self, printer: Any, _: bool) -> None:
        printer.text(str(self))  # This is what IPython prints. A path can fill many screens.


def surface_record(surface: Surface) -> dict[str, object]:
    return surface._asdict() | {"slopes": list(map(str, surface.slopes))}


def capped_euler(surface: Surface) -> int:
    """Return χ of the closed surface that has a disc on each boundary curve."""
    return surface.euler + sum(surface.curves)


def capped_name(surface: Surface | Component) -> str:
    """Return what the surface is once its holes are capped, such as "torus" or "genus 2"."""
    if surface.orientable:
        return _TWO_SIDED.get(surface.genus, f"genus {surface.genus}")
    return _ONE_SIDED.get(surface.genus, f"{surface.genus} cross-caps")


def in_words(surface: Surface | Component) -> str:
    """Return the surface's type, with the mathematics between dollar signs."""
    first, second = surface.curves
    holes = counted(first + second, "holes")
    if surface.genus in (_TWO_SIDED if surface.orientable else _ONE_SIDED):
        kind = f"a {capped_name(surface)} with {holes}"
    elif surface.orientable:
        kind = f"a surface of genus {surface.genus:,} with {holes}"
    else:
        kind = f"a sphere with {surface.genus:,} cross-caps and {holes}"
    chi = f"{surface.euler:,}".replace("-", "−")
    sides = "two" if surface.orientable else "one"
    return f"{kind}, {first:,} on $K₁$ and {second:,} on $K₂$; $χ = {chi}$; {sides}-sided"
