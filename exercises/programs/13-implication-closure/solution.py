Implication = tuple[set[int], set[int]]  # premise, conclusion


def implication_closure(m: int, implications: list[Implication], attributes: set[int]) -> set[int]:
    """The least set that holds these attributes and respects the implications."""
    closure = set(attributes)
    while True:
        size = len(closure)
        for premise, conclusion in implications:
            if premise <= closure:
                closure |= conclusion
        if len(closure) == size:
            return closure
