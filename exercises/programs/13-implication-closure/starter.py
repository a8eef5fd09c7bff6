Implication = tuple[set[int], set[int]]  # premise, conclusion


def implication_closure(m: int, implications: list[Implication], attributes: set[int]) -> set[int]:
    """The least set that holds these attributes and respects the implications."""
    # Your code goes here.
    return set()
