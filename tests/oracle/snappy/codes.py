"""Planar diagram codes that several tests use."""

# PD codes from SnapPy.
WHITEHEAD = [(5, 1, 6, 0), (1, 5, 2, 4), (7, 2, 8, 3), (3, 8, 0, 9), (9, 6, 4, 7)]
