from collections.abc import Callable

Closure = Callable[[set[int]], set[int]]


def next_closure(m: int, closed: set[int], close: Closure) -> set[int]:
    """The closed set that follows this one in the lectic order."""
    # Your code goes here.
    return set()
