from hypothesis import given
from hypothesis import strategies as st

from oracle.checks.equalities import Equality, all_equal


def equality_of(expected, got, place):
    return Equality("numbers", expected, got, place=place)


@given(st.lists(st.tuples(st.integers(0, 1), st.integers(0, 1)), min_size=1))
def test_all_equal_reports_the_first_difference_and_counts_the_cases_up_to_it(pairs):
    cases = [(*pair, number) for number, pair in enumerate(pairs, 1)]
    differences = [case for case in cases if case[0] != case[1]]
    (found,) = all_equal(cases, equality_of)
    assert (found.expected, found.got, found.place) == (
        differences[0] if differences else cases[-1]
    )
    assert found.size == found.place


def test_all_equal_compares_nothing_if_there_is_no_case():
    assert list(all_equal([], equality_of)) == []
