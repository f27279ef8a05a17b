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
    Digits printed_digits "dyncycle::printed_digits"(double value) except +
    Digits printed_single "dyncycle::printed_digits<float>"(double value) except +

    T* ref "dyncycle::ref"[T](T& record)
    void prefetch "dyncycle::prefetch"[T](T& record)
    int small_int "dyncycle::small_int"(object value)
    void expect_row "dyncycle::expect_row"(list rows, Py_ssize_t index)
    bint is_float "PyFloat_Check"(object value)
    int check_signals "PyErr_CheckSignals"() except -1
