Relation = set[tuple[int, int]]


def equivalence_classes(n: int, equivalence: Relation) -> list[set[int]]:
    """The classes of an equivalence on 0, ..., n - 1."""
    # Your code goes here.
    return []
