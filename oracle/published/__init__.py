"""What the paper prints, transcribed. Nothing here is ever filled in or mended from an engine."""

from oracle.published.lemmas import (
    LEMMA_4,
    LEMMA_5,
    REGION_VALUES,
    lemma_3_value,
    lemma_of,
    place_of,
)
from oracle.published.tables_2_to_4 import (
    FRAMING,
    k_of,
    link_k,
    table_2,
    table_3,
    table_4,
    table_4_row,
)
from oracle.published.tables_5_to_9 import Row, published_rows

__all__ = [
    "FRAMING",
    "LEMMA_4",
    "LEMMA_5",
    "REGION_VALUES",
    "Row",
    "k_of",
    "lemma_3_value",
    "lemma_of",
    "link_k",
    "place_of",
    "published_rows",
    "table_2",
    "table_3",
    "table_4",
    "table_4_row",
]
