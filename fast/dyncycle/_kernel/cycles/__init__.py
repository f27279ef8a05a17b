"""Engines that keep a light cycle."""
