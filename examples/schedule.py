"""A dinner that cannot be cooked in time: which rules conflict, and what withdrawing one buys."""

from datetime import timedelta

import dyncycle as dc

MINUTE = timedelta(minutes=1)
plan = dc.Schedule(origin="home")


def report() -> None:
    if conflict := plan.conflict():
        print(f"Impossible, by {-conflict.weight // MINUTE} minutes. These rules conflict:")
        for rule in sorted(str(edge.key) for edge in conflict.edges):
            print(f"  {rule}")
        return
    print("A schedule:")
    for event, (earliest, latest) in sorted(plan.windows().items(), key=lambda item: item[1]):
        print(f"  {event:9}  from {earliest} to {latest}")
    print("Dinner is no sooner because:")
    for edge in reversed(plan.explain("dinner", "home")):
        print(f"  {edge.key}")


plan.require("home", "roast in", at_least=15 * MINUTE, name="the oven heats")
plan.require("roast in", "roast out", at_least=70 * MINUTE, name="the roast cooks")
plan.require("roast out", "dinner", at_least=10 * MINUTE, name="the roast rests")
plan.require(
    "roast out", "pie out", at_least=30 * MINUTE, at_most=40 * MINUTE, name="the pie bakes"
)
plan.require("pie out", "dinner", at_least=0 * MINUTE, name="the pie is ready first")
plan.require("home", "dinner", at_most=100 * MINUTE, name="the guests are hungry")
report()

print("Let the pie bake during dinner.")
plan.withdraw("the pie is ready first")
report()
