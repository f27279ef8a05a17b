"""`dyncycle negative`."""

from dataclasses import replace
from typing import Any

import dyncycle
from dyncycle_spec import InputError

from .._inputs.files.result import GraphFile
from .._number_text import number_text
from . import trades
from .answer import Answer, Question
from .arguments import Group
from .cycles import cycle_answer, cycle_drawer
from .job import Job
from .rated import Rated
from .text import printable

SUMMARY = "a negative cycle or an arbitrage, if there is one"
EXAMPLES = [
    "dyncycle negative quotes.csv --rates --fee 0.1%",
    "dyncycle negative constraints.csv --prices",
    "dyncycle negative --updates ratings.csv.gz",
]


def configure(group: Group) -> None:
    add = group.add_argument
    add("--prices", action="store_true", help="with no negative cycle, print prices that prove it")
    add("--rates", action="store_true", help="read weights as exchange rates, and look for a gain")
    add("--fee", type=trades.fee, help="what each trade costs, with --rates: 0.001 or 0.1%%")
    add("--method", help="auto (the default), or the paper's circulation")


def run(job: Job) -> None:
    flags = job.arguments
    if flags.fee is not None and not flags.rates:
        raise InputError("--fee needs --rates")
    graph = job.read_graph(prefer=("rate",) if flags.rates else ())
    if not graph.directed:
        raise InputError(
            "negative cycles need a directed graph; --directed reads each edge as two opposite ones"
        )
    target: Any
    if flags.rates:
        fee = flags.fee or 0
        market = target = Rated(job, graph, fee)
        structure = market.structure
        absent = "no arbitrage" + trades.at_fee(fee)
        _note_one_way_quotes(job, graph)
    else:
        structure = target = job.build(dyncycle.NegativeCycle, graph, method=flags.method)
        absent = "no negative cycle"

    def answer() -> Answer:
        found = cycle_answer(structure.cycle(), absent=absent)
        if flags.rates:
            found = market.as_trades(found)
        if flags.prices:
            found = _with_prices(found, None if found.edges else structure.prices())
        return found

    question = Question(
        answer=answer,
        signal=None if flags.prices else structure.exists,
        value_name="gain, %" if flags.rates else "weight of the negative cycle",
        draw=cycle_drawer(structure, graph, market.labels if flags.rates else None),
    )
    job.follow(target, question)


def _note_one_way_quotes(job: Job, graph: GraphFile) -> None:
    """A table with one price for each pair has no cycle at all when read as directed rates."""
    pairs = [(source, target, -1) for source, target, *_ in graph.edges if source != target]
    if pairs and dyncycle.find_negative_cycle(pairs) is None:
        job.console.tell(
            f"note: {graph.file} allows no round trip, since each rate is read in one direction "
            "only; 'dyncycle arbitrage' lets the price of a base and a quote hold both ways"
        )


def _with_prices(answer: Answer, prices: dict[str, Any] | None) -> Answer:
    rows = (
        f"\n  {printable(node)}\t{number_text(price)}" for node, price in (prices or {}).items()
    )
    return replace(
        answer,
        text=answer.text + ("; prices:" if prices else "") + "".join(rows),
        fields={**answer.fields, "prices": prices},
    )
