cimport cython

from ...base.counters cimport Counters
from ...base.scalars cimport NONE, Count, Flag, Index, Weight, prefetch, ref
from ...base.vectors cimport IndexArray, IndexVector, WeightArray, WeightVector
from ...search.view cimport View
from .decomposition cimport Decomposition
from .frontier cimport Frontier
from .monge cimport MongeHeaps
from .placement cimport Placement
from .records cimport (
    BY_DART, BY_ARC, BY_SEED, DONE, UNSEEN, DartRef, MarkArray, MarkRef, PieceRef, SiteRef, Stretch
)
from .table cimport Table


@cython.final
cdef class Search:
    cdef View view
    cdef Counters counters
    cdef Placement placement
    cdef Decomposition tree
    cdef list tables
    cdef Frontier frontier
    cdef MongeHeaps heaps
    cdef Index scope
    cdef Count epoch, work
    cdef WeightVector local_prices
    cdef IndexVector due

    cdef void confine(self, Index piece)
    cdef void set_passive(self, Flag passive) noexcept
    cdef void start(self)
    cdef Table table(self, Index piece)
    cdef Weight price(self, Index node) noexcept
    cdef Index node_of(self, Index port) noexcept
    cdef void relax(self, Index node, Weight distance, Index source, Index way) noexcept
    cdef void seed(self, Index node, Weight distance)
    cdef Flag run(self, Index target, Flag bounded, Weight limit) except -1
    cdef void settle(self, Index node)
    cdef void look_ahead(self) noexcept
    cdef void spread(self, Index site, Weight distance, Index way)
    cdef void enter(self, Index piece, Index port, Weight distance)
    cdef void prepare(self, Table table, Index ports)
    cdef void expand(self)
    cdef void scan_spans(self, Table table, Index ports, Index port, Weight distance) noexcept
    cdef void scan(
        self, Table table, Index ports, Index port, Weight distance, Index low, Index high
    ) noexcept
