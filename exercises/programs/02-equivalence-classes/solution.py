Relation = set[tuple[int, int]]


def equivalence_classes(n: int, equivalence: Relation) -> list[set[int]]:
    """The classes of an equivalence on 0, ..., n - 1."""
    blocks = [{b for b in range(n) if (a, b) in equivalence} for a in range(n)]
    return [block for a, block in enumerate(blocks) if a == min(block)]
