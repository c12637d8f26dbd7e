"""What a diagram alone decides. The cases that need SnapPy are in tests/slow/test_snappy.py."""

import sys

import pytest

from oracle.errors import InputError
from oracle.links.link import Link
from oracle.links.planar import PlanarDiagram
from oracle.snappy.recognition import from_diagram
from tests.oracle.snappy.test_tangles import L7A1, WHITEHEAD, closed_braid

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
