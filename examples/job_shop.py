"""The shortest schedule of a job shop, by branch and bound: python job_shop.py [FILE].

FILE is in JSPLIB's form: the numbers of jobs and machines, then for each job its pairs of machine
and duration. An event is the start of an operation, called (job, step).
"""

import sys
from itertools import combinations
from pathlib import Path

import dyncycle as dc

SMALL_SHOP = "3 3\n0 3 1 2 2 2\n0 2 2 1 1 4\n1 4 2 3"


def read_jobs(text):
    lines = [line.split() for line in text.splitlines() if line.strip() and line[0] != "#"]
    return [list(zip(map(int, row[::2]), map(int, row[1::2]), strict=True)) for row in lines[1:]]


def solve(jobs):
    """The least makespan, the starts that reach it, and how many nodes the search had."""
    plan = dc.Schedule(origin="start")
    machine, length = {}, {}
    for job, steps in enumerate(jobs):
        before, wait = "start", 0
        for step, (used, duration) in enumerate(steps):
            plan.require(before, (job, step), at_least=wait)
            before, wait = (job, step), duration
            machine[before], length[before] = used, duration
        plan.require(before, "end", at_least=wait)
    rivals = [(a, b) for a, b in combinations(machine, 2) if machine[a] == machine[b]]
    best, starts, nodes = sum(length.values()) + 1, None, 0

    def room(first, then):
        """The slack that is left if `first` has the machine before `then`."""
        return plan.latest(then) - plan.earliest(first) - length[first]

    def search():
        nonlocal best, starts, nodes
        nodes += 1
        # `pop` brings back an older deadline, so each node asks again to beat the best.
        if plan.try_require("start", "end", at_most=best - 1, name="deadline"):
            return
        time = {event: plan.earliest(event) for event in machine}
        clashes = [
            (a, b)
            for a, b in rivals
            if time[a] < time[b] + length[b] and time[b] < time[a] + length[a]
        ]
        if not clashes:
            best, starts = plan.earliest("end"), time
            return
        a, b = min(clashes, key=lambda pair: max(room(*pair), room(*pair[::-1])))
        for first, then in sorted([(a, b), (b, a)], key=lambda order: -room(*order)):
            plan.push()
            if not plan.try_require(first, then, at_least=length[first]):
                search()
            plan.pop()

    search()
    return best, starts, nodes


if __name__ == "__main__":
    jobs = read_jobs(Path(sys.argv[1]).read_text() if sys.argv[1:] else SMALL_SHOP)
    best, starts, nodes = solve(jobs)
    for job, steps in enumerate(jobs):
        print(f"job {job} starts its steps at", *(starts[job, step] for step in range(len(steps))))
    print(f"makespan {best}, proved optimal: none of the {nodes:,} nodes allows {best - 1}")
