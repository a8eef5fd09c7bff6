Implication = tuple[set[int], set[int]]  # premise, conclusion


def canonical_basis(m: int, rows: list[set[int]]) -> list[Implication]:
    """An implication P -> closure of P for each pseudo-intent P."""
    # Your code goes here.
    return []
