"""Benchmarks of the distance classes."""
