"""Keep speeding up the slowest loop of a pipeline, until it meets its clock period.

An edge is a stage: its weight is its delay in picoseconds, and its time the registers on it. A loop
needs Σdelay / Σregisters per tick, however the registers are moved.
"""

import dyncycle as dc

STAGES = [
    ("fetch", "decode", 420, 1),
    ("decode", "execute", 380, 1),
    ("execute", "memory", 610, 1),
    ("memory", "write", 700, 1),
    ("write", "decode", 150, 0),
    ("execute", "execute", 540, 1),
    ("memory", "execute", 480, 1),
    ("execute", "fetch", 900, 1),
]
GOAL = 480


def main() -> None:
    edges = [(u, v, {"delay": delay, "registers": count}) for u, v, delay, count in STAGES]
    pipeline = dc.CycleRatio(edges, weight="delay", time="registers", maximize=True)
    while (period := pipeline.ratio()) > GOAL:
        loop = pipeline.cycle()
        u, v, delay, _ = max(loop.edges, key=lambda edge: edge.weight)
        faster = delay * 4 // 5
        print(f"period {period} on {' -> '.join(loop.nodes)}: cut {u} -> {v} to {faster}")
        pipeline.add_edge(u, v, faster, time=pipeline.time(u, v))
    print(f"period {period}")


if __name__ == "__main__":
    main()
