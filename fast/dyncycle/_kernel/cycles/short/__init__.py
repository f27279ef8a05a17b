"""Simple cycles of at most k edges, whatever the signs of their weights."""
