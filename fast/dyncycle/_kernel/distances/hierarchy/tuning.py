"""The hierarchy's constants. None affects an answer; tests vary them to make small graphs count."""

from __future__ import annotations

import cython

if not cython.compiled:
    from ...base.scalars import Flag


class Tuning:
    """Each has a default that measured well on roads and grids.

    core_degree: dissection begins once the next node to eliminate has this many neighbours.
    leaf_size: the most nodes in a part that is not cut.
    link_growth: an order is given up once the links left are this many times the graph's.
    slack: the fill-in that any graph is allowed.
    thrift: how much dearer a triangle is alone than in its row. With 0, no row is taken whole.
    sweep_toll: multiplies what sweeps are thought to cost. With 0 they are always used.
    script: unless it is empty, whether each query in turn must use the hierarchy, or must not.
    """

    def __init__(self) -> None:
        self.core_degree = 5
        self.leaf_size = 128
        self.link_growth = 2
        self.slack = 256
        self.thrift = 3
        self.sweep_toll = 1
        self.script: tuple[bool, ...] = ()

    def is_scripted(self) -> Flag:
        return len(self.script) > 0

    def next_in_script(self) -> Flag:
        self.script = (*self.script[1:], self.script[0])
        return self.script[len(self.script) - 1]
