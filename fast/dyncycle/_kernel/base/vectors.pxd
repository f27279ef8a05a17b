# Not compiled: the C meanings of the names in vectors.py.
from .scalars cimport Count, Index, Weight

cdef extern from "support.h" namespace "dyncycle":
    cdef cppclass Vector[T]:
        cppclass iterator:
            T& operator*()
            iterator operator++()
            bint operator!=(iterator)
        Vector()
        T& operator[](Count)
        iterator begin()
        iterator end()
        Count size()
        Count capacity()
        bint empty()
        T& back()
        T* data()
        void push_back(T&) except +
        void pop_back()
        void resize(Count) except +
        void resize(Count, T&) except +
        void assign(Count, T&) except +
        void reserve(Count) except +
        void swap(Vector&)
        void reverse()
        void clear()

ctypedef Vector[Weight] WeightVector
ctypedef Vector[Index] IndexVector
ctypedef Vector[Count] CountVector
ctypedef Vector[char] FlagVector
ctypedef Weight* WeightArray
ctypedef Index* IndexArray
ctypedef Count* CountArray
