"""A store and its scale: keeps every weight an integer that the kernel in use can hold."""

import contextlib
import math
import warnings
from collections.abc import Collection, Sequence
from typing import Any, Generic, TypeVar

from dyncycle_spec import InputError, KernelWarning

from .. import _twins
from .._caller import depth_of_caller
from .._inputs.graph_data import GraphData
from .._inputs.objects import edge_row
from .._kernel.base.counters import Counters
from .._kernel.base.latch import Latch
from .._kernel.graph.gateway import Gateway
from .._kernel.graph.host import Rules
from .._kernel.graph.journal import Journal
from .._kernel.graph.loader import Loader
from .._kernel.graph.rescaling import rescale
from .._kernel.graph.store import Store
from .._kernel.graph.units import Units
from .._numbers import DECIMAL, FLOAT, INFINITE, Exact, Scale
from .loading import load

GatewayType = TypeVar("GatewayType", bound=Gateway, covariant=True)

_SPARE_BITS = 37
"""A sign, 28 bits for the length of a path, and 8 for prices and for sums of a few distances."""

_UNLIMITED_WHILE_LOADING = -1
"""Its true size depends on all the other edges. No capacity is negative."""


class _OutOfRangeError(Exception):
    """Loading must start again, with the scale worked out first."""


class UpdateUnderWayError(Exception):
    """The scale cannot change between an update's first change and its end."""


