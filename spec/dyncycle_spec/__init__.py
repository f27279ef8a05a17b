"""What dyncycle's answers mean: values, errors, protocols and invariant checkers."""

from ._errors import (
    ConcurrentUseError,
    CycleRangeError,
    DyncycleError,
    GraphFormatError,
    InputError,
    InputTypeError,
    InvariantError,
    KernelWarning,
    MemoryLimitError,
    NegativeCycleError,
    NoMarkError,
    NotFoundError,
    NotPlanarError,
)
from ._protocols import (
    BatchDeletionProtocol,
    CycleRatioProtocol,
    DistancesProtocol,
    MarketProtocol,
    MaxFlowProtocol,
    MinCutProtocol,
    MinCycleProtocol,
    NegativeCycleProtocol,
    PairDistancesProtocol,
    PlanarDistancesProtocol,
    PlanarMaxFlowProtocol,
    PlanarMinCutProtocol,
    ScheduleProtocol,
    ShortCyclesProtocol,
    StructureProtocol,
    ThresholdCycleProtocol,
)
from ._values import Cut, Cycle, Edge, Node, Number

__all__ = [
    "BatchDeletionProtocol",
    "ConcurrentUseError",
    "Cut",
    "Cycle",
    "CycleRangeError",
    "CycleRatioProtocol",
    "DistancesProtocol",
    "DyncycleError",
    "Edge",
    "GraphFormatError",
    "InputError",
    "InputTypeError",
    "InvariantError",
    "KernelWarning",
    "MarketProtocol",
    "MaxFlowProtocol",
    "MemoryLimitError",
    "MinCutProtocol",
    "MinCycleProtocol",
    "NegativeCycleError",
    "NegativeCycleProtocol",
    "NoMarkError",
    "Node",
    "NotFoundError",
    "NotPlanarError",
    "Number",
    "PairDistancesProtocol",
    "PlanarDistancesProtocol",
    "PlanarMaxFlowProtocol",
    "PlanarMinCutProtocol",
    "ScheduleProtocol",
    "ShortCyclesProtocol",
    "StructureProtocol",
    "ThresholdCycleProtocol",
]

# Pickles name a class by its module, so that must be the one whose name will never change.
for _name in __all__:
    if isinstance(globals()[_name], type):
        globals()[_name].__module__ = __name__
