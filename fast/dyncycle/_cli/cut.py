"""`dyncycle cut`."""

import dyncycle

from . import networks
from .job import Job

SUMMARY = "the minimum cut of the whole graph, with the weights as capacities"
EXAMPLES = [
    "dyncycle cut pipes.csv --updates changes.csv",
    "dyncycle cut roads.tntp --positions nodes.tntp --plot cut.png",
]

configure = networks.add_options


def run(job: Job) -> None:
    graph = networks.read_network(job)
    networks.follow(job, graph, "cut", dyncycle.MinCut, dyncycle.PlanarMinCut)
