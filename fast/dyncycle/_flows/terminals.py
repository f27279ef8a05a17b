"""The sources and the sinks of a flow, as the user names them."""

import unicodedata
import warnings
from collections.abc import Collection, Hashable, Iterable
from typing import Any

from dyncycle_spec import InputError, InputTypeError

from .._caller import depth_of_caller
from .._inputs.graph_data import GraphData
from .._inputs.objects import require_hashable

_MOST_NAMED = 5


def named_ends(graph: Any, role: str, one: Any, several: Any = None) -> list[Any]:
    """The distinct nodes of one role: from `role=`, from its plural, or else from the file."""
    if several is None:
        if one is None and isinstance(graph, GraphData):
            one = getattr(graph, role, None)
        if one is None:
            raise InputError(f"a flow needs a {role}; name it with {role}=")
        nodes = [one]
    elif one is not None:
        raise InputError(f"give {role}= or {role}s=, not both")
    elif isinstance(several, str | bytes) or not isinstance(several, Iterable):
        raise InputTypeError(
            f"{role}s must be a collection of nodes, not {several!r:.80}; for one node, use {role}="
        )
    else:
        nodes = list(several)
    if not nodes:
        raise InputError(f"a flow needs a {role}, but {role}s is empty")
    require_hashable(*nodes)
    return list(dict.fromkeys(nodes))


def require_apart(sources: list[Any], sinks: list[Any]) -> None:
    taken = set(sources)
    for node in sinks:
        if node in taken:
            raise InputError(f"the source and the sink must differ, but both are {node!r}")


def warn_of_strangers(role: str, ends: list[Any], nodes: Collection[Hashable]) -> None:
    """An end that a graph with nodes lacks is most likely misspelt, and gives a flow of 0."""
    strangers = [end for end in ends if end not in nodes]
    if not strangers or not nodes:
        return
    named = ", ".join(map(repr, strangers[:_MOST_NAMED]))
    if len(strangers) > _MOST_NAMED:
        named += f" and {len(strangers) - _MOST_NAMED:,} more"
    subject = f"the {role} {named} is" if len(strangers) == 1 else f"the {role}s {named} are"
    spelling = _loosely(strangers[0])
    alike = [node for node in nodes if _loosely(node) == spelling]
    if alike:
        advice = f"pass {alike[0]!r} if that node is meant"
    elif isinstance(strangers[0], tuple | frozenset) and all(v in nodes for v in strangers[0]):
        advice = f"for several nodes, MaxFlow takes {role}s="
    else:
        advice = "if that is meant, start from no graph and call add_edges_from"
    warnings.warn(
        f"{subject} not in the graph, and will be added with no edges; {advice}",
        stacklevel=depth_of_caller(),
    )


def _loosely(name: Hashable) -> str:
    return unicodedata.normalize("NFC", str(name)).strip().casefold()
