"""Run one with `make bench NAME=headline`. docs/internals/benchmarks.md gives the methods."""
