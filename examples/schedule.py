"""A dinner that cannot be cooked in time: which rules conflict, and what withdrawing one buys."""

import dyncycle as dc

plan = dc.NegativeCycle[str]()


def at_least(minutes: int, first: str, then: str, rule: str) -> None:
    plan.add_edge(then, first, -minutes, key=rule)


def at_most(minutes: int, first: str, then: str, rule: str) -> None:
    """An edge u→v of weight w says that v happens at most w after u."""
    plan.add_edge(first, then, minutes, key=rule)


def report() -> None:
    if conflict := plan.cycle():
        print(f"Impossible, by {-conflict.weight} minutes. These rules conflict:")
        for rule in sorted(str(edge.key) for edge in conflict.edges):
            print(f"  {rule}")
    else:
        times = plan.prices()
        print("A schedule:")
        for event in sorted(times, key=times.__getitem__):
            print(f"  minute {times[event] - times['home']:3}  {event}")


at_least(15, "home", "roast in", "the oven heats for 15 minutes")
at_least(70, "roast in", "roast out", "the roast needs 70 minutes")
at_least(10, "roast out", "dinner", "the roast rests for 10 minutes")
at_least(30, "roast out", "pie out", "the pie bakes for 30 minutes after the roast")
at_least(0, "pie out", "dinner", "the pie is ready before dinner")
at_most(100, "home", "dinner", "guests eat within 100 minutes")
report()

print("Let the pie bake during dinner.")
plan.remove_edge("dinner", "pie out", key="the pie is ready before dinner")
report()
