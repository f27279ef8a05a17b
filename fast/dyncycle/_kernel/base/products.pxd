# Not compiled: the C meaning of the name in products.py.
from .scalars cimport Flag, Weight

cdef extern from "products.h":
    Flag is_product_less "dyncycle::is_product_less"(Weight a, Weight b, Weight c, Weight d)
