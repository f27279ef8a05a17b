"""Runs of the shipped source on symbols, which cover all weights."""
