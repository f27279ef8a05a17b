// The C++ meanings of the names in scalars.py and vectors.py. No algorithm lives here.
#pragma once

#include <Python.h>

#include <algorithm>
#include <charconv>
#include <cstddef>
#include <new>
#include <vector>
#ifdef __linux__
#include <sys/mman.h>
#endif

#ifdef __SIZEOF_INT128__
typedef __int128 dyncycle_weight;
#else
typedef long long dyncycle_weight;
#endif

namespace dyncycle {

// Starts arrays on a cache line, so that no record straddles two, and large ones on a huge page.
template <class T> struct Aligned {
    using value_type = T;
    static constexpr std::size_t line = 64, page = std::size_t(1) << 21;

    Aligned() = default;
    template <class U> Aligned(const Aligned<U> &) {}
    bool operator==(const Aligned &) const { return true; }
    bool operator!=(const Aligned &) const { return false; }

    static std::size_t alignment(std::size_t count) {
        return count * sizeof(T) >= page ? page : line;
    }
    T *allocate(std::size_t count) {
        void *memory = ::operator new(count * sizeof(T), std::align_val_t(alignment(count)));
#ifdef MADV_HUGEPAGE
        if (alignment(count) == page) madvise(memory, count * sizeof(T), MADV_HUGEPAGE);
#endif
        return static_cast<T *>(memory);
    }
    void deallocate(T *memory, std::size_t count) {
        ::operator delete(memory, std::align_val_t(alignment(count)));
    }
};

template <class T> struct Vector : std::vector<T, Aligned<T>> {
    // Signed, so that size() - 1 means the same as in Python.
    long long size() const { return std::vector<T, Aligned<T>>::size(); }
    void reverse() { std::reverse(this->begin(), this->end()); }
};

template <class T> inline auto ref(T &record) { return &record; }

template <class T> inline void prefetch(const T &value) {
#ifdef __GNUC__
    __builtin_prefetch(&value);
    // Or g++ finds that a function which only prefetches has no effect, and drops its calls.
    asm volatile("");
#endif
}

inline void expect_row(PyObject *rows, Py_ssize_t index) {
    if (index + 16 >= PyList_GET_SIZE(rows)) return;
    prefetch(*PyList_GET_ITEM(rows, index + 16));
    PyObject *row = PyList_GET_ITEM(rows, index + 8);
    if (PyTuple_CheckExact(row) && PyTuple_GET_SIZE(row) >= 3)
        for (int field = 0; field < 3; ++field) prefetch(*PyTuple_GET_ITEM(row, field));
}

inline int small_int(PyObject *value) {
    if (!PyLong_CheckExact(value)) return -1;
    int overflow;
    long number = PyLong_AsLongAndOverflow(value, &overflow);
    return number < 0 || number > 1 << 30 ? -1 : int(number);
}

struct Digits {
    long long digits;
    int exponent;
};

template <class Float> inline Digits printed_digits(Float value) {
    char text[32];
    char *end = std::to_chars(text, text + 31, value, std::chars_format::scientific).ptr;
    Digits result{0, 1};
    const char *at = text + (text[0] == '-');
    for (; *at != 'e'; ++at) {
        if (*at == '.') continue;
        result.digits = 10 * result.digits + (*at - '0');
        --result.exponent;
    }
    int power = 0;
    std::from_chars(at + 2, end, power);
    result.exponent += at[1] == '-' ? -power : power;
    if (text[0] == '-') result.digits = -result.digits;
    return result;
}

}  // namespace dyncycle
