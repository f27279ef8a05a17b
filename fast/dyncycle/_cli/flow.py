"""`dyncycle flow`."""

from dataclasses import replace
from functools import partial

import dyncycle
from dyncycle_spec import InputError

from .._inputs.files.result import GraphFile
from . import networks
from .arguments import Group
from .job import Job

SUMMARY = "the maximum flow, with the weights as capacities"
EXAMPLES = [
    "dyncycle flow pipes.csv --source well --sink town --updates changes.csv",
    "dyncycle flow roads.tntp --source 1 --source 2 --sink 30 --sink 31",
    "dyncycle flow network.max --json",
]


def configure(group: Group) -> None:
    for flag, verb in (("--source", "starts"), ("--sink", "ends")):
        text = f"where the flow {verb}; may be repeated (default: the one that GRAPH names)"
        group.add_argument(flag, action="append", metavar="NODE", help=text)
    networks.add_options(group)


def run(job: Job) -> None:
    graph = networks.read_network(job)
    sources, sinks = (_ends(job, graph, role) for role in ("source", "sink"))
    # Any that were missing have had their note, and need no warning.
    graph = replace(graph, nodes=list(dict.fromkeys([*graph.nodes, *sources, *sinks])))
    general, planar = partial(dyncycle.MaxFlow, sources=sources, sinks=sinks), None
    if len(sources) == len(sinks) == 1:
        planar = partial(dyncycle.PlanarMaxFlow, source=sources[0], sink=sinks[0])
    networks.follow(job, graph, "flow", general, planar)


def _ends(job: Job, graph: GraphFile, role: str) -> list[str]:
    ends = list(dict.fromkeys(getattr(job.arguments, role) or [getattr(graph, role)]))
    if ends == [None]:
        raise InputError(f"a flow needs a {role}; name it with --{role}")
    nodes = set(graph.nodes)
    for node in ends:
        if node not in nodes:
            if job.arguments.updates is None:
                raise InputError(f"the {role} {node!r} is not a node of {graph.file}")
            if nodes:
                job.console.tell(f"note: the {role} {node!r} is not yet in the graph")
    return ends
