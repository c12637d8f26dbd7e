import json
import subprocess
import sys

import pytest

from oracle.caller import calling
from oracle.eigenvalues import records
from oracle.eigenvalues.curves import T_CURVES
from oracle.eigenvalues.limits import require_computable
from oracle.errors import InputError, LimitError
from oracle.links.census import census
from oracle.links.link import Link
from oracle.regression import computed_rows

LINES = records.FILE.read_text("utf-8").splitlines(keepends=True)


def test_the_table_holds_each_link_to_12_crossings_over_the_integers():
    assert len(LINES) == 197
    assert {json.loads(line)["ring"] for line in LINES} == {"Z[τ]"}
    assert [records.as_line(link, records.record_of(link)) for link in census(12)] == LINES


def test_no_two_families_give_the_same_pair_at_the_second_value_of_t():
    alpha, beta, _ = T_CURVES[1]
    for families, _ in computed_rows(12).values():
        pairs = {(x * alpha + y * beta, y * alpha + z * beta) for x, y, z in families}
        assert len(pairs) == len(families)


def test_only_an_ideal_point_proves_a_pair_with_phi():
    assert records.phi_slopes(Link(3, 14)) == {-x for x in records.phi_slopes(Link(11, 14))}
    assert -2 in records.phi_slopes(Link(3, 14))
    assert records.phi_slopes(Link(1, 4)) == {-2}  # Its families with x = 0 are fibres.
    assert records.phi_slopes(Link(1, 14)) == set()


def test_past_the_table_a_record_is_computed_only_when_asked_for():
    link = Link(13, 14)
    assert records.record_of(link) is None
    assert records.record_of(link, compute=True) == records.computed_record(link)


@pytest.mark.parametrize(("within", "past"), [((109, 282), (115, 302)), ((1, 62), (1, 64))])
def test_the_limits_on_the_algebra_can_be_lifted(within, past):
    require_computable(Link(*within))
    with pytest.raises(LimitError, match="only for q up to 300"):
        records.record_of(Link(*past), compute=True)
    with calling(limit=False):
        require_computable(Link(*past))


@pytest.mark.parametrize(
    "damage",
    [
        lambda line: "",
        lambda line: line[:-40],
        lambda line: line.replace("[-8,-2,1],", ""),
        lambda line: line.replace("curves", "curve"),
    ],
)
def test_a_damaged_record_is_an_error_and_not_a_finding(damage, monkeypatch, linkslopes):
    monkeypatch.setattr(records, "_shipped", lambda _: {"3/8": damage(LINES[2])})
    records._from_table.cache_clear()
    with pytest.raises(InputError, match=r"3/8 .* is missing or damaged"):
        records.record_of(Link(5, 8))
    assert linkslopes("verify", "3/8", "--only", "eigenvalues").status == 2


def test_only_computing_needs_python_flint():
    program = (
        "import sys; sys.modules['flint'] = None; from oracle.cli import main; "
        "print([main(['detect', *words]) for words in "
        "[['3/8', '--compute'], ['1/14'], ['1/14', '--compute']]])"
    )
    ran = subprocess.run([sys.executable, "-c", program], capture_output=True, encoding="utf-8")
    assert ran.stdout.endswith("[0, 0, 2]\n")
    assert 'pip install ".[flint]"' in ran.stderr
