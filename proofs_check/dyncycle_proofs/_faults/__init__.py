"""Plausible faults, as patches to the kernel's source. The testers must catch every one."""

from . import cycles, pairs
from .fault import Fault

FAULTS: list[Fault] = [
    *cycles.FAULTS,
    *pairs.FAULTS,
]
