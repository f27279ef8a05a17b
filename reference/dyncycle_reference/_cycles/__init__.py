"""Cycles, from their definitions."""
