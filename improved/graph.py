"""Directed graphs without cycles, which hold exponentially many paths in little room."""

from collections.abc import Callable, Hashable, Iterator
from typing import TypeVar

Node = TypeVar("Node", bound=Hashable)
Label = TypeVar("Label")

# The successors of each node. The first node is the start, and a node with none is an end.
Graph = dict[Node, list[Node]]


def explore(
    start: Node, successors: Callable[[Node], list[Node]], is_end: Callable[[Node], bool]
) -> Graph[Node]:
    """The graph of all ways from the start to an end, with every blind alley removed."""
    graph: Graph[Node] = {}
    predecessors: Graph[Node] = {start: []}
    ends = []
    pending = [start]
    while pending:
        node = pending.pop()
        if is_end(node):
            ends.append(node)
            graph[node] = []
            continue
        graph[node] = successors(node)
        for successor in graph[node]:
            if successor not in predecessors:
                predecessors[successor] = []
                pending.append(successor)
            predecessors[successor].append(node)

    useful = set()
    while ends:
        node = ends.pop()
        if node not in useful:
            useful.add(node)
            ends += predecessors[node]
    return {node: [n for n in graph[node] if n in useful] for node in graph if node in useful}


def walks(graph: Graph[Node], label: Callable[[Node], Label]) -> Iterator[tuple[Label, ...]]:
    """The labels along each way from the start to an end, depth first."""
    # Nested tuples are slow to hash, so the nodes are numbered once.
    number = {node: i for i, node in enumerate(graph)}
    labels = [label(node) for node in graph]
    successors = [[number[n] for n in following] for following in graph.values()]

    walk: list[Label] = []
    branches = [(0, 0)] if graph else []  # a node yet to be tried, and its place in the walk
    while branches:
        i, place = branches.pop()
        walk[place:] = [labels[i]]
        while following := successors[i]:
            if len(following) > 1:
                branches += [(j, len(walk)) for j in following[:0:-1]]
            i = following[0]
            walk.append(labels[i])
        yield tuple(walk)
