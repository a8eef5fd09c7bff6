Relation = set[tuple[int, int]]


def linear_extension(n: int, order: Relation) -> list[int]:
    """All of 0, ..., n - 1, each after those that are below it."""
    # Your code goes here.
    return []
