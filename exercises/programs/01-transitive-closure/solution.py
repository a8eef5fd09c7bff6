Relation = set[tuple[int, int]]


def transitive_closure(n: int, relation: Relation) -> Relation:
    """The least transitive relation on 0, ..., n - 1 that holds this one."""
    closure = set(relation)
    # After round k, every path whose inner elements are at most k has its shortcut.
    for k in range(n):
        closure |= {(a, b) for a in range(n) for b in range(n)
                    if (a, k) in closure and (k, b) in closure}
    return closure
