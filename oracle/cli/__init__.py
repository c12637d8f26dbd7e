"""The `linkslopes` command: arguments in, and an exit status out."""

from oracle.cli.dispatch import main

__all__ = ["main"]
