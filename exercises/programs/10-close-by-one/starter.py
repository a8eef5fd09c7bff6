from collections.abc import Callable

Closure = Callable[[set[int]], set[int]]


def close_by_one(m: int, close: Closure) -> list[set[int]]:
    """Every closed subset of 0, ..., m - 1, each once."""
    # Your code goes here.
    return []
