"""Exact answers about a weighted digraph, kept current while it changes."""
