"""`dyncycle cut`."""

import dyncycle

from . import networks
from .session import Session

SUMMARY = "the minimum cut of a planar graph"
EXAMPLES = [
    "dyncycle cut pipes.csv --updates changes.csv",
    "dyncycle cut roads.tntp --positions nodes.tntp --plot cut.png",
]

configure = networks.add_options


def run(session: Session) -> None:
    networks.follow(session, networks.read_network(session), dyncycle.PlanarMinCut, "cut")
