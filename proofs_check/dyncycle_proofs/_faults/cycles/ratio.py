"""Faults in the engine of the cycle ratio, and in the carrying of times."""

from ..fault import Fault


def _ratio(name: str, module: str, old: str, new: str) -> Fault:
    return Fault(name, "ratio", f"cycles.ratio.{module}", old, new)


FAULTS = [
    _ratio(
        "a fall of λ starts no sweep",
        "forest",
        "            self.unswept = self.sites.size()\n",
        "",
    ),
    _ratio(
        "a lowered price leaves the events below it as they were",
        "forest",
        "self.doubt(other)",
        "pass",
    ),
    _ratio(
        "a cycle of time 0 and weight 0 rules out every ratio",
        "forest",
        "return self.gap_weight < 0",
        "return self.gap_weight <= 0",
    ),
    _ratio(
        "a changed edge stays in the forest",
        "engine",
        "forest.sites[head].parent = NONE",
        "pass",
    ),
    _ratio(
        "a pivot announces no events",
        "engine",
        "self.announce(side.arcs[position].edge)",
        "pass",
    ),
    _ratio(
        "edges into lifted nodes stay out of sight",
        "engine",
        "self.notice_all(self.graph.incoming, node)",
        "pass",
    ),
    _ratio(
        "edges out of lifted nodes stay out of sight",
        "engine",
        "self.notice_all(self.graph.outgoing, node)",
        "pass",
    ),
    _ratio("a removed edge's time is lost", "gateway", "self.set_time(edge, 1)", "pass"),
]
