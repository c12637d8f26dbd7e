"""What must be true of the engines' answers. Importing a module here registers its checks."""

from oracle.checks import (  # noqa: F401
    character_variety,
    cross_checks,
    facts,
    fillings,
    minimal_paths,
    samples,
    tables,
    theorems,
)
