"""The targets whose answer is a distance."""
