"""Benchmarks of the cut and flow classes."""
