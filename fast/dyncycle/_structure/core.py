"""A store and its scale: keeps every weight an integer that the kernel in use can hold."""

import contextlib
import math
import warnings
from collections.abc import Sequence
from typing import Any

from dyncycle_spec import InputError, KernelWarning

from .. import _twins
from .._caller import depth_of_caller
from .._inputs.graph_data import GraphData
from .._inputs.objects import edge_row
from .._kernel.base.counters import Counters
from .._kernel.base.latch import Latch
from .._kernel.graph.loader import Loader
from .._kernel.graph.store import Store
from .._kernel.search.express import Express
from .._numbers import DECIMAL, FLOAT, Exact, Scale
from .loading import load

_SPARE_BITS = 37
"""A sign, 28 bits for the length of a path, and 8 for prices and for sums of a few distances."""


class _OutOfRangeError(Exception):
    """Loading must start again, with the scale worked out first."""


class Core:
    """Node and edge numbers survive every change of scale and of kernel. The engine may not."""

    def __init__(self, scale: Scale, headroom: int, refuses_negatives: str | None) -> None:
        """`refuses_negatives` is the reason for refusing negative weights, if there is one."""
        self.scale = scale
        self.headroom = headroom
        self.refuses_negatives = refuses_negatives
        self.home = self.kernel = _twins.current()
        self.counters = self.home.own(Counters)()
        self.latch = self.home.own(Latch)()
        self._has_warned = False
        self._reduced_bits = 0
        self._growth: tuple[Sequence[Exact], int, int, int] | None = None
        if _twins.lacks_compiler():
            self._warn(
                "dyncycle was installed without its compiled kernel, and runs far more slowly; "
                "install a C++ compiler, then reinstall dyncycle"
            )

    def parse(self, number: Any) -> Exact:
        weight = self.scale.parse(number)
        if self.refuses_negatives:
            # Rounding up to the resolution must not hide a sign.
            if number < 0:
                raise InputError(f"{self.refuses_negatives}, but got {number}")
        return weight

    def limit(self, kernel: _twins.Kernel) -> int | None:
        """The size of the largest weight whose sums the kernel can hold."""
        bits = kernel.weight_bits
        return None if bits is None else (1 << bits - _SPARE_BITS) // self.headroom

    def fits(self, kernel: _twins.Kernel, largest: int) -> bool:
        limit = self.limit(kernel)
        return limit is None or largest <= limit

    def load(self, data: GraphData[Any], weight: str) -> None:
        with contextlib.suppress(_OutOfRangeError):
            return self._load(data, weight, self._loaded_integer)
        weights = []
        # Loading meets a bad weight again, and names its edge.
        with contextlib.suppress(InputError):
            for row in data.edges:
                weights.append(self.parse(edge_row(row, weight)[2]))
        self._choose_kernel(weights, *self.scale.needs(weights, 1, 0))
        self._load(data, weight, lambda number: self.scale.integer(self.parse(number)))

    def _load(self, data: GraphData[Any], weight: str, to_integer: Any) -> None:
        load(data, weight, self._open_store(data.directed, len(data.edges)), to_integer)

    def _loaded_integer(self, number: Any) -> int:
        weight = self.parse(number)
        if self.scale.fit(weight) is None and not self._grow([weight]):
            raise _OutOfRangeError
        return self.scale.integer(weight)

    def make_room(self, weights: Sequence[Exact]) -> None:
        """Afterwards all the weights fit the scale."""
        for weight in weights:
            if self.scale.fit(weight) is None:
                if not self._grow(weights):
                    self._reduce_or_restore(weights)
                return

    def raise_headroom(self, headroom: int) -> None:
        """Discards the engine, and moves to the uncompiled kernel if the weights no longer fit."""
        self.headroom = headroom
        self._reduce_or_restore([])

    def return_home(self) -> None:
        """Move back to the compiled kernel, if the weights of today fit it."""
        self._reduce_or_restore([])

    def _reduce_or_restore(self, weights: Sequence[Exact]) -> None:
        fields, scale_fields = dict(vars(self)), dict(vars(self.scale))
        try:
            self._reduce(weights)
        except BaseException:
            vars(self).update(fields)
            vars(self.scale).update(scale_fields)
            raise

    def set_kind(self, kind: int) -> None:
        if kind != self.scale.kind:
            self.scale.kind = kind
            self._configure()

    def _grow(self, weights: Sequence[Exact]) -> bool:
        """Grow the scale in place, unless it has outgrown the kernel or may be mostly waste."""
        scale = self.scale
        denominator, largest = scale.needs(weights, scale.denominator, scale.largest)
        is_bloated = denominator.bit_length() > 2 * self._reduced_bits + 128
        if is_bloated or not self.fits(self.kernel, largest):
            return False
        factor = denominator // scale.denominator
        self._growth = weights, denominator, largest, scale.largest * factor
        if factor != 1:
            self.store.rescale(factor)
        self.finish_growth()
        return True

    def finish_growth(self) -> None:
        """Bring the scale level with a rescaled graph. After Ctrl-C this may be called again."""
        if self._growth is not None:
            weights, denominator, largest, rescaled_size = self._growth
            if self.store.graph.largest >= rescaled_size:
                self._set_scale(weights, denominator, largest)
                self._configure()
            self._growth = None

    def _reduce(self, weights: Sequence[Exact]) -> None:
        """Start again from the least scale that serves the edges of today and these weights."""
        old, old_denominator = self.store, self.scale.denominator
        rows = {edge: old.row(edge) for edge in old.graph.edge_ids()}
        values = [row[2] for row in rows.values()]
        waste = math.gcd(old_denominator, *values)
        size = max(map(abs, values), default=0) // waste
        self._choose_kernel(weights, *self.scale.needs(weights, old_denominator // waste, size))
        self.express.is_open = False
        loader = self._open_store(old.graph.directed, old.graph.edge_slots())
        names = {node: name for name, node in old.node_ids.items()}
        loader.take_nodes(names.get(node, object()) for node in range(old.graph.node_slots()))
        for edge in range(old.graph.edge_slots()):
            if edge in rows:
                source, target, value, key = rows[edge]
                value = value * self.scale.denominator // old_denominator
                loader.append(source, target, value, True, key)
            else:
                loader.skip()
        loader.finish()
        for node in range(old.graph.node_slots()):
            if node not in names:
                self.store.remove_node(node)
        old.detach()

    def _choose_kernel(self, weights: Sequence[Exact], denominator: int, largest: int) -> None:
        fits = self.fits(self.home, largest)
        if not fits:
            self._warn(
                f"over their common denominator the weights need {largest.bit_length()} bits, more "
                "than the compiled kernel has room for; answers stay exact but come far more "
                "slowly. Pass resolution=, for example 1e-9, to round the weights up instead"
            )
        self.kernel = self.home if fits else _twins.UNCOMPILED
        self._reduced_bits = denominator.bit_length()
        self._set_scale(weights, denominator, largest)

    def _set_scale(self, weights: Sequence[Exact], denominator: int, largest: int) -> None:
        self.scale.denominator = denominator
        self.scale.kind = max(self.scale.kind, max((weight[2] for weight in weights), default=0))
        # A power of two, so that rising weights seldom come this way.
        rounded = 1 << (largest - 1).bit_length()
        self.scale.largest = min(rounded, self.limit(self.kernel) or rounded)

    def _open_store(self, directed: bool, edge_count: int) -> Loader:
        self.store = self.kernel.own(Store)(directed, self.counters)
        self.express = self.kernel.own(Express)(self.store, self.latch, self.scale.number)
        self.express.units.takes_negatives = not self.refuses_negatives
        self._configure()
        return self.kernel.own(Loader)(self.store, self.express.units, edge_count)

    def _configure(self) -> None:
        scale = self.scale
        self.store.graph.largest = scale.largest
        self.express.last_number = None
        is_plain = scale.step is None
        # With a resolution, a negative weight can round up to 0, so its sign needs `parse`.
        fallback = scale.fit_number if is_plain or not self.refuses_negatives else _decline
        self.express.units.configure(
            scale.denominator,
            scale.largest,
            is_plain,
            is_plain and scale.kind >= DECIMAL,
            is_plain and scale.kind == FLOAT,
            fallback,
        )

    def _warn(self, message: str) -> None:
        if not self._has_warned:
            warnings.warn(message, KernelWarning, stacklevel=depth_of_caller())
            self._has_warned = True


def _decline(number: Any) -> None:
    return None
