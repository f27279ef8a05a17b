"""What the structures on the edge-at-a-time threshold engine share."""

from collections.abc import Iterator, Sequence
from typing import Any

from dyncycle_spec._checks import EdgeThresholdState, GraphState, OracleState, PieceState, State

from .._kernel.cycles.edge_threshold import EdgeThreshold, Twins
from .._kernel.distances.planar_oracle import oracle
from .._kernel.distances.planar_oracle.snapshot import snapshot
from .._kernel.distances.planar_oracle.tuning import Tuning
from .._kernel.graph.graph import Graph
from .._kernel.search.cycle_search import CycleSearch
from .kuratowski import not_planar
from .scaled_store import ScaledStore
from .snapshots import witness_state

HEADROOM = oracle.HEADROOM

TUNING: dict[str, int] = {}
"""Arguments for `Tuning`, read when an engine is built. Only tests and proofs set any."""


def planar_engine(
    scaled: ScaledStore[Any],
    graph: Graph,
    search: CycleSearch | None = None,
    twins: Twins | None = None,
) -> EdgeThreshold:
    """A threshold engine over the planar oracle. The core must have `HEADROOM`."""
    own = scaled.kernel.own
    distances = own(oracle.PlanarOracle)(graph, scaled.counters, own(Tuning)(**TUNING))
    return own(EdgeThreshold)(graph, scaled.counters, distances, search, twins)


def planar_rung(scaled: ScaledStore[Any], search: CycleSearch | None = None) -> EdgeThreshold:
    """One on the core's own graph, whose witness must be traced before its edges are read."""
    engine = planar_engine(scaled, scaled.store.graph, search)
    engine.defers_tracing = True
    return engine


def require_planar(scaled: ScaledStore[Any]) -> None:
    if not scaled.kernel.own(oracle.is_planar)(scaled.store.graph, scaled.counters):
        raise not_planar(scaled)


def planar_states(
    scaled: ScaledStore[Any], graph: GraphState, rungs: Sequence[Any]
) -> Iterator[State]:
    """The rungs that an answer needs are settled first. The others are shown as they stand."""
    is_needed = True
    for rung in rungs:
        is_last = is_needed and rung.answer().intact
        yield from edge_threshold_states(scaled, graph, rung, is_needed)
        is_needed = is_needed and not is_last


def edge_threshold_states(
    scaled: ScaledStore[Any], graph: GraphState, engine: Any, is_settled: bool
) -> Iterator[State]:
    """The engine's state, and that of its oracle if it is the planar one."""
    state = EdgeThresholdState(graph, witness_state(engine.witness), is_settled, **engine.state())
    yield state
    if isinstance(engine.oracle, scaled.kernel.own(oracle.PlanarOracle)):
        fields = scaled.kernel.own(snapshot)(engine.oracle)
        pieces = [PieceState(**piece) for piece in fields.pop("pieces")]
        yield OracleState(state.admitted, pieces, **fields)
