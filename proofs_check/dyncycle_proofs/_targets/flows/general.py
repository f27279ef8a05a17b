"""The targets whose answer is a cut or a flow of any graph. They judge as the planar ones do."""

from collections.abc import Iterable
from dataclasses import replace
from typing import Any

import dyncycle
import dyncycle_reference
import dyncycle_spec

from ..._fuzz.moves import Mover
from ..._fuzz.network_moves import NetworkMover
from ..._prove.target import Setup
from ..._trace import Trace
from . import planar


def _start(target: planar.MinCut, mover: Mover) -> Trace:
    options, undirected = target.options(mover), mover.random.random() < 0.15
    if mover.random.random() < 0.06:
        options["resolution"] = mover.random.choice([2, 0.25])
    if undirected:
        options["weight"] = "weight"
    return Trace(target.name, options, mover.initial_edges(), undirected=undirected)


class MinCut(planar.MinCut):
    name = "any-cut"
    product = dyncycle.MinCut
    reference = dyncycle_reference.MinCut
    protocol = dyncycle_spec.MinCutProtocol
    mover = NetworkMover
    reach = replace(planar.MinCut.reach, nodes=4000, checked=100, planar=False)

    def options(self, mover: Any) -> dict[str, Any]:
        return {}

    def start(self, mover: Mover) -> Trace:
        return _start(self, mover)

    def tune(self, engine: Any, tuning: int) -> None:
        """Links are found by the table. Wide paths come first, and the claims of falls give way."""
        engine.links.most_scanned = 0
        if tuning == 2:
            engine.flow.plain_rounds = 1
            engine.least_allowance = 0

    def setups(self) -> Iterable[Setup]:
        yield Setup(nonnegative=True)
        yield Setup("undirected", {"weight": "weight"}, undirected=True)


class MaxFlow(planar.MaxFlow):
    name = "any-flow"
    product = dyncycle.MaxFlow
    reference = dyncycle_reference.MaxFlow
    protocol = dyncycle_spec.MaxFlowProtocol
    mover = NetworkMover
    reach = replace(planar.MinCut.reach, planar=False)
    tunings = 4

    def options(self, mover: Any) -> dict[str, Any]:
        random = mover.random
        if len(mover.names) < 4 or random.random() < 0.5:
            return super().options(mover)
        ends = random.sample(mover.names, random.randint(3, min(len(mover.names), 5)))
        middle = random.randrange(1, len(ends))
        return {"sources": ends[:middle], "sinks": ends[middle:]}

    def start(self, mover: Mover) -> Trace:
        return _start(self, mover)

    def tune(self, engine: Any, tuning: int) -> None:
        planar.tune_repair(engine.repair, repairs=tuning != 2)
        if tuning == 3:
            engine.links.most_scanned = 0
            engine.repair.detours.plain_rounds = 1

    def setups(self) -> Iterable[Setup]:
        ends = {"source": 0, "sink": 1}
        yield Setup(options=ends, nonnegative=True, tuning=1)
        yield Setup("other ends", {"source": 2, "sink": 0}, nonnegative=True, tuning=1)
        yield Setup("two sources", {"sources": [0, 3], "sink": 2}, nonnegative=True, tuning=1)
        yield Setup("two sinks", {"source": 0, "sinks": [2, 1]}, nonnegative=True, tuning=1)
        yield Setup("from nothing", ends, nonnegative=True, tuning=2)
        yield Setup("undirected", {**ends, "weight": "weight"}, undirected=True, tuning=1)
