from ..base.scalars cimport Count, Flag, Index, is_float


cpdef object quick_steps(object price, double kept, Flag is_inverse)
cdef object steps_of(double net)
