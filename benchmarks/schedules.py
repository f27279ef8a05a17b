"""Reads the UBO scheduling files."""

from pathlib import Path


def time_lags(path: Path) -> tuple[list[tuple[int, int, int]], int]:
    """The edges, and the last node. A lag l from i to j is an edge i→j of weight −l."""
    first, *lines = path.read_text().splitlines()
    count = int(first.split()[0]) + 2
    edges = []
    for line in lines[:count]:
        node, _, degree, *rest = (int(field.strip("[]")) for field in line.split())
        edges += [(node, to, -lag) for to, lag in zip(rest[:degree], rest[degree:], strict=True)]
    return edges, count - 1
