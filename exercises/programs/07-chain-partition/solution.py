Relation = set[tuple[int, int]]


def chain_partition(n: int, order: Relation) -> list[set[int]]:
    """A partition of 0, ..., n - 1 into the fewest chains."""
    previous: dict[int, int] = {}  # the next element down in the same chain

    def link_upward(a: int, tried: set[int]) -> bool:
        for b in range(n):
            if a != b and (a, b) in order and b not in tried:
                tried.add(b)
                if b not in previous or link_upward(previous[b], tried):
                    previous[b] = a
                    return True
        return False

    def chain_from(top: int) -> set[int]:
        return {top} | (chain_from(previous[top]) if top in previous else set())

    # Each link saves a chain, so a largest matching gives the fewest.
    tops = [a for a in range(n) if not link_upward(a, set())]
    return [chain_from(top) for top in tops]
