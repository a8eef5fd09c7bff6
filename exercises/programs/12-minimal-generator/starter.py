from collections.abc import Callable

Closure = Callable[[set[int]], set[int]]


def minimal_generator(m: int, closed: set[int], close: Closure) -> set[int]:
    """A set with this closure, none of whose proper subsets has it."""
    # Your code goes here.
    return set()
