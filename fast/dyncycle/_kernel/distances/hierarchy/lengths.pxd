# Not compiled: the C meanings of the names in lengths.py.
from ...base.scalars cimport Flag, Weight

cdef extern from *:
    """
    #include "support.h"
    namespace dyncycle {
    constexpr dyncycle_weight no_path = dyncycle_weight(1) << (8 * sizeof(dyncycle_weight) - 3);
    inline bool is_finite(dyncycle_weight length) { return length < no_path / 2; }
    inline dyncycle_weight plain(dyncycle_weight a) { return is_finite(a) ? a : no_path; }
    inline dyncycle_weight plus(dyncycle_weight a, dyncycle_weight b) { return a + b; }
    inline dyncycle_weight lesser(dyncycle_weight a, dyncycle_weight b) { return b < a ? b : a; }
    }
    """
    const Weight NO_PATH "dyncycle::no_path"
    Flag is_finite "dyncycle::is_finite"(Weight length)
    Weight plain "dyncycle::plain"(Weight length)
    Weight plus "dyncycle::plus"(Weight first, Weight second)
    Weight lesser "dyncycle::lesser"(Weight first, Weight second)
