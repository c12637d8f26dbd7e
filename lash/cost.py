"""What `boundary_slopes` will cost, estimated from the continued fraction alone."""

from collections import Counter

from .link import check_link


def work(p: int, q: int) -> int:
    """A high estimate of the microseconds that `boundary_slopes(p, q)` takes."""
    check_link(p, q)
    terms = []
    while p:
        (term, p), q = divmod(q, p), p
        terms.append(term)
    scattered, small = 1, sum(terms)
    best = small**3
    for term, repeats in sorted(Counter(terms).items(), reverse=True):
        scattered *= min(3**repeats, (repeats + 1) ** 4)
        small -= term * repeats
        best = min(best, scattered * (small + 1) ** 3)
    return 200 * sum(terms) + best * len(terms) // 2000 + best // 10
