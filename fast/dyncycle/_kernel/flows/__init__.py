"""Engines that keep cuts and flows."""
