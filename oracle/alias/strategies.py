"""Hypothesis strategies for links, patterns, matrices and paths."""

from oracle.strategies import *  # noqa: F403
from oracle.strategies import __all__ as __all__
