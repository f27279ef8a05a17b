"""The invariants of the distance engines."""
