"""Distances, from their definitions."""
