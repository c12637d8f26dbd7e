"""Data for testing other programs: a census, and links on which programs tend to go wrong.

Both engines computed it. What the paper prints is in `oracle.published`.
"""

from oracle.regression.shipped import (
    CENSUS_FILE,
    CENSUS_MANIFEST,
    DATA,
    SHIPPED_CROSSINGS,
    TRICKY_FILE,
    TrickyCase,
    computed_rows,
    tricky_cases,
)

__all__ = [
    "CENSUS_FILE",
    "CENSUS_MANIFEST",
    "DATA",
    "SHIPPED_CROSSINGS",
    "TRICKY_FILE",
    "TrickyCase",
    "computed_rows",
    "tricky_cases",
]
