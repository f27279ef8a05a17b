"""Schedule against unified-planning's DeltaSimpleTemporalNetwork, and against recomputing.

Arguments choose among the tables: peer, recompute, memory.
"""

import random
import subprocess
import sys
from collections.abc import Callable, Iterator
from typing import Any

import dyncycle as dc
from benchmarks.harness import data_file, duration, machine, ratio, require_equal, table, timed
from benchmarks.schedules import time_lags

Edges = list[tuple[int, int, int]]
Operation = tuple[int, int, int, int]
"""Its start event, its length, and the events that end its job's and its machine's last."""

REPEATS = 5


def best(run: Callable[[], tuple[float, Any]]) -> tuple[float, Any]:
    return min((run() for _ in range(REPEATS)), key=lambda result: result[0])


def project(name: str) -> tuple[Edges, int] | None:
    """A lag l from i to j is t(i) − t(j) ≤ −l, so the file's edges are turned round."""
    path = data_file(f"scheduling/{name}")
    if path is None:
        return None
    edges, end = time_lags(path)
    return [(v, u, weight) for u, v, weight in edges], end


def feasible_precedences(edges: Edges, end: int, count: int) -> Edges:
    """Each is (first, then, lag), and can hold along with those before it."""
    chance, plan = random.Random(1), dc.Schedule(edges, origin=0)
    found: Edges = []
    while len(found) < count:
        first, then = chance.sample(range(1, end), 2)
        lag = chance.randint(1, 10)
        if plan.try_require(first, then, at_least=lag) is None:
            found.append((first, then, lag))
    return found


def our_project(edges: Edges, end: int, rules: Edges) -> tuple[float, Any]:
    plan = dc.Schedule(edges, origin=0)
    plan.earliest(end)

    def run() -> list[int]:
        ends = []
        for first, then, lag in rules:
            plan.require(first, then, at_least=lag)
            ends.append(plan.earliest(end))
        return ends

    return timed(run)


def their_project(network: Any, end: int, rules: Edges) -> tuple[float, Any]:
    network = network.copy_stn()

    def run() -> list[int]:
        ends = []
        for first, then, lag in rules:
            network.add(first, then, -lag)
            ends.append(network.get_stn_model(end))
        return ends

    return timed(run)


def job_shop(jobs: int, machines: int) -> list[Operation]:
    """The operations in an order in which a planner might dispatch them. Event 0 is the origin."""
    chance = random.Random(1)
    routes = [chance.sample(range(machines), machines) for _ in range(jobs)]
    turns = chance.sample(list(range(jobs)) * machines, jobs * machines)
    job_ends, machine_ends = [0] * jobs, [0] * machines
    operations = []
    for count, job in enumerate(turns):
        start, used = 2 * count + 1, routes[job].pop()
        operations.append((start, chance.randint(1, 99), job_ends[job], machine_ends[used]))
        job_ends[job] = machine_ends[used] = start + 1
    return operations


def our_planner(operations: list[Operation]) -> list[int]:
    plan, ends = dc.Schedule(origin=0), []
    for start, length, after_job, after_machine in operations:
        plan.push()
        plan.require(start, start + 1, at_least=length, at_most=length)
        plan.require(after_job, start, at_least=0)
        plan.require(after_machine, start, at_least=0)
        if plan.conflict() is None:
            ends.append(plan.earliest(start + 1))
    return ends


def their_planner(network: Any, operations: list[Operation], keeps_parents: bool) -> list[int]:
    """A copy is its only way back. A planner keeps the parent, but dropping it is quicker."""
    parents, ends = [], []
    for start, length, after_job, after_machine in operations:
        if keeps_parents:
            parents.append(network)
        network = network.copy_stn()
        network.add(after_job, start, 0)
        network.add(after_machine, start, 0)
        network.add(start, start + 1, -length)
        network.add(start + 1, start, length)
        if network.check_stn():
            ends.append(network.get_stn_model(start + 1))
    return ends


def compared(job: str, steps: int, ours: Callable[[], Any], theirs: Callable[[], Any]) -> list[str]:
    (fast, got), (slow, wanted) = best(ours), best(theirs)
    require_equal(job, got, wanted)
    return [job, duration(fast / steps), duration(slow / steps), ratio(slow, fast)]


