"""Sets of integers that are cheap to translate and to unite, whether dense or scattered."""

from bisect import bisect
from collections.abc import Iterable

# (first, bits) holds first + i for each bit i that is set. Bit 0 is always set.
Cluster = tuple[int, int]
# (offset, clusters) holds the members of the clusters, plus offset. They are in order, and apart.
Sums = tuple[int, list[Cluster]]

ONLY_ZERO: Sums = (0, [(0, 1)])

# A new cluster starts after this many absent members, where it gets cheaper than their zero bits.
GAP = 4096


def union(sets: Iterable[Sums]) -> Sums:
    """The union of one or more sets."""
    (start, held), *rest = sorted(
        [(first + offset, bits) for offset, clusters in sets for first, bits in clusters]
    )
    merged = []
    for first, bits in rest:
        if first - start < held.bit_length() + GAP:
            held |= bits << (first - start)
        else:
            merged.append((start, held))
            start, held = first, bits
    merged.append((start, held))
    return 0, merged


def contains(sums: Sums, number: int) -> bool:
    offset, clusters = sums
    before = bisect(clusters, number - offset, key=lambda cluster: cluster[0])
    if not before:
        return False
    first, bits = clusters[before - 1]
    return bits >> (number - offset - first) & 1 == 1
