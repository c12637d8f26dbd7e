from hypothesis import given
from hypothesis import strategies as st

from oracle.published import section5
from oracle.published.rows import published_rows
from oracle.slopes.families import Families, reframed, theorem_2_family, theorem_6_family
from oracle.slopes.pairs import all_pairs


@given(st.integers(1, 50))
def test_table_3_and_the_framing_make_table_4(k):
    values = section5.table_3(k)
    families = [theorem_6_family(values.pop("γ5¹")), *map(theorem_2_family, values.values())]
    row = Families.of(reframed(family, section5.FRAMING) for family in families)
    assert row == section5.table_4_row(k)
    assert set(all_pairs(row)) == section5.table_4(k)


def test_table_4_agrees_with_tables_5_and_6():
    rows = {section5.k_of(link): row.families for link, row in published_rows().items()}
    del rows[None]
    assert rows == {k: section5.table_4_row(k) for k in (1, 2, 3)}
