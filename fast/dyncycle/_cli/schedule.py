"""`dyncycle schedule`."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

import dyncycle
from dyncycle_spec import GraphFormatError, InputError, NotFoundError

from .._inputs.files.names import listed
from .._inputs.files.operations import ADD, ADD_NODE, REMOVE
from .._inputs.files.rules import Rule, read_rules
from .._inputs.files.source import display_name
from .._inputs.files.updates import Update
from .._inputs.graph_data import GraphData
from .answer import Answer, Question
from .arguments import Group, OtherInput
from .batches import with_ends
from .job import Job
from .steps import Feed, call
from .timetable import Timetable, rule_text

SUMMARY = "the earliest and latest time of each event, or the rules in conflict"
EXAMPLES = [
    "dyncycle schedule rules.csv --origin start",
    "dyncycle schedule rules.csv --origin start --updates changes.csv --plot windows.png",
]

_HELP = {
    "graph": (
        "RULES",
        "a table of first,second,at_least,at_most,name: the second event comes at least and at "
        "most so long after the first, and an empty cell is no bound; "
        "- is standard input; left out, the updates start from nothing",
    ),
    "updates": (
        "FILE",
        "the same table with a first column op, of add or remove, or JSON Lines; "
        "- is standard input, answered line by line",
    ),
    "columns": ("FIRST,SECOND,LEAST,MOST[,NAME]", "the columns of RULES, by name or position"),
    "resolution": ("R", "widen each rule to multiples of R"),
}
INPUT = OtherInput(
    "RULES --origin EVENT",
    _HELP,
    "format weight unweighted default_weight directed zeros zones ignore_counts".split(),
    "{} is for graphs, and does not apply to a table of rules",
)


def configure(group: Group) -> None:
    add = group.add_argument
    add("--origin", required=True, metavar="EVENT", help="the event that is at time 0")
    add("--end", metavar="EVENT", help="where the critical path ends (default: the last event)")


def run(job: Job) -> None:
    flags = job.arguments
    INPUT.refuse_unused(flags)
    rules = {} if flags.graph is None else _read_table(job)
    # With --check, adding the rules one by one would check the whole schedule after each.
    draft = dyncycle.Schedule(origin=flags.origin)
    for rule in rules.values():
        _require(draft, rule)
    graph = GraphData(edges=draft.edges(), nodes=draft.nodes())
    schedule = job.build(dyncycle.Schedule, graph, origin=flags.origin)
    feed = None if flags.updates is None else Feed(_Changes(job, schedule, rules).updates())
    timetable = Timetable(schedule, rules, flags.end)

    def draw(answer: Answer, axes: Any) -> None:
        from .. import plot

        plot.draw_windows(schedule, end=timetable.end, ax=axes)

    question = Question(answer=timetable.answer, value_name="earliest end", draw=draw)
    job.follow(schedule, question, feed)


def _rows(job: Job, path: str, are_updates: bool, events: Sequence[str] = ()) -> Iterator[Rule]:
    """The flags for the layout describe RULES, or the updates if there is no such file."""
    flags = job.arguments
    options = replace(job.side_options, batch=flags.batch if are_updates else None)
    if are_updates and flags.graph is not None:
        return read_rules(path, options, are_updates=True, events=events)
    layout = {"header": flags.header, "delimiter": flags.delimiter, "beside_graph": False}
    options = replace(options, **layout)
    return read_rules(path, options, columns=flags.columns or (), are_updates=are_updates)


def _read_table(job: Job) -> dict[str, Rule]:
    flags, file = job.arguments, display_name(job.arguments.graph)
    rules: dict[str, Rule] = {}
    events: dict[str, None] = {}
    for row in _rows(job, flags.graph, False):
        rule = row if row.name else row._replace(name=f"line {row.line}")
        if rule.name in rules:
            cause = f"the name {rule.name!r} is also on line {rules[rule.name].line}"
            raise GraphFormatError(file, rule.line, f"{cause}; give each rule its own, or none")
        rules[rule.name] = rule
        events |= {rule.first: None, rule.second: None}
    sizes = {"event": len(events), "rule": len(rules)}
    counts = ", ".join(f"{size:,} {what}{'s' * (size != 1)}" for what, size in sizes.items())
    job.console.tell(f"read {file}: {counts}")
    for flag, event in (("--origin", flags.origin), ("--end", flags.end)):
        if event is not None and event not in events:
            known = listed(list(events)) or "none"
            job.lacks(f"{flag} {event!r} is no event of {file}, which has {known}")
    return rules


def _require(schedule: "dyncycle.Schedule[str]", rule: Rule) -> None:
    first, second = rule.first, rule.second
    schedule.require(first, second, at_least=rule.at_least, at_most=rule.at_most, name=rule.name)


class _Changes:
    """Keeps `rules`, which are as the user wrote them, in step with the schedule."""

    def __init__(self, job: Job, schedule: "dyncycle.Schedule[str]", rules: dict[str, Rule]):
        self.job = job
        self.schedule = schedule
        self.rules = rules

    def updates(self) -> Iterator[Update]:
        flags = self.job.arguments
        rows = enumerate(_rows(self.job, flags.updates, True, self.schedule.nodes()), 1)
        valued = ((self._update(step, row), row.batch) for step, row in rows)
        return with_ends(valued) if flags.batch else (update for update, _ in valued)

    def _update(self, step: int, row: Rule) -> Update:
        if row.op == ADD:
            rule = row if row.name else row._replace(name=f"step {step}")
            return call(row.line, f"add {rule_text(rule)}", partial(self._add, rule))
        if row.op == REMOVE:
            what = row.name or f"{row.first} -> {row.second}"
            return call(row.line, f"remove {what}", partial(self._withdraw, row))
        change = self.schedule.add_node if row.op == ADD_NODE else self._remove_event
        return call(row.line, f"{row.op} {row.first}", partial(change, row.first))

    def _add(self, rule: Rule) -> None:
        _require(self.schedule, rule)
        self.rules[rule.name] = rule

    def _withdraw(self, row: Rule) -> None:
        name = row.name or self._only_rule_between(row.first, row.second)
        if name not in self.rules:
            raise NotFoundError(f"there is no rule {name!r}")
        rule = self.rules[name]
        if not {row.first, row.second} <= {"", rule.first, rule.second}:
            raise InputError(f"the rule {name!r} is between {rule.first!r} and {rule.second!r}")
        self.schedule.withdraw(name)
        del self.rules[name]

    def _only_rule_between(self, first: str, second: str) -> str:
        found = [r.name for r in self.rules.values() if (r.first, r.second) == (first, second)]
        if not found:
            raise NotFoundError(f"there is no rule from {first!r} to {second!r}")
        if len(found) > 1:
            raise InputError(f"from {first!r} to {second!r} there are {listed(found)}; name one")
        return found[0]

    def _remove_event(self, event: str) -> None:
        self.schedule.remove_node(event)
        for rule in list(self.rules.values()):
            if event in (rule.first, rule.second):
                del self.rules[rule.name]
