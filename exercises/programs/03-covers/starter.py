Relation = set[tuple[int, int]]


def covers(n: int, order: Relation) -> Relation:
    """The pairs (a, b) with a < b and nothing between them."""
    # Your code goes here.
    return set()
