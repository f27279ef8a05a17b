"""What every structure must bear, laid over the calls of any mover.

These are the ways in, interrupts, large batches, and changes of scale under marks and copies.
"""

import math
from collections.abc import Callable
from dataclasses import replace
from decimal import Decimal
from fractions import Fraction
from random import Random
from typing import Any

from .._trace import COMPARE, Call, Table, Trace, call
from .moves import Mover
from .ways import WAYS, as_numpy, is_available, is_plain

PRIMES = [1009, 1013, 1_000_003, 998_244_353, 10**9 + 7, 10**12 + 39, 2**61 - 1]


def choose_way(random: Random) -> str:
    """A way whose library is missing takes its turn too, so that seeds keep their meaning."""
    way = random.choice(list(WAYS))
    return way if is_available(way) else "rows"


class Twister:
    def __init__(self, mover: Mover, random: Random, takes_graphs: bool) -> None:
        self.mover = mover
        self.random = random
        self.disguises = random.choice([0, 0.2, 0.7])
        self.interrupts = random.choice([0, 0, 0.1, 0.4])
        self.detours = random.choice([0, 0, 0.03, 0.12]) * takes_graphs

    def start(self, trace: Trace) -> Trace:
        if not (self.disguises and trace.edges and is_plain(trace.edges)):
            return trace
        edges = self._keyed(trace.edges) if self.random.random() < 0.4 else trace.edges
        self.mover.most_edges += len(edges) - len(trace.edges)
        if trace.undirected:
            return replace(trace, edges=edges)
        if self.random.random() < 0.25:
            return replace(trace, edges=[*map(self._with_scalar, edges)])
        return replace(trace, edges=edges, way=choose_way(self.random))

    def next_calls(self) -> list[Call]:
        steps = self._detour() if self.random.random() < self.detours else []
        steps = [*map(self._disguised, steps or self.mover.next_calls())]
        return [twisted for step in steps for twisted in self.perhaps_interrupted(step)]

    def perhaps_interrupted(self, step: Call) -> list[Call]:
        if step.name == "copy" or self.random.random() >= self.interrupts:
            return [step]
        return [call("interrupt", 1 + int(2 ** self.random.uniform(0, 5.5))), step]

    def _keyed(self, rows: list[Any]) -> list[Any]:
        """A key that comes again replaces the weight, and an infinite one removes the edge."""
        rows = [*rows, *self.random.choices(rows, k=3)]
        keyed = [(*row[:3], self.random.choice([0, 0, 1, 2, "k"])) for row in rows]
        share = self.random.choice([0.5, 1])
        rows = [a if self.random.random() < share else b for a, b in zip(keyed, rows, strict=True)]
        if self.mover.close in self.mover.odds and self.random.random() < 0.5:
            u, v, _, *key = self.random.choice(rows)
            rows.insert(self.random.randint(0, len(rows)), (u, v, math.inf, *key))
        return rows

    def _with_scalar(self, row: tuple[Any, ...]) -> tuple[Any, ...]:
        return (*row[:2], as_numpy(row[2], self.random), *row[3:])

    def _disguised(self, step: Call) -> Call:
        if self.random.random() >= self.disguises:
            return step
        if step.name == "add_edge" and not step.kwargs and self.random.random() < 0.3:
            step = call("add_edges_from", [step.args])
        if step.name.endswith("add_edge") and len(step.args) == 3:
            return replace(step, args=self._with_scalar(step.args))
        if step.name != "add_edges_from" or not is_plain(step.args[0]):
            return step
        if self.mover.duel.trace.undirected or self.random.random() < 0.2:
            return replace(step, args=([*map(self._with_scalar, step.args[0])],))
        rows, kind = step.args[0], self.random.choice([int, float, None, None])
        if kind and all(row[2] == row[2] and abs(row[2]) < 10**18 for row in rows):
            # Only weights of one type make a column that the kernel reads itself.
            rows = [(u, v, kind(weight)) for u, v, weight, *_ in rows]
        return replace(step, args=(Table(choose_way(self.random), rows),))

    def _detour(self) -> list[Call]:
        """These moves only reweight, so they suit every kind of graph."""
        if not (hasattr(self.mover.duel.product, "push") and self.mover.present()):
            return []
        moves: list[Callable[[], list[Call]]]
        moves = [self._flood, self._flood, self._wear_out, self._wear_out, self._brim, self._fade]
        steps = self.random.choice(moves)()
        if self.random.random() < 0.5:
            return steps
        extras = [call("push"), call("copy"), call("pop"), COMPARE]
        for extra in self.random.sample(extras, self.random.randint(0, 3)):
            steps.insert(self.random.randint(0, len(steps)), extra)
        # Only a node with no edge shows whether nodes are restored too.
        lone = [call("add_node", "lone"), call("push"), call("remove_node", "lone")]
        return [*self.random.choice([lone, lone[1:2]]), *steps, call("pop")]

    def _reweight_all(self, weight: Callable[[Any, Any], Any], repeats: int = 1) -> Call:
        names = self.mover.present() * repeats
        self.random.shuffle(names)
        return call("add_edges_from", [(u, v, weight(u, v), key) for u, v, key in names])

    def _flood(self) -> list[Call]:
        """A batch so large that an engine starts afresh."""
        repeats = 1 + self.random.choice([20, 70, 140]) // len(self.mover.present())
        return [self._reweight_all(self.mover.weight, repeats)]

    def _wear_out(self) -> list[Call]:
        """Denominators come and go, until the old ones are dropped or the kernel is outgrown."""
        names, steps = self.random.choices(self.mover.present(), k=self.random.randint(1, 2)), []
        for prime in self.random.choices(PRIMES, k=6):
            whole = self.random.randint(-2 if self.mover.allows_negatives else 1, 6)
            u, v, key = self.random.choice(names)
            steps.append(self.mover.put(u, v, key, whole + Fraction(1, prime)))
            steps += [COMPARE] * (self.random.random() < 0.5)
        return steps

    def _brim(self) -> list[Call]:
        """Every weight is as large as this structure's kernel takes."""
        scaled = self.mover.duel.product._scaled
        top = (scaled.limit(scaled.home) or 1 << 91) // scaled.scale.denominator
        signs = [1, 1, -1] if self.mover.allows_negatives else [1]
        return [self._reweight_all(lambda *_: top * self.random.choice(signs))]

    def _fade(self) -> list[Call]:
        """Tiny weights fit the kernel over a denominator that does not."""
        weights = [Decimal("3e-20"), Decimal("7e-40"), 0, 1]
        return [self._reweight_all(lambda *_, w=weight: w) for weight in weights]
