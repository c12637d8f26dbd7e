"""Plane geometry, with points as complex numbers."""


def sides(polygon):
    return list(zip(polygon, [*polygon[1:], polygon[0]], strict=True))


def leftness(point, side):
    """The distance of a point to the left of a directed line."""
    tail, head = side
    return ((point - tail) / (head - tail)).imag * abs(head - tail)


def overlap(one, other):
    """Whether two convex, counterclockwise polygons share more than their boundaries."""
    return not any(
        all(leftness(point, side) < 1e-9 for point in points)
        for polygon, points in ((one, other), (other, one))
        for side in sides(polygon)
    )
