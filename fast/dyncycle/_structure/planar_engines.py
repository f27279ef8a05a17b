"""What the structures on the edge-at-a-time threshold engine share."""

from collections.abc import Iterator, Sequence
from typing import Any

from dyncycle_spec import NotPlanarError
from dyncycle_spec._checks import EdgeThresholdState, GraphState, OracleState, PieceState, State

from .._kernel.cycles.edge_threshold import EdgeThreshold, Twins
from .._kernel.distances.planar_oracle import oracle
from .._kernel.distances.planar_oracle.snapshot import snapshot
from .._kernel.distances.planar_oracle.tuning import Tuning
from .._kernel.graph.graph import Graph
from .._kernel.search.cycle_search import CycleSearch
from .core import Core
from .cycle_structure import witness_state

HEADROOM = oracle.HEADROOM

TUNING: dict[str, int] = {}
"""Arguments for `Tuning`, read when an engine is built. Only tests and proofs set any."""


def planar_engine(
    core: Core, graph: Graph, search: CycleSearch | None = None, twins: Twins | None = None
) -> EdgeThreshold:
    """A threshold engine over the planar oracle. The core must have `HEADROOM`."""
    own = core.kernel.own
    distances = own(oracle.PlanarOracle)(graph, core.counters, own(Tuning)(**TUNING))
    return own(EdgeThreshold)(graph, core.counters, distances, search, twins)


def planar_rung(core: Core, search: CycleSearch | None = None) -> EdgeThreshold:
    """One on the core's own graph, whose witness must be traced before its edges are read."""
    engine = planar_engine(core, core.store.graph, search)
    engine.defers_tracing = True
    return engine


def require_planar(core: Core) -> None:
    if not core.kernel.own(oracle.is_planar)(core.store.graph, core.counters):
        raise not_planar()


def not_planar() -> NotPlanarError:
    return NotPlanarError("the graph is not planar: it cannot be drawn without crossing edges")


def planar_states(core: Core, graph: GraphState, rungs: Sequence[Any]) -> Iterator[State]:
    """The rungs that an answer needs are settled first. The others are shown as they stand."""
    is_needed = True
    for rung in rungs:
        is_last = is_needed and rung.answer().intact
        yield from edge_threshold_states(core, graph, rung, is_needed)
        is_needed = is_needed and not is_last


def edge_threshold_states(
    core: Core, graph: GraphState, engine: Any, is_settled: bool
) -> Iterator[State]:
    """The engine's state, and that of its oracle if it is the planar one."""
    state = EdgeThresholdState(graph, witness_state(engine.witness), is_settled, **engine.state())
    yield state
    if isinstance(engine.oracle, core.kernel.own(oracle.PlanarOracle)):
        fields = core.kernel.own(snapshot)(engine.oracle)
        pieces = [PieceState(**piece) for piece in fields.pop("pieces")]
        yield OracleState(state.admitted, pieces, **fields)
