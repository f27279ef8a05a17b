"""`dyncycle flow`."""

import dyncycle
from dyncycle_spec import InputError

from . import networks
from .arguments import Group
from .job import Job

SUMMARY = "the maximum flow of a planar graph"
EXAMPLES = [
    "dyncycle flow pipes.csv --source well --sink town --updates changes.csv",
    "dyncycle flow network.max --json",
]


def configure(group: Group) -> None:
    group.add_argument("--source", metavar="NODE", help="default: the one that GRAPH names")
    group.add_argument("--sink", metavar="NODE", help="default: the one that GRAPH names")
    networks.add_options(group)


def run(job: Job) -> None:
    flags, graph = job.arguments, networks.read_network(job)
    ends = {}
    for role in ("source", "sink"):
        node = getattr(graph, role) if getattr(flags, role) is None else getattr(flags, role)
        if node is None:
            raise InputError(f"a flow needs a {role}; name it with --{role}")
        if node not in graph.nodes:
            if flags.updates is None:
                raise InputError(f"the {role} {node!r} is not a node of {graph.file}")
            if graph.nodes:
                job.console.tell(f"note: the {role} {node!r} is not yet in the graph")
        ends[role] = node
    networks.follow(job, graph, dyncycle.PlanarMaxFlow, "flow", **ends)
