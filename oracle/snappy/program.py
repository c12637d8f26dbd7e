"""SnapPy itself, and the paper's links as SnapPy builds them."""

from importlib import import_module
from typing import Any

from oracle.links.link import Link

INSTALL = 'SnapPy is not installed; in a clone of linkslopes, run pip install ".[snappy]"'


class NoSnapPyError(Exception):
    """SnapPy cannot be imported. The message says why, and how to get it."""


def load_snappy() -> Any:
    try:
        snappy = import_module("snappy")
    except ImportError as error:
        if error.name == "snappy":
            raise NoSnapPyError(INSTALL) from error
        raise NoSnapPyError(f"SnapPy is installed, but cannot be imported: {error}") from error
    if not hasattr(snappy, "Manifold"):
        raise NoSnapPyError(f"the module named snappy is another package, and {INSTALL}")
    return snappy


def credit() -> str:
    """For the head of a table. It is two lines long."""
    return (
        f"SnapPy {load_snappy().__version__}, by Marc Culler, Nathan M. Dunfield,\n"
        "Matthias Goerner and Jeffrey R. Weeks (https://snappy.computop.org)"
    )


def diagram_of(link: Link) -> Any:
    """The paper's L_{p/q}, handedness included."""
    return load_snappy().RationalTangle(link.p, link.q).denominator_closure()


def is_torus_link(link: Link) -> bool:
    """These are the only 2-bridge links that are not hyperbolic."""
    return link.p in (1, link.q - 1)
