def closure(m: int, rows: list[set[int]], attributes: set[int]) -> set[int]:
    """The attributes shared by all the objects that have these."""
    # Your code goes here.
    return set()
