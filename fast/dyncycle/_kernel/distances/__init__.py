"""Engines that keep distances."""
