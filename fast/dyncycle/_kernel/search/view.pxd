cimport cython

from ..graph.graph cimport Graph
from ..base.records cimport EdgeRef
from ..base.scalars cimport NONE, Count, Flag, Index, Weight, ref
from ..base.vectors cimport CountVector, IndexVector, WeightVector


@cython.final
cdef class View:
    cdef Graph graph
    cdef Flag priced, drifted, masked, ranked, layered
    cdef WeightVector prices
    cdef IndexVector held, layers
    cdef Index centre
    cdef CountVector ranks
    cdef Count ceiling

    cpdef Weight price(self, Index node) noexcept
    cdef Weight reduced(self, Index edge) noexcept
    cdef Flag shows(self, Index edge) noexcept
    cdef void use_prices(self)
    cdef void grow(self)
    cpdef void shift(self, Index node, Weight amount)
    cdef Flag is_stray(self, Weight price) noexcept
    cdef void rescale(self, Weight factor) noexcept
