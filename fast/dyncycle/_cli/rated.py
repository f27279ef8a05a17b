"""`--rates`: a negative-cycle structure that is updated with rates, and answers with trades."""

from collections import Counter
from collections.abc import Hashable, Mapping
from dataclasses import replace
from decimal import Decimal
from functools import lru_cache
from typing import Any

import dyncycle
from dyncycle_spec import InputError

from .. import rates
from .._inputs.files.options import Exact
from .._inputs.files.result import GraphFile
from .._number_text import number_text
from ..rates._arbitrage import percent as in_percent
from .answer import Answer
from .job import Job
from .text import printable
from .trades import headline


class Rated:
    def __init__(self, job: Job, graph: GraphFile, fee: Exact) -> None:
        if graph.edges and graph.weight is None:
            raise InputError(f"--rates needs a column of rates, and {graph.file} has none")
        self.fee = fee
        self.weight = lru_cache(maxsize=1 << 16)(lambda rate: rates.weight(rate, fee=fee))
        self.rates: dict[tuple[str, str, Hashable], Exact] = {}
        """The latest rate of each edge. That of a removed edge lingers, and is never looked up."""
        repeats: Counter[tuple[str, str]] = Counter()
        edges = []
        for index, (source, target, rate, *given) in enumerate(graph.edges):
            key = given[0] if given else repeats[source, target]
            repeats[source, target] += 1
            try:
                edges.append((source, target, self.weight(rate), key))
            except InputError as error:
                raise job.edge_error(index, str(error)) from None
            self.rates[source, target, key] = rate
        self.structure: Any = job.build(
            dyncycle.NegativeCycle, replace(graph, edges=edges), method=job.arguments.method
        )
        self.remove_edge = self.structure.remove_edge
        self.add_node = self.structure.add_node
        self.remove_node = self.structure.remove_node

    def add_edge(self, source: str, target: str, rate: Exact, *, key: Hashable) -> None:
        self.structure.add_edge(source, target, self.weight(rate), key=key)
        self.rates[source, target, key] = rate

    def update_node(
        self,
        node: str,
        *,
        outgoing: Mapping[str, Exact] | None,
        incoming: Mapping[str, Exact] | None,
    ) -> None:
        self.structure.update_node(
            node, outgoing=self._weights(outgoing), incoming=self._weights(incoming)
        )
        self.rates |= {(node, other, 0): rate for other, rate in (outgoing or {}).items()}
        self.rates |= {(other, node, 0): rate for other, rate in (incoming or {}).items()}

    def _weights(self, side: Mapping[str, Exact] | None) -> dict[str, Decimal] | None:
        return None if side is None else {node: self.weight(rate) for node, rate in side.items()}

    def as_trades(self, answer: Answer) -> Answer:
        if not answer.edges:
            return replace(answer, fields={**answer.fields, "gain_percent": None, "trades": None})
        quoted = self._rates_along(answer)
        percent = in_percent(rates.gain(quoted, fee=self.fee), 12)
        trades = list(zip(answer.edges, quoted, strict=True))
        lines = (
            printable(f"  {edge.source} -> {edge.target} at {number_text(rate)}")
            for edge, rate in trades
        )
        return replace(
            answer,
            text="\n".join([f"{headline(percent, self.fee)}:", *lines]),
            fields={
                **answer.fields,
                "gain_percent": percent,
                "trades": [
                    {"source": edge.source, "target": edge.target, "rate": rate}
                    for edge, rate in trades
                ],
            },
            value=percent,
        )

    def labels(self, answer: Answer) -> dict[str, Any]:
        return {
            "title": headline(Decimal(str(answer.value)), self.fee),
            "edge_labels": [f"{rate:.6g}" for rate in self._rates_along(answer)],
        }

    def _rates_along(self, answer: Answer) -> list[Exact]:
        return [self.rates[edge.source, edge.target, edge.key] for edge in answer.edges]
