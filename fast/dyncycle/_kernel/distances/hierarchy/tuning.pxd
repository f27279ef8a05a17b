cimport cython

from ...base.scalars cimport Count, Flag, Index


@cython.final
cdef class Tuning:
    cdef public Index core_degree, leaf_size
    cdef public Count link_growth, slack, thrift, sweep_toll
    cdef public tuple script

    cdef Flag is_scripted(self)
    cdef Flag next_in_script(self)
