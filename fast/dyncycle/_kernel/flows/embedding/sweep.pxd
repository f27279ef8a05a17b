cimport cython

from ...base.counters cimport Counters
from ...base.scalars cimport NONE, Count, Digits, Flag, Index, printed_digits
from ...base.vectors cimport CountVector, IndexVector
from .plane cimport Plane
from .sequences cimport Sequences


@cython.final
cdef class Sweep:
    cdef Plane plane
    cdef Counters counters
    cdef list points
    cdef CountVector xs, ys
    cdef Flag is_coarse
    cdef IndexVector ranks, ending
    cdef Sequences lines
    cdef Index below, above
    cdef readonly tuple fault

    cdef Flag visit(self, Index node) except -1
    cdef void part(self, Index lines, Index node)
    cdef Flag passes(self, Index lines, Index node) except -1
    cdef Flag keeps_apart(self, Index lower, Index upper) except -1
    cdef Flag straddles(self, Index dart, Index other) except -1
    cdef Index side(self, Index dart, Index node) except -2
