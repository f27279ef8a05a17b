"""How `schedule` shows windows, the critical path and a conflict."""

import math
from collections.abc import Mapping, Sequence
from decimal import MAX_PREC, Context, Decimal
from typing import TYPE_CHECKING, Any, TypeAlias

from dyncycle_spec import Cycle, Number

from .._distances.durations import negated
from .._distances.schedule import last_event
from .._inputs.files.rules import Rule
from .._number_text import number_text
from .answer import Answer
from .cycles import from_first_name
from .text import printable

if TYPE_CHECKING:
    from .._distances.schedule import Schedule

_Windows: TypeAlias = dict[str, tuple[Any, Any]]
_UNROUNDED = Context(prec=MAX_PREC)


class Timetable:
    """The first answer, and the first after a conflict, is a table. The others are its changes."""

    def __init__(
        self, schedule: "Schedule[str]", rules: Mapping[str, Rule], wanted_end: str | None
    ) -> None:
        self.schedule = schedule
        self.rules = rules
        self.wanted_end = wanted_end
        self.end: str | None = None
        """Where the last answer's critical path ends."""
        self._windows: _Windows | None = None
        self._path_text = ""
        self._text = ""

    def answer(self) -> Answer:
        conflict = self.schedule.conflict()
        if conflict is not None:
            self._windows = self.end = None
            return self._conflict_answer(conflict)
        windows, origin = self.schedule.windows(), self.schedule.origin
        end = self.end = self.wanted_end if self.wanted_end in windows else last_event(windows)
        edges = self.schedule.explain(end, origin)
        path = None if edges is None else [origin, *(edge.source for edge in edges[::-1])]
        names = None if edges is None else [str(edge.key) for edge in edges[::-1]]
        path_text = _path_text(end, windows[end][0], path, names)
        if self._windows is None:
            self._text = f"feasible:\n{_table(windows)}\n{path_text}"
        else:
            lines = _changes(self._windows, windows) + [path_text] * (path_text != self._path_text)
            self._text = "\n  ".join(["changed:", *lines]) if lines else self._text
        self._windows, self._path_text = windows, path_text
        rows = [
            {"event": event, "earliest": low, "latest": high, "slack": _slack(low, high)}
            for event, (low, high) in windows.items()
        ]
        fields = {"windows": rows, "critical_path": path, "critical_rules": names, "conflict": None}
        return Answer(
            text=self._text, fields={"status": "feasible", **fields}, value=windows[end][0]
        )

    def _conflict_answer(self, conflict: Cycle[str]) -> Answer:
        edges = from_first_name(conflict.edges, True)
        names = list(dict.fromkeys(str(edge.key) for edge in edges))
        excess = negated(conflict.weight)
        lines = [printable(rule_text(self.rules[name])) for name in names]
        found = {"rules": names, "events": [edge.source for edge in edges], "excess": excess}
        empty = dict.fromkeys(("windows", "critical_path", "critical_rules"))
        return Answer(
            text="\n  ".join([f"conflict, by {number_text(excess)}:", *lines]),
            fields={"status": "conflict", **empty, "conflict": found},
        )


def rule_text(rule: Rule) -> str:
    bounds = (("at least", rule.at_least), ("at most", rule.at_most))
    said = ", ".join(f"{side} {number_text(bound)}" for side, bound in bounds if bound is not None)
    return f"{rule.name}: {rule.first} -> {rule.second}, {said}"


def _slack(earliest: Any, latest: Any) -> Number:
    if isinstance(earliest, float) or isinstance(latest, float):
        return math.inf
    slack: Number = (
        _UNROUNDED.subtract(latest, earliest) if isinstance(latest, Decimal) else latest - earliest
    )
    return slack


def _table(windows: _Windows) -> str:
    rows = [("event", "earliest", "latest", "slack")]
    for event, (low, high) in sorted(windows.items(), key=lambda item: item[1]):
        texts = map(number_text, (low, high, _slack(low, high)))
        rows.append((printable(event), next(texts), next(texts), next(texts)))
    first, *others = (max(map(len, column)) for column in zip(*rows, strict=True))
    return "\n".join(
        "  ".join(["", name.ljust(first), *map(str.rjust, cells, others)]) for name, *cells in rows
    )


def _changes(before: _Windows, after: _Windows) -> list[str]:
    def span(window: tuple[Number, Number]) -> str:
        return " to ".join(map(number_text, window))

    lines = [
        f"{event}: {span(window)}, slack {number_text(_slack(*window))} "
        + (f"(was {span(before[event])})" if event in before else "(new)")
        for event, window in after.items()
        if window != before.get(event)
    ]
    lines += [f"{event}: removed" for event in before if event not in after]
    return list(map(printable, lines))


def _path_text(
    end: str, time: Number, path: Sequence[str] | None, names: Sequence[str] | None
) -> str:
    if path is None or not names:
        return printable(f"no critical path: no rule holds {end} back")
    return printable(
        f"critical path, {number_text(time)}: {' -> '.join(path)} ({'; '.join(names)})"
    )
