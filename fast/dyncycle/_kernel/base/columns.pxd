# Not compiled: the C meanings of the names in columns.py.
ctypedef const int[::1] IndexColumn
ctypedef const long long[::1] IntegerColumn
ctypedef const double[::1] FloatColumn
