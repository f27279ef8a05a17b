"""Cuts and flows, from their definitions."""
