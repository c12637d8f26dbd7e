import pkgutil
import re
from collections import Counter
from fractions import Fraction
from pathlib import Path

import pytest

import improved
import lash
import oracle
from oracle import Arc, Link, Point, Segment, Special
from oracle.published import link_k, table_2, table_4
from tests.faults import FAULTS


def test_every_public_name_exists():
    from oracle import strategies

    for module in oracle, strategies, lash, improved:
        assert all(hasattr(module, name) for name in module.__all__)


def test_slopes_are_cross_checked_under_any_name():
    slopes = oracle.boundary_slopes("5^2_1")
    assert (slopes.link, slopes.cross_checked) == (Link(3, 8), True)
    assert (slopes.t_families, slopes.s_families) == lash.boundary_slopes(3, 8)
    assert "5/8" in oracle.names("3/8").mirror


def test_one_engine_has_to_be_asked_for():
    with pytest.raises(oracle.LimitError):
        oracle.boundary_slopes(link_k(10**30))
    slopes = oracle.boundary_slopes(link_k(10**30), engine="improved")
    assert not slopes.cross_checked
    assert set(oracle.all_pairs(slopes)) == table_4(10**30)


def test_all_pairs():
    assert {Point(-4, None), Arc(0, 2, 0, 0, None), Segment(-3, 1)} < set(oracle.all_pairs("3/8"))


def test_find_pair_gives_the_parameter_and_a_witness():
    (found,) = oracle.find_pair("3/8", 1, "4")
    assert (found.family, found.parameter) == ((0, 2, 0), 2)
    assert found.path == table_2(1)["γ1"]
    assert oracle.euler_characteristic(found.path) == (-1, -1)
    assert oracle.find_pair("3/8", 1, 3) == ()


def test_fill():
    assert [c.slope for c in oracle.fill("3/8", Fraction(-7, 2))] == [-4, Fraction(-5, 2), 0]
    assert oracle.fill("3/8", 0)[-1].slope is Special.INFINITY


def test_verify_says_what_was_skipped():
    results = oracle.verify("15/32", only=["published", "mirror"])
    assert (results["mirror"], results["published"]) == ("passed", "skipped")
    with pytest.raises(oracle.InputError, match="nothing is verified"):
        oracle.verify("15/32", only="published")


@pytest.mark.parametrize(
    "call",
    [
        lambda: oracle.verify(["3/8"], only="same-m"),
        lambda: oracle.boundary_slopes("3/8"),
        lambda: oracle.fill("3/8", 1),
        lambda: oracle.check_function(improved.boundary_slopes, ["3/8"]),
    ],
)
def test_a_discrepancy_is_raised_with_the_report(monkeypatch, call):
    FAULTS["flipped-d"].plant(monkeypatch)
    with pytest.raises(oracle.DiscrepancyError, match=r"(?s)Discrepancy on .*Table 1, row D"):
        call()


def test_check_function_raises_with_the_report_unless_the_convention_is_declared():
    def mirrored(p, q):
        return lash.boundary_slopes(q - p, q)

    with pytest.raises(oracle.DiscrepancyError, match='convention="mirror"'):
        oracle.check_function(mirrored, oracle.census(7))
    assert oracle.check_function(mirrored, oracle.census(7), convention="mirror") is None


def test_figures():
    pytest.importorskip("matplotlib")
    assert "3/8" in oracle.plot_slopes("3/8").axes[0].get_title()
    assert "3/8" in oracle.plot_chain("3/8", table_2(1)["γ5"]).axes[0].get_title()


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: oracle.boundary_slopes("3/8", engine="os"), "engine must be"),
        (lambda: oracle.fill("3/8", 0.5), "exact rational number"),
        (lambda: oracle.euler_characteristic(()), "tuple of vertices"),
        (lambda: oracle.euler_characteristic(((1, 0), (0, 1), (1, 1), (1, 2))), "not minimal"),
        (lambda: oracle.plot_chain("5/8", table_2(1)["γ5"]), "other ends"),
    ],
)
def test_bad_input_names_the_cause(call, cause):
    with pytest.raises(oracle.InputError, match=cause):
        call()


def test_no_two_classes_of_the_harness_share_a_name():
    source = "".join(file.read_text("utf-8") for file in Path(oracle.__path__[0]).rglob("*.py"))
    counts = Counter(re.findall(r"^class ([A-Z]\w+)", source, re.MULTILINE))
    assert [name for name, count in counts.items() if count > 1] == []


def test_no_module_of_the_harness_has_a_public_name():
    # Importing it would put the module in the place of the function.
    modules = {module.name for module in pkgutil.iter_modules(oracle.__path__)}
    assert modules & set(oracle.__all__) == set()


def test_the_public_names_are_found_by_dir_and_by_a_star():
    names = {}
    exec("from oracle import *", names)
    assert set(oracle.__all__) <= names.keys() & set(dir(oracle))
    assert not hasattr(oracle, "no_such_name")


def test_no_test_module_imports_another():
    source = "".join(file.read_text("utf-8") for file in Path(__file__).parents[1].rglob("*.py"))
    assert re.findall(r"^ *(?:from|import) tests\b.*\btest_.*", source, re.MULTILINE) == []
