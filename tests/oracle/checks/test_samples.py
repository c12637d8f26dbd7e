import pytest
from hypothesis import given
from hypothesis import strategies as st

from oracle.checks.hard_links import TWISTED
from oracle.checks.registry import Kind
from oracle.checks.samples import cases_in
from oracle.errors import InputError
from oracle.published import link_k
from oracle.search import SUBJECTS


@pytest.mark.parametrize("kind", [Kind.WALK, Kind.SIDE_WALK])
@given(data=st.data())
def test_a_path_is_read_as_it_is_written(kind, data):
    walk = data.draw(SUBJECTS[kind])
    assert (kind, walk) in cases_in(walk.diagram.written_path(walk.path))


def test_a_path_with_a_d_edge_is_not_held_to_lemma_3():
    assert [kind for kind, _ in cases_in("1/0, m(1/0,0/1), m(1/2,0/1), 1/2")] == [Kind.WALK]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("1,0,1,1", "not in G"),
        ("1,1,2,1", "not in G"),
        ("1/0, 1/2", "not a path"),
        ("2/4", "not a path"),
        ("0/0, 1/0", "not a path"),
        ("1/0, m(1/0,0/1), 1/1", "not a path"),
        ("1/0, m(1/0,0/1)", "from corner to corner"),
        ("1/0," + "0/1,1/0," * 500 + "0/1", "at most 1,000"),
        ("", "neither"),
    ],
    ids=range(9),
)
def test_a_case_that_is_none_is_refused(text, cause):
    with pytest.raises(InputError, match=cause):
        cases_in(text)


def test_the_long_twists_include_the_family_of_section_5():
    assert {link_k(17), link_k(10**30)} < set(TWISTED)
