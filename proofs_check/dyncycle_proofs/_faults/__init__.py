"""Plausible faults, as patches to the kernel's source. The testers must catch every one."""

from . import (
    cycles,
    general_flows,
    hierarchy,
    pairs,
    planar_oracle,
    ratio,
    reach,
    schedule,
    short_cycles,
)
from . import flows as cuts
from .fault import Fault

FAULTS: list[Fault] = [
    *reach.FAULTS,
    *cycles.FAULTS,
    *ratio.FAULTS,
    *short_cycles.FAULTS,
    *pairs.FAULTS,
    *hierarchy.FAULTS,
    *planar_oracle.FAULTS,
    *schedule.FAULTS,
    *cuts.FAULTS,
    *general_flows.FAULTS,
]
