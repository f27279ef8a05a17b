"""`dyncycle cut`."""

import dyncycle

from . import networks
from .job import Job

SUMMARY = "the minimum cut of a planar graph"
EXAMPLES = [
    "dyncycle cut pipes.csv --updates changes.csv",
    "dyncycle cut roads.tntp --positions nodes.tntp --plot cut.png",
]

configure = networks.add_options


def run(job: Job) -> None:
    networks.follow(job, networks.read_network(job), dyncycle.PlanarMinCut, "cut")
