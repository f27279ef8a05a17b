"""One update from a file: how it is made, and how it is worded."""

from collections.abc import Callable, Hashable, Iterator
from typing import Any, NamedTuple

from .._inputs.files.operations import ADD, ADD_NODE, BOTH_WAYS, REMOVE, REMOVE_NODE
from .._inputs.files.updates import Update
from .._number_text import number_text
from .batches import BATCH
from .text import printable

_ADD_WITH_TIME = "add with time"
_CALL = "call"


def call(line: int, description: str, make: Callable[[], object]) -> Update:
    """An update that is not one of a graph."""
    return line, _CALL, description, "", make, 0


def with_time(update: Update) -> Update:
    line, op, source, target, weight, key = update[:6]
    if op is BOTH_WAYS:
        return line, op, source, target, tuple(map(with_time, weight)), key
    if op is ADD and update[6] is not None:
        return line, _ADD_WITH_TIME, source, target, (weight, update[6]), key
    return update[:6]


def apply(structure: Any, update: Update) -> None:
    _, op, source, target, weight, key = update
    if op is ADD:
        structure.add_edge(source, target, weight, key=key)
    elif op is _ADD_WITH_TIME:
        structure.add_edge(source, target, weight[0], key=key, time=weight[1])
    elif op is REMOVE:
        structure.remove_edge(source, target, key=key)
    elif op is REMOVE_NODE:
        structure.remove_node(source)
    elif op is ADD_NODE:
        structure.add_node(source)
    elif op is _CALL:
        weight()
    elif op is BOTH_WAYS:
        for one_way in weight:
            apply(structure, one_way)
    else:
        structure.update_node(source, outgoing=weight[0], incoming=weight[1])


def describe(op: str, source: str, target: str, weight: Any, key: Hashable) -> str:
    if op is BATCH:
        count = f"{len(weight):,} update{'s' * (len(weight) > 1)}"
        return printable(f"{op} {source}".rstrip() + f", {count}")
    if op is BOTH_WAYS:
        return f"{describe(*weight[0][1:])}, {op}"
    if op is _ADD_WITH_TIME:
        return f"{describe(ADD, source, target, weight[0], key)}, time {number_text(weight[1])}"
    text = source if op is _CALL else f"{op} {source}"
    if target:
        text += f" -> {target}" + (f", key {key}" if key != 0 else "")
    return printable(text + (f", {number_text(weight)}" if op is ADD else ""))


class Feed(NamedTuple):
    """A command's updates, and how to word each."""

    updates: Iterator[Update]
    describe: Callable[[str, str, str, Any, Hashable], str] = describe
