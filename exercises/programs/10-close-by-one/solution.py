from collections.abc import Callable

Closure = Callable[[set[int]], set[int]]


def close_by_one(m: int, close: Closure) -> list[set[int]]:
    """Every closed subset of 0, ..., m - 1, each once."""
    found = []

    def descend(closed: set[int], first: int) -> None:
        found.append(closed)
        for i in range(first, m):
            if i not in closed:
                child = close(closed | {i})
                if min(child - closed) == i:  # the canonicity test
                    descend(child, i + 1)

    descend(close(set()), 0)
    return found
