Relation = set[tuple[int, int]]


def ideals(n: int, order: Relation) -> list[set[int]]:
    """Every set that holds all that is below its members."""
    # Your code goes here.
    return []
