Relation = set[tuple[int, int]]


def chain_partition(n: int, order: Relation) -> list[set[int]]:
    """A partition of 0, ..., n - 1 into the fewest chains."""
    # Your code goes here.
    return []
