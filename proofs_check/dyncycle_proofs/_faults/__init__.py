"""Plausible faults, as patches to the kernel's source. The testers must catch every one."""

from . import cycles
from .fault import Fault

FAULTS: list[Fault] = [
    *cycles.FAULTS,
]
