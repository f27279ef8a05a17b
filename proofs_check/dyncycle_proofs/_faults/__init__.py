"""Plausible faults, as patches to the kernel's source. The testers must catch every one.

Each room lists the faults of its structures. `reach` lists those, of any room, that only an unusual
run shows.
"""

from . import reach
from .cycles import lightest, ratio, short
from .distances import hierarchy, pairs, planar_oracle, schedule
from .fault import Fault
from .flows import general, planar

FAULTS: list[Fault] = [
    *reach.FAULTS,
    *lightest.FAULTS,
    *ratio.FAULTS,
    *short.FAULTS,
    *pairs.FAULTS,
    *hierarchy.FAULTS,
    *planar_oracle.FAULTS,
    *schedule.FAULTS,
    *planar.FAULTS,
    *general.FAULTS,
]
