"""The mirror image gets its paths by reflection. Here each engine finds them directly."""

from collections import defaultdict

import pytest
from hypothesis import example, given, settings

from oracle import DiscrepancyError, Link, atlas, euler_characteristic, parse_link
from oracle.diagrams import D1, DIAGRAMS, DT
from oracle.diagrams.walks import path_fault
from oracle.engines.engine import every_engine
from oracle.engines.paths import every_path
from oracle.strategies import links
from oracle.web import paths as module
from tests.oracle.web.records import pages_in
from tests.support import hard_link


def paths_in(page, chain):
    """Return the paths of each family, with their vertices as the engines write them."""
    corners = [tuple(map(int, text.split("/"))) for text in page["corners"]["fractions"]]
    families = map(tuple, page["record"]["t_families"] + page["record"]["s_families"])
    found = defaultdict(list)
    for family, place in zip(families, page["paths"], strict=True):
        diagram = DT if len(family) == 3 else D1
        ends = chain["diagrams"][diagram.suffix]["vertices"]
        vertices = [tuple(corners[end] for end in vertex) for vertex in ends]
        for path in chain["paths"][place]:
            own = tuple(vertices[v] if diagram is DT else vertices[v][0] for v in path["vertices"])
            assert tuple(path["euler"]) == euler_characteristic(own)
            found[family].append(own)
    return {family: sorted(paths) for family, paths in found.items()}


@settings(max_examples=settings().max_examples // 3)
@given(link=links(16))
@example(link=Link(1, 2))
def test_each_hand_has_just_the_paths_that_either_engine_gives_each_family(tmp_path_factory, link):
    file = tmp_path_factory.getbasetemp() / "paths.html"
    atlas(file, link, force=True)
    pages = {parse_link(row["link"]): paths_in(page, chain) for row, page, chain in pages_in(file)}
    assert pages.keys() == {link, link.mirror}
    for hand, found in pages.items():
        for engine in every_engine():
            expected = defaultdict(list)
            for diagram in DIAGRAMS:
                for path in sorted(every_path(engine, hand, diagram)):
                    family = engine.family_of(hand, diagram, path)
                    if diagram is DT or family[1]:
                        expected[family].append(path)
            assert found == expected


def test_where_the_paths_are_too_many_each_family_has_one(tmp_path):
    atlas(tmp_path / "a.html", hard_link(26))
    for row, page, chain in pages_in(tmp_path / "a.html"):
        assert not chain["every_path"]
        link = parse_link(row["link"])
        for engine in every_engine():
            for family, (path,) in paths_in(page, chain).items():
                diagram = DT if len(family) == 3 else D1
                assert path_fault(link, diagram, path) is None
                assert engine.family_of(link, diagram, path) == family


def test_paths_that_do_not_give_the_families_stop_the_atlas(tmp_path, monkeypatch):
    monkeypatch.setattr(module, "_in_the_mirror", lambda family: family)
    with pytest.raises(DiscrepancyError, match="5/8"):
        atlas(tmp_path / "a.html", "3/8")
    assert list(tmp_path.iterdir()) == []
