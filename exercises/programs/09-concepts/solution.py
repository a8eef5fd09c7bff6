Concept = tuple[set[int], set[int]]  # extent, intent


def concepts(m: int, rows: list[set[int]]) -> list[Concept]:
    """Every concept of the context, the top and the bottom included."""
    # The intents are the intersections of rows.
    intents = {frozenset(range(m))}
    for row in rows:
        intents |= {intent & row for intent in intents}
    return [({g for g, row in enumerate(rows) if intent <= row}, set(intent)) for intent in intents]
