"""Searches, and the engines that keep prices, on which all three questions build."""
