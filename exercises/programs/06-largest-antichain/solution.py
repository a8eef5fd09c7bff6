Relation = set[tuple[int, int]]


def largest_antichain(n: int, order: Relation) -> set[int]:
    """As many pairwise incomparable elements as there can be."""
    antichains: list[set[int]] = [set()]
    for new in range(n):
        comparable = {a for a in range(n) if (a, new) in order or (new, a) in order}
        antichains += [antichain | {new} for antichain in antichains if not antichain & comparable]
    return max(antichains, key=len)
