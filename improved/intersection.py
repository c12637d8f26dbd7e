"""The intersection numbers M = (M1, M2) of a path, in the basis {μ, λ} (Section 4)."""

from .lemmas import A_SHARE, B_SHARE, LEMMA_4, LEMMA_5, M, delta
from .path import PathD1, PathD1Like, PathDt, PathDtLike, checked_d1, checked_dt
from .regions import push_d1, push_dt
from .vertex import Corner, Vertex

MD1 = tuple[tuple[int, ...], tuple[int, ...]]  # two forms over (β, n_1, …, n_y)


def m_dt(path: PathDtLike) -> M:
    """((a, b), (c, d)), meaning M = (aα + bβ, cα + dβ), for any path in D_t.

    Raises ValueError for a non-path.
    """
    return intersection_dt(checked_dt(path))


def m_d1(path: PathD1Like) -> MD1:
    """M1 and M2 as coefficients of (β, n_1, …, n_y), for any path in D_1.

    n_i is Lemma 5's n for the i-th C edge. Raises ValueError for a non-path.
    """
    return intersection_d1(checked_d1(path))


def intersection_dt(path: PathDt) -> M:
    """Lemma 3 corrected by Lemma 4, for a path known to be valid."""
    k, counts, _, pushed = push_dt(path)
    terms = [(count, LEMMA_4[region]) for region, count in counts]
    if pushed:  # else the path is a single m
        if len(path[0]) == 2:
            terms.append(_loose_edge(pushed[0], path[0], direction=-1))
        if len(path[-1]) == 2:
            terms.append(_loose_edge(pushed[-1], path[-1], direction=+1))

    a, b, c, d = k, 0, 0, k
    for times, (m1, m2) in terms:
        a, b = a + times * m1[0], b + times * m1[1]
        c, d = c + times * m2[0], d + times * m2[1]
    return (a, b), (c, d)


def _loose_edge(end: Corner, m: Vertex, direction: int) -> tuple[int, M]:
    """δ and its share, for the edge from an end of a side to its m (+1) or back (−1)."""
    e, o = m
    if end == e:
        return direction * delta(e, o), A_SHARE
    return direction * delta(o, e), B_SHARE


def intersection_d1(path: PathD1) -> MD1:
    """Lemma 3 corrected by Lemma 5, for a path known to be valid."""
    k, _, crossed, _ = push_d1(path)
    m1, m2 = [k], [k]
    for across in crossed:
        for region in across:
            for form, (beta, n) in zip((m1, m2), LEMMA_5[region], strict=True):
                form[0] += beta
                form.append(n)
    return tuple(m1), tuple(m2)
