"""The names of `oracle.surfaces.builder.saddles` that are still imported from here."""

from oracle.surfaces.builder.saddles import Saddle, edge, saddle_counts

__all__ = ["Saddle", "edge", "saddle_counts"]
