Relation = set[tuple[int, int]]


def ideals(n: int, order: Relation) -> list[set[int]]:
    """Every set that holds all that is below its members."""
    # Every ideal is a union of principal ones.
    found: set[frozenset[int]] = {frozenset()}
    for top in range(n):
        principal = {a for a in range(n) if (a, top) in order}
        found |= {ideal | principal for ideal in found}
    return [set(ideal) for ideal in found]
