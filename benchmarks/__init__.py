"""Run one with `make bench NAME=min_cycle`."""
