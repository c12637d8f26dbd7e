"""The paths of Section 5, to the links (4k − 1)/(8k)."""


def table_2(k):
    """γ1 to γ6 by number. γ4 is a path for k = 1 too, but not a minimal one."""

    def r(i):
        return (1, 2), ((i - 1, 2 * i - 1) if i else (1, 1))

    def s(i):
        return ((2 * i - 1, 4 * i), (i - 1, 2 * i - 1)) if i else ((1, 0), (1, 1))

    def t(i):
        return ((2 * i - 1, 4 * i), (i, 2 * i + 1)) if i else ((1, 0), (0, 1))

    half, n = ((1, 2),), 2 * k
    middles = {
        1: [s(0), r(0), half, r(n + 1), t(n)],
        2: [s(0), r(0), half, r(n), s(n)],
        3: [t(0), r(1), half, r(n + 1), t(n)],
        4: [t(0), r(1), half, r(n), s(n)],
        5: [t(0), *map(r, range(1, n + 1)), s(n)],
        6: [v for i in range(n) for v in (t(i), ((i, 2 * i + 1),), s(i + 1))],
    }
    return {i: (((1, 0),), *middle, ((4 * k - 1, 8 * k),)) for i, middle in middles.items()}


def sigma_1(k):
    return (1, 0), (1, 1), (1, 2), (2 * k, 4 * k + 1), (4 * k - 1, 8 * k)


def sigma_2(k):
    return (1, 0), (0, 1), (1, 2), (2 * k - 1, 4 * k - 1), (4 * k - 1, 8 * k)


def gamma_5_limit(k):
    """The limit of γ5 and of γ6 in D_1."""
    return (1, 0), *((i, 2 * i + 1) for i in range(2 * k)), (4 * k - 1, 8 * k)
