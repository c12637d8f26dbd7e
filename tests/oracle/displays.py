"""Reading a display in a test."""

from oracle.reports.display import as_lines


def words(display):
    return " ".join("".join(as_lines(display)).split())