class ScaledStore(Generic[GatewayType]):
    """Node and edge numbers survive every change of scale and of kernel. The engine may not."""

    def __init__(
        self, scale: Scale, headroom: int, gateway: type[GatewayType], rules: Rules
    ) -> None:
        """`headroom` is a factor by which the engine multiplies sums of weights."""
        self.scale = scale
        self.headroom = headroom
        self.home = self.kernel = _twins.current()
        self.counters = self.home.own(Counters)()
        self.latch = self.home.own(Latch)()
        self.zones: Collection[Any] = ()
        """Those that the store splits."""
        self.stored: list[tuple[Any, ...]] = []
        self.stored_marks: list[int] = []
        """The older part of the journal, which depends on no scale. See `Journal`."""
        self.marks_at_home = 0
        """How many marks were open when the weights outgrew the compiled kernel."""
        self.largest_aside = 0
        """The size of the largest number, other than a weight, that the engine must hold."""
        self._gateway_type = gateway
        self._rules = rules
        self._has_warned = False
        self._reduced_bits = 0
        self._stretch = 1
        """`scale.unlimited` over `scale.largest`, or 1 while no capacity has been infinite."""
        if _twins.lacks_compiler():
            self._warn(
                "dyncycle was installed without its compiled kernel, and runs far more slowly; "
                "install a C++ compiler, then reinstall dyncycle"
            )

    def limit(self, kernel: _twins.Kernel) -> int | None:
        """The size of the largest weight whose sums the kernel can hold."""
        bits = kernel.weight_bits
        return None if bits is None else (1 << bits - _SPARE_BITS) // self.headroom

    def load(self, data: GraphData[Any], weight: str, zones: Collection[Any]) -> None:
        self.zones = zones
        try:
            loader = self._load(data, weight)
        except _OutOfRangeError:
            weights = []
            # Loading meets a bad weight again, and names its edge.
            with contextlib.suppress(InputError):
                for row in data.edges:
                    weights.append(self.scale.parse(edge_row(row, weight)[2]))
            denominator, largest = self.scale.needs(weights, 1, 0)
            self.kernel = self._kernel_for(largest)
            self._reduced_bits = denominator.bit_length()
            self.scale.denominator, self.scale.largest = denominator, self._rounded(largest)
            self.scale.kind = _widest(self.scale.kind, weights)
            loader = self._load(data, weight)
        if zones:
            loader.split_zones(zones)
        loader.finish()
        if loader.has_unlimited:
            self.make_room([INFINITE])
        elif self.scale.unlimited:
            self._set_unlimited(0)

    def _load(self, data: GraphData[Any], weight: str) -> Loader:
        self.scale.unlimited = _UNLIMITED_WHILE_LOADING if self.scale.keeps_infinity else 0
        loader = self._open_store(data.directed, len(data.edges))
        load(data, weight, loader, self._admit_while_loading)
        return loader

    def _admit_while_loading(self, number: Any) -> None:
        if not self._grow([self.scale.parse(number)]):
            raise _OutOfRangeError

    def make_room(self, weights: Sequence[Exact], new_edges: int = 0) -> None:
        """Afterwards the weights fit the scale. If this is interrupted, discard the engine."""
        stretch = self._stretch
        if self.scale.keeps_infinity and (stretch > 1 or INFINITE in weights):
            edges = max(self.store.graph.edge_count() + new_edges, 32)
            if edges * self.scale.margin > stretch:
                self._stretch = 2 * edges * self.scale.margin
        try:
            if not self._grow(weights):
                self.reduce(weights)
        except KernelWarning:
            self._stretch = stretch
            raise

    def raise_headroom(self, headroom: int) -> None:
        """Discards the engine, and moves to the uncompiled kernel if the weights no longer fit."""
        if self.gateway.host is not None:
            raise UpdateUnderWayError
        self.headroom = headroom
        self.store.detach()
        self.reduce([])

    def set_kind(self, kind: int) -> None:
        if kind != self.scale.kind:
            self.gateway.units.forget()
            self.scale.kind = kind
            self._configure()

    def spill_journal(self) -> None:
        scale = self.scale
        self.store.journal.spill(self.store.node_names, scale.denominator, scale.unlimited)

    def _grow(self, weights: Sequence[Exact]) -> bool:
        """Grow the scale, unless it would outgrow the kernel or may be mostly waste."""
        scale = self.scale
        denominator, largest = scale.needs(weights, scale.denominator, scale.largest)
        is_bloated = denominator.bit_length() > 2 * self._reduced_bits + 128
        if is_bloated or not self._fits(self.kernel, largest):
            return False
        self._multiply(weights, denominator, largest)
        return True

    def reduce(self, weights: Sequence[Exact]) -> None:
        """Take the least scale that serves today's edges and these weights, and its kernel."""
        scale, graph = self.scale, self.store.graph
        values = [graph.edge(edge)[2] for edge in graph.edge_ids()]
        values = [value for value in values if value != scale.unlimited]
        self.counters.work += len(values)
        waste = math.gcd(scale.denominator, *values)
        size = max(max(map(abs, values), default=0) // waste, 1)
        denominator, largest = scale.needs(weights, scale.denominator // waste, size)
        kernel = self._kernel_for(largest)
        self._reduced_bits = denominator.bit_length()
        # A move leaves the compiled kernel before any rescaling, and enters it once reduced.
        if kernel is not self.kernel and self.kernel is self.home:
            self._move_or_stay(kernel)
        self._rescale(waste, 1, size)
        if kernel is not self.kernel:
            self._move_or_stay(kernel)
        self._multiply(weights, denominator, largest)

    def _multiply(self, weights: Sequence[Exact], denominator: int, largest: int) -> None:
        scale = self.scale
        if (denominator, largest) != (scale.denominator, scale.largest):
            largest = self._rounded(largest)
        self._rescale(1, denominator // scale.denominator, largest)
        scale.kind = _widest(scale.kind, weights)
        self._configure()

    def _rescale(self, divisor: int, factor: int, largest: int) -> None:
        unlimited = largest * self._stretch if self._stretch > 1 else self.scale.unlimited
        self.kernel.own(rescale)(self.gateway, divisor, factor, largest, unlimited)

    def _rounded(self, largest: int) -> int:
        """Up to a power of two, so that rising weights seldom come this way."""
        rounded, limit = 1 << (largest - 1).bit_length(), self.limit(self.kernel)
        return rounded if limit is None else min(rounded, limit // self._stretch)

    def _fits(self, kernel: _twins.Kernel, largest: int) -> bool:
        limit = self.limit(kernel)
        return limit is None or max(largest * self._stretch, self.largest_aside) <= limit

    def _kernel_for(self, largest: int) -> _twins.Kernel:
        if self._fits(self.home, largest):
            return self.home
        advice = (
            "If they have many places, pass resolution=, for example 1e-9, to round them up"
            if self.scale.step is None
            else "A coarser resolution, or smaller weights, would need fewer"
        )
        what, size = "weights", largest * self._stretch
        if self.largest_aside > size:
            what, size, advice = "times", self.largest_aside, "Round them to fewer digits"
        self._warn(
            f"over their common denominator the {what} need {size.bit_length()} bits, more than "
            "the compiled kernel has room for; answers stay exact but come far more slowly. "
            + advice
        )
        return _twins.UNCOMPILED

    def _move_or_stay(self, kernel: _twins.Kernel) -> None:
        self.spill_journal()
        if self.kernel is self.home:
            self.marks_at_home = len(self.stored_marks)
        fields = dict(vars(self))
        try:
            self._move(kernel)
        except BaseException:
            vars(self).update(fields)
            raise

    def _move(self, kernel: _twins.Kernel) -> None:
        old = self.store
        old.detach()
        self.kernel = kernel
        loader = self._open_store(old.graph.directed, old.graph.edge_slots())
        arrivals = {node: old.arrival(node) for node in old.node_ids.values()}
        loader.copy_nodes(old.node_names, arrivals, self.zones)
        alive = set(old.graph.edge_ids())
        for edge in range(old.graph.edge_slots()):
            if edge in alive:
                key = self.store.claim_key(old.row(edge)[3])
                loader.append_numbered(*old.graph.edge(edge), key)
            else:
                loader.skip()
        loader.finish()

    def _open_store(self, directed: bool, edge_count: int) -> Loader:
        own = self.kernel.own
        journal = own(Journal)(self.stored, self.stored_marks)
        self.store = own(Store)(directed, self.counters, journal)
        units = own(Units)(self.scale)
        self.gateway: GatewayType = own(self._gateway_type)(
            self.store, units, self.latch, self._rules
        )
        self.store.graph.largest = max(self.scale.largest, self.scale.unlimited)
        self._set_unlimited(self.scale.unlimited)
        self._configure()
        return own(Loader)(self.store, units, edge_count)

    def _set_unlimited(self, value: int) -> None:
        self.scale.unlimited = self.store.graph.unlimited = self.gateway.units.unlimited = value

    def _configure(self) -> None:
        """Rounding to a resolution is left to the scale."""
        if self.scale.is_plain():
            self.gateway.units.configure(self.scale.kind >= DECIMAL, self.scale.kind == FLOAT)

    def _warn(self, message: str) -> None:
        if not self._has_warned:
            warnings.warn(message, KernelWarning, stacklevel=depth_of_caller())
            self._has_warned = True


def _widest(kind: int, weights: Sequence[Exact]) -> int:
    return max(kind, max((weight[2] for weight in weights), default=kind))
