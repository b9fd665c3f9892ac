"""Large seeded graphs in the classes that have linear-time algorithms."""

import random
from collections.abc import Callable
from pathlib import Path

Edges = list[tuple[int, int]]


def path(order: int, _: random.Random) -> Edges:
    return [(v - 1, v) for v in range(1, order)]


def cycle(order: int, chance: random.Random) -> Edges:
    return [*path(order, chance), (0, order - 1)]


def tree(order: int, chance: random.Random) -> Edges:
    return [(chance.randrange(v), v) for v in range(1, order)]


def two_tree(order: int, chance: random.Random) -> Edges:
    edges = [(0, 1)]
    for v in range(2, order):
        edges += [(u, v) for u in chance.choice(edges)]
    return edges


def chordal(order: int, chance: random.Random) -> Edges:
    """Each new vertex joins up to four vertices of an earlier clique."""
    edges: Edges = []
    cliques = [[0]]
    for v in range(1, order):
        clique = chance.choice(cliques)
        joined = chance.sample(clique, chance.randint(1, min(4, len(clique))))
        edges += [(u, v) for u in joined]
        cliques.append([*joined, v])
    return edges


FAMILIES: dict[str, Callable[[int, random.Random], Edges]] = {
    "path": path,
    "cycle": cycle,
    "random tree": tree,
    "random 2-tree": two_tree,
    "random chordal graph": chordal,
}


def write_pace(file: Path, family: str, order: int) -> None:
    edges = FAMILIES[family](order, random.Random(1))
    lines = [f"p tw {order} {len(edges)}", *(f"{u + 1} {v + 1}" for u, v in edges)]
    file.write_text("\n".join(lines) + "\n")
