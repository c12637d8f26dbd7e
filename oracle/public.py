"""The public names of `oracle`, which are also those of `linkslopes`."""

from oracle.api.all_pairs import all_pairs
from oracle.api.build import build_surface
from oracle.api.calls import AmbiguousNameWarning
from oracle.api.check import check_file, check_function
from oracle.api.decide import Answer, Decision, decide_pair, find_pair
from oracle.api.detect import Detection, detect
from oracle.api.exceptional import exceptional
from oracle.api.explain import Explanation, explain
from oracle.api.export import export
from oracle.api.fill import fill
from oracle.api.links import names, parse_link
from oracle.api.norm import norm
from oracle.api.paths import euler_characteristic
from oracle.api.plot import plot_chain, plot_norm, plot_slopes
from oracle.api.show import boundary_slopes
from oracle.api.slopes import Slopes
from oracle.api.surfaces import find_surfaces
from oracle.api.verify import verify
from oracle.errors import DiscrepancyError, InputError, LimitError
from oracle.links.link import Link, census
from oracle.published import published_rows
from oracle.regression import computed_rows, tricky_cases
from oracle.slopes.families import Families, SFamily, TFamily
from oracle.slopes.pairs import Arc, Point, Segment
from oracle.slopes.slope import Special
from oracle.surfaces.carried import Surface
from oracle.version import VERSION as __version__

__all__ = [
    "AmbiguousNameWarning",
    "Answer",
    "Arc",
    "Decision",
    "Detection",
    "DiscrepancyError",
    "Explanation",
    "Families",
    "InputError",
    "LimitError",
    "Link",
    "Point",
    "SFamily",
    "Segment",
    "Slopes",
    "Special",
    "Surface",
    "TFamily",
    "__version__",
    "all_pairs",
    "boundary_slopes",
    "build_surface",
    "census",
    "check_file",
    "check_function",
    "computed_rows",
    "decide_pair",
    "detect",
    "euler_characteristic",
    "exceptional",
    "explain",
    "export",
    "fill",
    "find_pair",
    "find_surfaces",
    "names",
    "norm",
    "parse_link",
    "plot_chain",
    "plot_norm",
    "plot_slopes",
    "published_rows",
    "tricky_cases",
    "verify",
]
