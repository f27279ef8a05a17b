"""Comparing two products of sums of weights. In products.pxd each has twice a weight's bits."""


def is_product_less(a: int, b: int, c: int, d: int) -> bool:
    return a * b < c * d
