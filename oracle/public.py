"""The public names of `oracle`, which are also those of `linkslopes`."""

from oracle.api.all_pairs import Pairs, all_pairs
from oracle.api.build import BuiltSurface, build_surface
from oracle.api.calls import AmbiguousNameWarning
from oracle.api.check import Checked, check_file, check_function
from oracle.api.closed_manifold import ClosedManifold
from oracle.api.decide import Decision, decide_pair, find_pair
from oracle.api.detect import Detection, detect
from oracle.api.exceptional import Exceptional, exceptional
from oracle.api.explain import Explanation, explain
from oracle.api.export import export
from oracle.api.fill import Candidates, fill
from oracle.api.formulas import Formulas, formulas
from oracle.api.links import names, parse_link
from oracle.api.norm import Norm, norm
from oracle.api.paths import euler_characteristic
from oracle.api.plot import plot_chain, plot_link, plot_norm, plot_slopes
from oracle.api.show import boundary_slopes
from oracle.api.slopes import Slopes
from oracle.api.surfaces import Surfaces, find_surfaces
from oracle.api.verify import verify
from oracle.errors import DiscrepancyError, InputError, LimitError
from oracle.links.census import census
from oracle.links.link import Link
from oracle.links.names import Names
from oracle.published import published_rows
from oracle.regression import computed_rows, tricky_cases
from oracle.slopes.deciding import Answer
from oracle.slopes.families import Families, SFamily, TFamily
from oracle.slopes.pairs import Arc, Point, Segment
from oracle.slopes.slope import Special
from oracle.surfaces.surface import Surface
from oracle.version import VERSION as __version__
from oracle.web.atlas import atlas

__all__ = [
    "AmbiguousNameWarning",
    "Answer",
    "Arc",
    "BuiltSurface",
    "Candidates",
    "Checked",
    "ClosedManifold",
    "Decision",
    "Detection",
    "DiscrepancyError",
    "Exceptional",
    "Explanation",
    "Families",
    "Formulas",
    "InputError",
    "LimitError",
    "Link",
    "Names",
    "Norm",
    "Pairs",
    "Point",
    "SFamily",
    "Segment",
    "Slopes",
    "Special",
    "Surface",
    "Surfaces",
    "TFamily",
    "__version__",
    "all_pairs",
    "atlas",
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
    "formulas",
    "names",
    "norm",
    "parse_link",
    "plot_chain",
    "plot_link",
    "plot_norm",
    "plot_slopes",
    "published_rows",
    "tricky_cases",
    "verify",
]
