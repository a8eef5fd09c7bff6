from collections.abc import Callable

Closure = Callable[[set[int]], set[int]]


def next_closure(m: int, closed: set[int], close: Closure) -> set[int]:
    """The closed set that follows this one in the lectic order."""
    for i in reversed(range(m)):
        if i not in closed:
            kept = {a for a in closed if a < i}
            candidate = close(kept | {i})
            if min(candidate - kept) == i:
                return candidate
    return closed  # only the set of all attributes has no successor
