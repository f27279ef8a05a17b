"""What an update may do, and the words for it."""

from collections.abc import Iterable, Mapping
from functools import lru_cache
from typing import Any

from . import names
from .options import Speaker
from .source import quoted

ADD, REMOVE, ADD_NODE, REMOVE_NODE, UPDATE_NODE = (
    "add",
    "remove",
    "add_node",
    "remove_node",
    "update_node",
)

END_BATCH, BOTH_WAYS = "end of batch", "both ways"

_OPERATIONS = {
    **dict.fromkeys(("add", "addedge", "insert", "set", "update"), ADD),
    **dict.fromkeys(("remove", "removeedge", "delete", "del"), REMOVE),
    **dict.fromkeys(("removenode", "deletenode"), REMOVE_NODE),
    "addnode": ADD_NODE,
    "updatenode": UPDATE_NODE,
}
OP_NAMES = ("op", "operation", "action")


@lru_cache(maxsize=256)
def operation(text: str) -> str | None:
    return _OPERATIONS.get(names.simplified(text))


def note_operations(
    speaker: Speaker, line: int | None, columns: Mapping[str, Iterable[Any]]
) -> None:
    """A table of updates has the shape of a list of edges, whose rows are all treated alike."""
    removes = speaker.options.removes
    for name in (name for name in columns if names.simplified(name) in OP_NAMES):
        for word in dict.fromkeys(map(str, columns[name])):
            if operation(word) not in (None, REMOVE if removes else ADD):
                fate = "removed" if removes else "read as an edge"
                advice = "--updates" if speaker.options.command_line else "a call for each row"
                text = f"every row is {fate}, though {quoted(name)} says {word!r:.40}"
                return speaker.note("op", line, f"{text}; {advice} follows that column")
