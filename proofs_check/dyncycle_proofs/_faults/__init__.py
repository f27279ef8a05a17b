"""Plausible faults, as patches to the kernel's source. The testers must catch every one."""

from . import cycles, pairs, planar_oracle, ratio, schedule
from . import flows as cuts
from .fault import Fault

FAULTS: list[Fault] = [
    *cycles.FAULTS,
    *ratio.FAULTS,
    *pairs.FAULTS,
    *planar_oracle.FAULTS,
    *schedule.FAULTS,
    *cuts.FAULTS,
]
