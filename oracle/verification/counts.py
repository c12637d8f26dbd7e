"""The numbers of ideal points that an engine's paths predict, once every check has passed."""

from oracle.checks import character_variety as checks
from oracle.checks.equalities import Equality
from oracle.engines.engine import Engine
from oracle.errors import DiscrepancyError
from oracle.links.link import Link
from oracle.slopes.families import Family
from oracle.verification.running import written_sample


def confirmed_counts(engine: Engine, link: Link, computed: bool) -> dict[Family, int]:
    """Return the engine's prediction, once it has passed every test that can be put to it."""
    counts = checks.prediction(engine, link).counts
    tests = [*checks.sums_of_w(engine, link), checks.has_families_of_paths(engine, link, counts)]
    if computed:
        tests += checks.eigenvalues(engine, link, compute=True)
        tests += checks.ideal_points(engine, link, compute=True)
    for test in tests:
        if test.expected != test.got:
            raise DiscrepancyError(
                f"the prediction for {link.label} is contradicted, so no answer is given. Among "
                f"the {test.what}, {engine.name} {_fault(test)}. Either an engine is wrong or this "
                "is a counterexample to the conjecture in docs/proofs/character-variety.md; "
                "`linkslopes verify` tests the engines"
            )
    return counts


def _fault(test: Equality) -> str:
    if not isinstance(test.expected, set):
        return f"has {test.got} in place of {test.expected}"
    faults = []
    if missing := test.expected - test.got:
        faults.append(f"misses {written_sample(missing, test.write)}")
    if extra := test.got - test.expected:
        faults.append(f"wrongly has {written_sample(extra, test.write)}")
    return ", and ".join(faults)
