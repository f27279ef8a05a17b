"""`Schedule` beside rustworkx, unified-planning's temporal network, and a fresh search."""

import random
from collections.abc import Iterator
from functools import partial
from typing import Any

import dyncycle as dc
from benchmarks.cycles.graphs import Edges
from benchmarks.cycles.negative_cycle import rustworkx_graph
from benchmarks.harness import Times, data_file, installed, race, self_timed_race, table, timed
from benchmarks.schedules import time_lags

Operation = tuple[int, int, int, int]
"""Its start event, its length, and the events that end its job's and its machine's last."""

RULES = 1000


def project(name: str) -> tuple[Edges, int]:
    """A lag l from i to j is t(i) − t(j) ≤ −l, so the file's edges are turned round."""
    edges, end = time_lags(data_file(f"scheduling/ubo1000-{name}.sch"))
    return [(v, u, weight) for u, v, weight in edges], end


def new_network() -> Any:
    return installed("unified_planning.model.delta_stn").DeltaSimpleTemporalNetwork()


def first_answer(name: str) -> Times:
    """The earliest end is a distance, which rustworkx finds far sooner than a temporal network."""
    (edges, end), search = project(name), installed("rustworkx").bellman_ford_shortest_path_lengths
    lags = [(v, u, weight) for u, v, weight in edges]
    return race(
        lambda: dc.Schedule(edges, origin=0).earliest(end),
        lambda: -search(rustworkx_graph(lags), 0, float, goal=end)[end],
    )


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


def precedence(name: str) -> Times:
    (edges, end), network = project(name), new_network()
    for u, v, weight in edges:
        network.add(v, u, weight)
    rules = feasible_precedences(edges, end, RULES)
    sides = partial(our_project, edges, end, rules), partial(their_project, network, end, rules)
    return self_timed_race(*sides).each(RULES)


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


def their_planner(operations: list[Operation]) -> list[int]:
    """A copy is its only way back. A planner would keep the parent, but dropping it is quicker."""
    network, ends = new_network(), []
    for start, length, after_job, after_machine in operations:
        network = network.copy_stn()
        network.add(after_job, start, 0)
        network.add(after_machine, start, 0)
        network.add(start, start + 1, -length)
        network.add(start + 1, start, length)
        if network.check_stn():
            ends.append(network.get_stn_model(start + 1))
    return ends


def planner_step() -> Times:
    operations = job_shop(100, 20)
    times = race(partial(our_planner, operations), partial(their_planner, operations))
    return times.each(len(operations))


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


def without_peer(withdraws: bool, reads: str) -> Times:
    """The temporal network has no withdrawals and no latest times."""
    edges, end = project("psp1")
    job = partial(followed, edges, end, feasible_precedences(edges, end, RULES), withdraws, reads)
    return self_timed_race(partial(job, False), partial(job, True)).each(RULES)


def rows() -> Iterator[Any]:
    network, search = "unified-planning", "a fresh search"
    yield "psp1: the first earliest end", "rustworkx", partial(first_answer, "psp1")
    yield "psp1: add a precedence, read the earliest end", network, partial(precedence, "psp1")
    yield "psp70: the same", network, partial(precedence, "psp70")
    yield "A planner's step", network, planner_step
    yield "psp1: withdraw, read an earliest time", search, partial(without_peer, True, "earliest")
    yield "psp1: add, read a latest time", search, partial(without_peer, False, "latest")


if __name__ == "__main__":
    table(["Job", "Peer", "`Schedule`"], rows())
