Concept = tuple[set[int], set[int]]  # extent, intent


def concepts(m: int, rows: list[set[int]]) -> list[Concept]:
    """Every concept of the context, the top and the bottom included."""
    # Your code goes here.
    return []
