"""Scalars, vectors, records, a heap, a queue and counters. They know nothing of graphs."""
