"""The targets whose answer is a cycle."""
