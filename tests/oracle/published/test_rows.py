from oracle.links.link import Link
from oracle.published.rows import published_rows

ROWS = published_rows()


def test_the_tables_are_whole():
    assert len(ROWS) == 56
    assert sum(len(row.families.t_families) for row in ROWS.values()) == 596
    assert sum(len(row.families.s_families) for row in ROWS.values()) == 137
    assert [sum(row.table == n for row in ROWS.values()) for n in range(5, 10)] == [
        17,
        12,
        13,
        7,
        7,
    ]


def test_the_links_to_9_crossings_have_rolfsen_names():
    names = {row.rolfsen: link.crossings for link, row in ROWS.items() if link.crossings < 10}
    assert len(names) == 29
    assert all(name.startswith(f"{crossings}^2_") for name, crossings in names.items())


def test_the_whitehead_link():
    families = (((-4, 0, -2), (0, -2, -2), (0, 0, 0), (0, 2, 0)), ((-3, 1),))
    assert ROWS[Link(3, 8)] == (5, "5^2_1", families)
