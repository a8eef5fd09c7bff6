from collections.abc import Callable

Closure = Callable[[set[int]], set[int]]
Implication = tuple[set[int], set[int]]  # premise, conclusion


def next_closure(m: int, closed: set[int], close: Closure) -> set[int]:
    for i in reversed(range(m)):
        if i not in closed:
            kept = {a for a in closed if a < i}
            candidate = close(kept | {i})
            if min(candidate - kept) == i:
                return candidate
    return closed  # only the set of all attributes has no successor


def canonical_basis(m: int, rows: list[set[int]]) -> list[Implication]:
    """An implication P -> closure of P for each pseudo-intent P."""
    basis: list[Implication] = []

    def follow(attributes: set[int]) -> set[int]:
        larger = attributes.union(*(then for given, then in basis if given <= attributes))
        return larger if larger == attributes else follow(larger)

    # The sets that respect the basis so far are the intents and the pseudo-intents.
    current: set[int] = set()
    while len(current) < m:
        closed = set(range(m)).intersection(*(row for row in rows if current <= row))
        if closed != current:
            basis.append((current, closed))
        current = next_closure(m, current, follow)
    return basis