def peer_rows() -> Iterator[list[str]]:
    from unified_planning.model.delta_stn import DeltaSimpleTemporalNetwork

    for name in ("ubo1000-psp1.sch", "ubo1000-psp70.sch"):
        if (loaded := project(name)) is None:
            continue
        edges, end = loaded
        network = DeltaSimpleTemporalNetwork()
        for u, v, weight in edges:
            network.add(v, u, weight)
        for count in (100, 1000):
            rules = feasible_precedences(edges, end, count)
            yield compared(
                f"{name}: add one of {count:,} precedences, read the earliest end",
                count,
                lambda: our_project(edges, end, rules),  # noqa: B023
                lambda: their_project(network, end, rules),  # noqa: B023
            )
    operations = job_shop(100, 20)
    for keeps, label in ((True, "keeps"), (False, "drops")):
        yield compared(
            f"A planner's step, 2,000 operations; the peer {label} its earlier copies",
            len(operations),
            lambda: timed(lambda: our_planner(operations)),
            lambda: timed(lambda: their_planner(DeltaSimpleTemporalNetwork(), operations, keeps)),  # noqa: B023
        )


def followed(
    edges: Edges, end: int, rules: Edges, withdraws: bool, reads: str, afresh: bool
) -> tuple[float, Any]:
    """`afresh` searches the whole graph for each answer, under the prices that it has kept."""
    plan = dc.Schedule(edges, origin=0)
    for number, (first, then, lag) in enumerate(rules):
        plan.require(first, then, at_least=lag, name=f"rule {number}")
    plan.require(0, end, at_most=plan.earliest(end) + 10, name="deadline")
    order = random.Random(2).sample(range(len(rules)), len(rules))
    for number in () if withdraws else order:
        plan.withdraw(f"rule {number}")
    read = getattr(plan, reads)
    tree = getattr(plan._ready(), reads)
    read(end)

    def run() -> list[int]:
        times = []
        for number in order:
            first, then, lag = rules[number]
            if withdraws:
                plan.withdraw(f"rule {number}")
            else:
                plan.require(first, then, at_least=lag)
            if afresh:
                tree.is_stale = True
            times.append(read(first))
        return times

    return timed(run)


def recompute_rows() -> Iterator[list[str]]:
    if (loaded := project("ubo1000-psp1.sch")) is None:
        return
    edges, end = loaded
    rules = feasible_precedences(edges, end, 1000)
    for withdraws, reads in ((True, "earliest"), (False, "latest"), (True, "latest")):
        job = (edges, end, rules, withdraws, reads)
        yield compared(
            f"{'Withdraw' if withdraws else 'Add'} a precedence, read one {reads} time",
            len(rules),
            lambda: followed(*job, False),  # noqa: B023
            lambda: followed(*job, True),  # noqa: B023
        )


_PEAK = """
import dyncycle as dc
peak = lambda: int(open("/proc/self/status").read().split("VmHWM:")[1].split()[0])
plan = dc.Schedule(origin=0)
before = peak()
for event in range({events}):
    plan.require(event, event + 1, at_least=1, at_most=2)
    plan.earliest(event + 1), plan.latest(event + 1)
print(peak() - before)
"""


def memory_rows() -> Iterator[list[str]]:
    """Each in a process of its own, since a peak cannot be reset. Linux only."""
    for events in (250_000, 1_000_000):
        command = [sys.executable, "-c", _PEAK.format(events=events)]
        kilobytes = int(subprocess.run(command, capture_output=True, check=True).stdout)
        yield [f"{events:,}", f"{1024 * kilobytes // events}"]


TABLES = {
    "peer": (["Job", "Schedule", "DeltaSimpleTemporalNetwork", "Ratio"], peer_rows),
    "recompute": (["On ubo1000-psp1.sch", "Schedule", "Recomputed", "Ratio"], recompute_rows),
    "memory": (["Events in a chain of rules", "Peak bytes for each"], memory_rows),
}

if __name__ == "__main__":
    print(machine())
    for chosen in sys.argv[1:] or TABLES:
        header, rows = TABLES[chosen]
        table(header, rows())
