"""What must be true of the engines' answers. Importing a module here registers its checks."""

# isort: off
from oracle.checks import agreement, tables, paths, assembly, facts, lemmas, walks, realization

# isort: on
from oracle.checks.registry import CHECKS, Check, select

__all__ = [
    "CHECKS",
    "Check",
    "agreement",
    "assembly",
    "facts",
    "lemmas",
    "paths",
    "realization",
    "select",
    "tables",
    "walks",
]
