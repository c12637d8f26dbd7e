"""What a diagram alone decides. The cases that need SnapPy are in tests/slow/test_snappy.py."""

import sys
from random import Random
from types import SimpleNamespace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from oracle import strategies
from oracle.errors import InputError
from oracle.links.link import Link
from oracle.links.planar import PlanarDiagram, standard_diagram
from oracle.snappy import tangles
from oracle.snappy.recognition import from_diagram, from_link_object
from tests.oracle.snappy.bracket import invariant
from tests.oracle.snappy.codes import WHITEHEAD

L7A1 = [
    (4, 0, 5, 3),
    (0, 9, 1, 10),
    (6, 1, 7, 2),
    (2, 12, 3, 11),
    (8, 13, 9, 4),
    (10, 6, 11, 5),
    (12, 7, 13, 8),
]


def link_of(code):
    return tangles.link_of(PlanarDiagram(code))


def closed_braid(crossings):
    """Return the closure of σ^n, whose crossings are positive."""
    ends = [(2 * i, 2 * i + 1) for i in range(crossings)]
    return [(ends[i - 1][1], ends[i][1], ends[i][0], ends[i - 1][0]) for i in range(crossings)]


def test_the_positive_torus_link_is_the_one_whose_annulus_has_positive_slopes():
    # The paper gives 1/4 the slopes (−2, −2).
    assert link_of(closed_braid(4)) == Link(3, 4)


def test_changing_every_crossing_gives_the_mirror_image():
    assert link_of(WHITEHEAD) == Link(3, 8)
    assert link_of([(b, c, d, a) for a, b, c, d in WHITEHEAD]) == Link(5, 8)


def test_a_link_of_three_bridges_is_not_recognised():
    assert link_of(L7A1) is None


@given(strategies.links(40), st.integers())
def test_the_order_labels_and_orientations_of_a_code_do_not_matter(link, seed):
    random = Random(seed)
    code = list(standard_diagram(link.terms).code)
    labels = random.sample(range(999), 999)
    code = [tuple(labels[x] for x in random.choice([c, c[2:] + c[:2]])) for c in code]
    random.shuffle(code)
    assert link_of(code) == link.least


@given(strategies.links(12), st.lists(st.booleans(), min_size=12, max_size=12))
def test_after_crossing_changes_the_link_has_the_diagrams_bracket(link, changes):
    standard = standard_diagram(link.terms).code
    code = [c[1:] + c[:1] if changes[i] else c for i, c in enumerate(standard)]
    found = link_of(code)
    trivial = [(0, 1, 2, 3), (0, 3, 2, 1)]
    assert invariant(code) == invariant(standard_diagram(found.terms).code if found else trivial)


CHAIN_OF_THREE = [(4, 1, 3, 2), (2, 3, 1, 8), (8, 5, 7, 6), (6, 7, 5, 4)]
L7A1_WITH_A_CROSSING_CHANGED = [(0, 5, 3, 4), *L7A1[1:]]


@pytest.fixture(autouse=True)
def _without_snappy(monkeypatch):
    monkeypatch.setitem(sys.modules, "snappy", None)


def test_a_standard_diagram_needs_no_snappy():
    assert from_diagram(PlanarDiagram(WHITEHEAD)) == Link(3, 8)


@pytest.mark.parametrize(
    ("code", "cause"),
    [
        (closed_braid(3), "Dunfield's program"),
        (CHAIN_OF_THREE, "is not a 2-bridge link: it has 3 components"),
        ([(0, 0, 1, 1), (2, 2, 3, 3)], "is a split link"),
        (L7A1, "is not a 2-bridge link: it has a reduced alternating diagram"),
        (
            L7A1_WITH_A_CROSSING_CHANGED,
            r'must be simplified by SnapPy, but .*pip install ".\[snappy\]"',
        ),
    ],
)
def test_a_refusal_names_its_cause(code, cause):
    with pytest.raises(InputError, match=cause):
        from_diagram(PlanarDiagram(code))


def of_regina(code, unknots):
    """Imitate a link of Regina's, with only the methods that Regina 7.3 has."""
    components = PlanarDiagram(code).components + unknots
    return SimpleNamespace(pdData=lambda: code, countComponents=lambda: components)


def of_snappy(code, unknots):
    return SimpleNamespace(name=None, PD_code=lambda: code, unlinked_unknot_components=unknots)


@pytest.mark.parametrize("link_object", [of_regina, of_snappy])
@pytest.mark.parametrize(
    ("code", "unknots", "cause"),
    [
        (closed_braid(2), 1, "it has 3 components"),
        (closed_braid(3), 1, "is a split link"),
        ([], 1, "has one component"),
        ([], 2, "is a split link"),
    ],
)
def test_a_component_with_no_crossing_is_counted(link_object, code, unknots, cause):
    with pytest.raises(InputError, match=cause):
        from_link_object(link_object(code, unknots))


def test_an_empty_code_of_sages_is_the_unknot():
    with pytest.raises(InputError, match="has one component"):
        from_link_object(SimpleNamespace(pd_code=list))
