import subprocess
import sys
from fractions import Fraction

import pytest

import improved
from oracle.checks import fillings
from oracle.checks.registry import select
from oracle.errors import InputError
from oracle.fillings.candidates import Filling
from oracle.links.link import Link
from oracle.published import published_rows
from oracle.snappy.proved import proved_fillings, shipped_fillings
from tests.support import link_checks, tally_if_sound, words

ROWS = {
    link: row.families
    for link, row in published_rows().items()
    if link.crossings <= 9 and link.p != 1
}


def missed(link, families, *, tubing=True):
    """Return the pairs (filling, proved slope) that these families do not predict."""
    pairs = []
    for filling in shipped_fillings(link):
        candidates = Filling(families, filling.slope, lk=0).candidates()
        predicted = {each.slope for each in candidates if tubing or not each.beyond_paper}
        pairs += [(filling.slope, slope) for slope in set(filling.proved) - predicted]
    return pairs


@pytest.fixture(autouse=True)
def _nothing_remembered():
    fillings._compared.cache_clear()
    proved_fillings.cache_clear()


def test_the_published_rows_predict_every_proved_slope():
    assert len(ROWS) == 25
    assert [pair for link, row in ROWS.items() for pair in missed(link, row)] == []


def test_a_mirrored_row_misses_proved_slopes_unless_the_link_is_amphichiral():
    misses = {link: len(missed(link, row.mirror)) for link, row in ROWS.items()}
    assert {link for link in ROWS if not misses[link]} == {Link(3, 10), Link(13, 34)}
    proved = sum(len(filling.proved) for link in ROWS for filling in shipped_fillings(link))
    assert 2 * sum(misses.values()) > proved


def test_proved_slopes_are_missed_without_the_tubing_rule():
    link = Link(9, 34)
    assert (Fraction(1, 2), 8) in missed(link, ROWS[link], tubing=False)


@pytest.mark.parametrize("link", [Link(5, 18), Link(11, 18), Link(13, 18), Link(7, 18)], ids=str)
def test_each_fraction_of_a_mirror_pair_passes_with_skipped_fillings_left_uncounted(link):
    proved = sum(len(filling.proved) for filling in shipped_fillings(link))
    assert list(tally_if_sound("proved-slopes", link).compared.values()) == [proved, proved]


def test_an_engine_of_the_wrong_handedness_fails(linkslopes, monkeypatch):
    sound = improved.boundary_slopes
    monkeypatch.setattr(improved, "boundary_slopes", lambda p, q: sound(q - p, q))
    status, out, _ = linkslopes("verify", "5/18", "--only", "proved-slopes")
    assert status == 1
    assert "after filling along" in words(out)
    assert "probably in improved" in words(out)


def test_the_report_sums_what_was_compared_and_what_was_not(linkslopes):
    status, out, _ = linkslopes("verify", "3/8", "3/10", "1/4", "3/22", "--only", "proved-slopes")
    both = shipped_fillings(Link(3, 8)) + shipped_fillings(Link(3, 10))
    not_hyperbolic = sum(f.skip is fillings.Skip.NOT_GEOMETRIC for f in both)
    assert status == 0
    assert f"2 links: {sum(len(f.proved) for f in both)} proved slopes" in words(out)
    assert f"{not_hyperbolic} of {len(both)} fillings skipped: SnapPy found no" in words(out)
    assert "of 12 families give a proved slope" in words(out)
    assert "(1/4): a torus link is not hyperbolic" in words(out)
    assert "(3/22): the link has more than 9 crossings" in words(out)


def test_the_live_check_is_chosen_only_by_name():
    assert "proved-slopes" in link_checks()
    assert "snappy" not in select() + link_checks()
    assert set(select(also=["snappy"])) == {*select(), "snappy"}
    assert select(["snappy"]) == ("snappy",)
    assert select(["mirror"], also=["snappy"]) == ("mirror", "snappy")
    assert select(skip=["snappy"], also=["snappy"]) == select()
    with pytest.raises(InputError, match="no check is named"):
        select(also=["snappea"])


def test_neither_plain_verify_nor_a_diagnosis_imports_snappy():
    program = (
        "import sys, lash; from oracle.cli import main; sound = lash.boundary_slopes\n"
        "lash.boundary_slopes = lambda p, q: sound(q - p, q)\n"
        "print(main(['verify', '3/8']), main(['show', '3/8']), 'snappy' in sys.modules)"
    )
    ran = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True)
    assert "not asked for: snappy" in words(ran.stdout)
    assert ran.stdout.endswith("1 1 False\n")


def test_without_snappy_the_live_check_says_how_to_get_it(linkslopes, monkeypatch):
    monkeypatch.setitem(sys.modules, "snappy", None)
    status, out, _ = linkslopes("verify", "3/8", "--only", "snappy")
    assert status == 2
    assert 'pip install ".[snappy]"' in words(out)
    assert "nothing is verified" in words(out)


def test_a_failure_of_snappy_is_a_skip_and_no_engines_fault(monkeypatch):
    def broken(link):
        raise RuntimeError

    monkeypatch.setattr(fillings, "proved_fillings", broken)
    tally = tally_if_sound("snappy", Link(3, 8))
    assert tally.status == "skipped"
    assert list(tally.skipped) == ["SnapPy raised RuntimeError"]
