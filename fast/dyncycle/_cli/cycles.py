"""How `min` and `negative` show a cycle."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any

from dyncycle_spec import Cycle, Edge

from .._inputs.files.result import GraphFile
from .._number_text import number_text
from .answer import Answer
from .text import printable


def cycle_answer(cycle: Cycle[str] | None, *, absent: str, directed: bool = True) -> Answer:
    """`absent` is what to say if there is no cycle."""
    if cycle is None:
        return Answer(text=absent, fields={"status": "none", "weight": None, "cycle": None})
    edges = from_first_name(cycle.edges, directed)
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


def from_first_name(edges: Sequence[Edge[str]], directed: bool) -> list[Edge[str]]:
    """One way to write each cycle, so that a mere rotation never looks like a change."""
    start = min(range(len(edges)), key=lambda index: _order(edges[index].source))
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
