// The C++ meanings of the names in scalars.py and vectors.py. No algorithm lives here.
// The build copies these headers, and `#pragma once` would take a copy for another file.
#ifndef DYNCYCLE_SUPPORT_H
#define DYNCYCLE_SUPPORT_H

#include <Python.h>

#include <algorithm>
#include <cstddef>
#include <cstdlib>
#include <new>
#include <vector>
#ifdef __linux__
#include <sys/mman.h>
#endif

#include "digits.h"
#include "weight.h"

namespace dyncycle {

#ifdef __cpp_aligned_new
inline void *allocate_aligned(std::size_t size, std::size_t alignment) {
    return ::operator new(size, std::align_val_t(alignment));
}
inline void free_aligned(void *memory, std::size_t alignment) {
    ::operator delete(memory, std::align_val_t(alignment));
}
#else
// Older macOS targets have no aligned operator new.
inline void *allocate_aligned(std::size_t size, std::size_t alignment) {
    void *memory;
    if (posix_memalign(&memory, alignment, size) != 0) throw std::bad_alloc();
    return memory;
}
inline void free_aligned(void *memory, std::size_t) { std::free(memory); }
#endif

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
        void *memory = allocate_aligned(count * sizeof(T), alignment(count));
#ifdef MADV_HUGEPAGE
        if (alignment(count) == page) madvise(memory, count * sizeof(T), MADV_HUGEPAGE);
#endif
        return static_cast<T *>(memory);
    }
    void deallocate(T *memory, std::size_t count) { free_aligned(memory, alignment(count)); }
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

}  // namespace dyncycle

#endif
