"""Public names whose modules load on first use, which keeps `import dyncycle` quick."""

import importlib
import sys

_SUBMODULES = ("plot", "rates")
_HOMES = {
    "BatchDeletion": "._distances.batch_deletion",
    "CycleRatio": "._cycles.cycle_ratio",
    "Distances": "._distances.distances",
    "GraphFile": "._inputs.files",
    "MaxFlow": "._flows.max_flow",
    "MinCut": "._flows.min_cut",
    "MinCycle": "._cycles.min_cycle",
    "NegativeCycle": "._cycles.negative_cycle",
    "PairDistances": "._distances.pair_distances",
    "PlanarDistances": "._distances.planar_distances",
    "PlanarMaxFlow": "._flows.planar_flow",
    "PlanarMinCut": "._flows.planar_cut",
    "Schedule": "._distances.schedule",
    "ThresholdCycle": "._cycles.threshold_cycle",
    "cycle_ratio": "._cycles.cycle_ratio",
    "find_negative_cycle": "._cycles.negative_cycle",
    "minimum_weight_cycle": "._cycles.min_cycle",
    "read_graph": "._inputs.files",
}


def load_on_first_use(name: str) -> object:
    if name in _SUBMODULES:
        return importlib.import_module(f".{name}", __package__)
    if name not in _HOMES:
        raise AttributeError(f"module 'dyncycle' has no attribute {name!r}")
    found = getattr(importlib.import_module(_HOMES[name], __package__), name)
    setattr(sys.modules["dyncycle"], name, found)
    return found


def publish(cls: type) -> None:
    """Pickles name a class by its module, so that must be the one whose name will never change."""
    if cls.__name__ in _HOMES and cls.__module__.startswith("dyncycle._"):
        cls.__module__ = "dyncycle"
