from collections.abc import Callable

Closure = Callable[[set[int]], set[int]]


def minimal_generator(m: int, closed: set[int], close: Closure) -> set[int]:
    """A set with this closure, none of whose proper subsets has it."""
    # One pass is enough: what a set cannot spare, its subsets cannot spare either.
    generator = set(closed)
    for a in closed:
        if close(generator - {a}) == closed:
            generator.remove(a)
    return generator
