Relation = set[tuple[int, int]]


def transitive_closure(n: int, relation: Relation) -> Relation:
    """The least transitive relation on 0, ..., n - 1 that holds this one."""
    # Your code goes here.
    return set()
