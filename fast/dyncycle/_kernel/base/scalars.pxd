# Not compiled: the C meanings of the names in scalars.py.
ctypedef int Index
ctypedef long long Count
ctypedef unsigned long long Hash
ctypedef bint Flag

cdef enum:
    NONE = -1

cdef extern from "support.h":
    ctypedef long long Weight "dyncycle_weight"
    const int WEIGHT_BITS "(8 * (int) sizeof(dyncycle_weight))"

    cdef struct Digits "dyncycle::Digits":
        long long digits
        int exponent
    Digits printed_digits "dyncycle::printed_digits"(double value)

    T* ref "dyncycle::ref"[T](T& record)
    void prefetch "dyncycle::prefetch"[T](T& record)
    int check_signals "PyErr_CheckSignals"() except -1
