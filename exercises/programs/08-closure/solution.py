def closure(m: int, rows: list[set[int]], attributes: set[int]) -> set[int]:
    """The attributes shared by all the objects that have these."""
    return set(range(m)).intersection(*(row for row in rows if attributes <= row))
