"""Make the table of proved slopes: `python -m oracle.snappy.make_proved_slopes`."""

from collections.abc import Iterator

from oracle.links.census import census
from oracle.links.planar import load_snappy
from oracle.snappy.proved import FILE, MOST_CROSSINGS, proved_fillings
from oracle.snappy.tables import remake


def rows() -> Iterator[str]:
    """Yield the lines of the table, after its head."""
    for link in census(MOST_CROSSINGS):
        if not link.is_torus:
            yield ""
            yield f"Link {link}"
            yield from map(str, proved_fillings(link))


if __name__ == "__main__":
    remake(FILE, rows(), "SnapPy", load_snappy().__version__)
