from itertools import combinations

import pytest

pytest.importorskip("matplotlib")

from oracle import LimitError, boundary_slopes, plot_slopes
from oracle.pictures.canvas import as_mathtext
from oracle.slopes.writing import written_family
from tests.oracle.pictures.drawn import extents, on_page, strokes


def labels(figure):
    return [text for text in figure.axes[0].texts if text.get_gid() == "family"]


def has_pair(family, point):
    if len(family) == 2:
        x, y = family
        return point.real + point.imag == pytest.approx(2 * x) and abs(point.real - x) <= y
    x, y, z = family
    t = (point.imag - z) / y if y else 1
    return t >= 1 and point == pytest.approx(complex(x + y / t, z + y * t))


@pytest.mark.parametrize("link", ["1/2", "3/8", "7/10", "13/34", "15/56", "[2,1001,2]"])
def test_each_family_is_written_once_and_tied_to_its_own_curve(link):
    families = boundary_slopes(link).families.all
    figure = plot_slopes(link, label=True)
    texts = labels(figure)
    assert [text.get_text() for text in texts] == [as_mathtext(written_family(f)) for f in families]
    boxes = extents(figure, texts)
    to_pixels = figure.axes[0].transData.transform
    for family, box, (anchor, tip) in zip(families, boxes, strokes(figure, "leaders"), strict=True):
        assert has_pair(family, anchor)
        assert box.padded(5).contains(*to_pixels((tip.real, tip.imag)))
        assert on_page(figure, box)
    assert not any(one.overlaps(other) for one, other in combinations(boxes, 2))


def test_only_the_families_in_the_range_are_labelled_and_only_if_that_is_asked_for():
    near = plot_slopes("3/8", label=True, range=(-1, 1))
    assert [text.get_text() for text in labels(near)] == ["$(0, 0)$"]
    assert labels(plot_slopes("3/8", label=True, range=(20, 30))) == []
    assert labels(plot_slopes("3/8")) == []


def test_too_many_labels_are_refused_but_a_narrow_range_has_few():
    with pytest.raises(LimitError, match="families to label in this range"):
        plot_slopes("317/866", label=True)
    assert 0 < len(labels(plot_slopes("317/866", label=True, range=(-0.5, 1.5)))) <= 50
