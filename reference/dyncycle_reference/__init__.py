"""Slow twins of the classes in dyncycle, recomputed from the definitions."""
