"""The graph under the user's names, and the one route by which it changes."""
