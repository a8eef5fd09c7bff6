"""Measures a drawing from its JSON, with no help from the program that drew it."""

import itertools
import math
import subprocess


def centres(layout):
    return [(node["x"], node["y"]) for node in layout["nodes"]]


def turn(a, b, c):
    return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])


def crossings(at, edges):
    return sum(turn(at[a], at[b], at[c]) * turn(at[a], at[b], at[d]) < 0
               and turn(at[c], at[d], at[a]) * turn(at[c], at[d], at[b]) < 0
               for (a, b), (c, d) in itertools.combinations(edges, 2))


def slopes(at, edges):
    return len({round(math.degrees(math.atan2(at[b][1] - at[a][1], at[b][0] - at[a][0]))) % 180
                for a, b in edges})


def larger_side(at):
    return max(max(axis) - min(axis) for axis in zip(*at))


def distance_to_edge(p, a, b):
    along = (b[0] - a[0], b[1] - a[1])
    share = ((p[0] - a[0]) * along[0] + (p[1] - a[1]) * along[1]) / math.dist(a, b) ** 2
    share = min(1, max(0, share))
    return math.dist(p, (a[0] + share * along[0], a[1] + share * along[1]))


def breaches(at, edges, radius):
    """Of Definition 3.8: edges that do not rise or meet a third circle, and circles that touch."""
    return (sum(at[a][1] >= at[b][1] for a, b in edges)
            + sum(distance_to_edge(p, at[a], at[b]) <= radius
                  for a, b in edges for i, p in enumerate(at) if i not in (a, b))
            + sum(math.dist(p, q) <= 2 * radius for p, q in itertools.combinations(at, 2)))


def label_clashes(layout):
    def overlap(a, b):
        return (2 * abs(a["x"] - b["x"]) < a["width"] + b["width"]
                and 2 * abs(a["y"] - b["y"]) < a["height"] + b["height"])
    side = 2 * layout["radius"]
    circles = [{**node, "width": side, "height": side} for node in layout["nodes"]]
    pairs = itertools.chain(itertools.combinations(layout["labels"], 2),
                            itertools.product(layout["labels"], circles))
    return sum(overlap(a, b) for a, b in pairs)


def plain_dot(size, edges):
    """The points that Graphviz chooses when it is told nothing but which way is up."""
    lines = [*map(str, range(size)), *(f"{a} -> {b}" for a, b in edges)]
    source = "digraph { rankdir=BT; node [shape=circle, label=\"\"]; " + "; ".join(lines) + " }"
    plain = subprocess.run(["dot", "-Tplain"], input=source, capture_output=True, text=True,
                           check=True).stdout
    nodes = [line.split() for line in plain.splitlines() if line.startswith("node")]
    return [(float(node[2]), float(node[3])) for node in sorted(nodes, key=lambda n: int(n[1]))]
