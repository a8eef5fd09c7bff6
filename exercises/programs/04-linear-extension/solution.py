Relation = set[tuple[int, int]]


def linear_extension(n: int, order: Relation) -> list[int]:
    """All of 0, ..., n - 1, each after those that are below it."""
    # If a < b, fewer elements lie below a than below b.
    return sorted(range(n), key=lambda b: sum((a, b) in order for a in range(n)))
