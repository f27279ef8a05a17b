"""Benchmarks of the cycle classes."""
