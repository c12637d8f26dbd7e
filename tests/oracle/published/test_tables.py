from collections import Counter

from hypothesis import given
from hypothesis import strategies as st

from oracle.links.link import Link
from oracle.published import FRAMING, k_of, published_rows, table_3, table_4, table_4_row
from oracle.slopes.families import Families, reframed, theorem_2_family, theorem_6_family
from oracle.slopes.pairs import pieces

ROWS = published_rows()


def test_the_tables_are_whole():
    assert len(ROWS) == 56
    assert sum(len(row.families.t_families) for row in ROWS.values()) == 596
    assert sum(len(row.families.s_families) for row in ROWS.values()) == 137
    assert Counter(row.table for row in ROWS.values()) == {5: 17, 6: 12, 7: 13, 8: 7, 9: 7}


def test_the_links_to_9_crossings_have_rolfsen_names():
    names = {row.rolfsen: link.crossings for link, row in ROWS.items() if link.crossings < 10}
    assert len(names) == 29
    assert all(name.startswith(f"{crossings}^2_") for name, crossings in names.items())


def test_the_whitehead_link():
    families = (((-4, 0, -2), (0, -2, -2), (0, 0, 0), (0, 2, 0)), ((-3, 1),))
    assert ROWS[Link(3, 8)] == (5, "5^2_1", families)


@given(st.integers(1, 50))
def test_table_3_and_the_framing_make_table_4(k):
    values = table_3(k)
    families = [theorem_6_family(values.pop("γ5¹")), *map(theorem_2_family, values.values())]
    row = Families.of(reframed(family, FRAMING) for family in families)
    assert row == table_4_row(k)
    assert set(pieces(row)) == table_4(k)


def test_table_4_agrees_with_tables_5_and_6():
    rows = {k_of(link): row.families for link, row in published_rows().items()}
    del rows[None]
    assert rows == {k: table_4_row(k) for k in (1, 2, 3)}
