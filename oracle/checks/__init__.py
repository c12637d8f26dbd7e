"""What must be true of the engines' answers. Importing a module here registers its checks."""

# isort: off
from oracle.checks import agreement, tables, paths, assembly, facts, lemmas, walks, realization
from oracle.checks import fillings

# isort: on
from oracle.checks.registry import CHECKS, Check, link_checks, select

__all__ = [
    "CHECKS",
    "Check",
    "agreement",
    "assembly",
    "facts",
    "fillings",
    "lemmas",
    "link_checks",
    "paths",
    "realization",
    "select",
    "tables",
    "walks",
]
