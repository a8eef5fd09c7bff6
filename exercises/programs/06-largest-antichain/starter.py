Relation = set[tuple[int, int]]


def largest_antichain(n: int, order: Relation) -> set[int]:
    """As many pairwise incomparable elements as there can be."""
    # Your code goes here.
    return set()
