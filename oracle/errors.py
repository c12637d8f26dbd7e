"""The errors that a caller can meet."""

from oracle.caller import caller, option


class InputError(ValueError):
    """The input cannot be used. The message names the cause, and the exit status is 2."""


class LimitError(InputError):
    """The input is valid, but past a stated limit."""

    def for_command_line(self) -> str:
        """Return the message with the flag --no-limit in place of Python's keyword."""
        return str(self).replace("limit=False lifts", "--no-limit lifts")


class DiscrepancyError(AssertionError):
    """Two things that must agree do not. The message is the full report."""


def past_limit(cause: str) -> None:
    """Refuse the input, unless the caller has lifted the limits."""
    if caller().limit:
        raise LimitError(f"{cause}; {option('--no-limit', 'limit=False')} lifts the limit")
