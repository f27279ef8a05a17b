"""Must pass `mypy --strict`. An unused `type: ignore` fails it, so each marks a real complaint."""

from decimal import Decimal
from fractions import Fraction
from typing import assert_type

import dyncycle as dc

g = dc.MinCycle([("a", "b", 3), ("b", "a", 0.5)])
assert_type(g, dc.MinCycle[str])
assert_type(g.nodes(), list[str])
g.add_edge("a", "c", Decimal("1.5"), key="spare")
g.update_node("c", outgoing={"a": Fraction(1, 3)})
g.add_edge(1, "c", 2)  # type: ignore[arg-type]
g.add_edge("a", "c", "2")  # type: ignore[arg-type]
if (cycle := g.cycle()) is not None:
    assert_type(cycle.edges[0].source, str)

constraints = dc.NegativeCycle[int]()
assert_type(constraints.try_add_edge(1, 2, -1), dc.Cycle[int] | None)
assert_type(list(constraints.prices()), list[int])
assert_type(dc.find_negative_cycle([(1, 2, 3)]), dc.Cycle[int] | None)
assert_type(dc.MinCycle(dc.read_graph("edges.csv")).nodes(), list[str])
