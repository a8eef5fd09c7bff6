Relation = set[tuple[int, int]]


def covers(n: int, order: Relation) -> Relation:
    """The pairs (a, b) with a < b and nothing between them."""
    less = {(a, b) for a, b in order if a != b}
    return {(a, b) for a, b in less
            if not any((a, c) in less and (c, b) in less for c in range(n))}
