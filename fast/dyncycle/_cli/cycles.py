"""How the commands show a cycle."""

import argparse
import sys
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from typing import Any

from dyncycle_spec import Cycle, Edge

from .._inputs.files.result import GraphFile
from .._number_text import number_text
from .answer import Answer
from .text import printable


def how_many(text: str) -> int:
    """The type of `--top`."""
    if text.strip().lower() in ("all", "inf"):
        return sys.maxsize
    if not (text.strip().isdecimal() and len(text) < 100 and int(text) > 0):
        raise argparse.ArgumentTypeError(f"{text!r} is neither a whole number from 1 nor 'all'")
    return min(int(text), sys.maxsize)


def cycle_answer(
    cycle: Cycle[str] | None, *, absent: str, directed: bool = True, start: str | None = None
) -> Answer:
    """`absent` is what to say if there is no cycle, and `start` a node to write first."""
    if cycle is None:
        return Answer(text=absent, fields={"status": "none", "weight": None, "cycle": None})
    edges = from_first_name(cycle.edges, directed, start)
    nodes = [edge.source for edge in edges]
    negative = cycle.weight < 0
    route = printable((" -> " if directed else " -- ").join([*nodes, nodes[0]]))
    return Answer(
        text=f"{'negative cycle, ' * negative}weight {number_text(cycle.weight)}: {route}",
        fields={
            "status": "negative" if negative else "cycle",
            "weight": cycle.weight,
            "cycle": nodes,
        },
        value=cycle.weight,
        edges=edges,
    )


def list_answer(answers: Sequence[Answer], otherwise: Answer) -> Answer:
    """One line for each cycle. The first also fills the fields that a single answer has."""
    listed = [{name: answer.fields[name] for name in ("weight", "cycle")} for answer in answers]
    first = answers[0] if answers else otherwise
    return replace(
        first,
        text="\n".join(answer.text for answer in answers) or first.text,
        fields={**first.fields, "cycles": listed},
    )


def first_name(nodes: Sequence[str]) -> int:
    """The place of the node that a cycle is written from."""
    return min(range(len(nodes)), key=lambda index: _order(nodes[index]))


def from_first_name(
    edges: Sequence[Edge[str]], directed: bool, first: str | None = None
) -> list[Edge[str]]:
    """One way to write each cycle, so that a mere rotation never looks like a change."""
    nodes = [edge.source for edge in edges]
    start = nodes.index(first) if first in nodes else first_name(nodes)
    turned = [*edges[start:], *edges[:start]]
    if not directed and _order(turned[-1].source) < _order(turned[0].target):
        return [edge._replace(source=edge.target, target=edge.source) for edge in turned[::-1]]
    return turned


def _order(name: str) -> tuple[int, str]:
    """Numbers by size, then words by alphabet."""
    return (len(name) if name.isdigit() else 1 << 62), name


def cycle_drawer(
    structure: Any, graph: GraphFile, labels: Callable[[Answer], Mapping[str, Any]] | None = None
) -> Callable[[Answer, Any], None]:
    """`labels` gives further keywords for `draw_cycle`."""

    def draw(answer: Answer, axes: Any) -> None:
        from .. import plot

        edges = list(answer.edges)
        nodes = [edge.source for edge in edges]
        cycle = Cycle(nodes, edges, answer.value or 0) if edges else None
        keywords = {} if cycle else {"title": answer.text.partition("\n")[0]}
        plot.draw_cycle(
            structure,
            cycle,
            positions=graph.positions or None,
            directed=graph.directed,
            ax=axes,
            **(labels(answer) if labels and cycle else keywords),
        )

    return draw
