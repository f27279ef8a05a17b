"""Zones, which only a graph's file can declare, and so no move of a run can make."""

from random import Random
from typing import Any

from dyncycle._inputs.graph_data import GraphData

from .._expect import expect
from .._fuzz.duel import Subject, tuned
from .._fuzz.planar_graphs import FAMILIES
from .._trace import call


def check_zones(target: Subject, tunings: int, random: Random, **options: Any) -> None:
    """A short duel on a small map with the nodes 0 and 1. Zones go, and come back by name."""
    pairs = random.choice(FAMILIES)(random.choice([5, 9]), random)
    arcs = [arc for u, v in pairs for arc in ((u, v), (v, u))]
    nodes = sorted({0, 1, *(u for u, _ in arcs)})
    zones = random.sample(nodes, random.randint(1, min(len(nodes), 3)))
    graph = GraphData(
        edges=[(*arc, random.randint(1, 9)) for arc in arcs], nodes=nodes, zones=zones
    )
    product = tuned(target, random.randrange(tunings))(graph, **options)
    reference = target.reference(graph, **options)
    gone = random.choice([*zones, nodes[-1]])
    steps = [call("add_edge", *random.choice(arcs), random.randint(1, 9)) for _ in range(2)]
    if gone > 1:
        back = [(*arc, random.randint(1, 9)) for arc in arcs if gone in arc]
        steps += [call("remove_node", gone), call("add_edges_from", back)]
    for step in steps:
        step.on(product)
        step.on(reference)
        ends = random.choices(reference.nodes(), k=2)
        got, wanted = target.answers(product, ends), target.answers(reference, ends)
        expect(got == wanted, "{} after {} gives {}, not {}", graph, step, got, wanted)
    product.verify()
