"""The invariants of the cycle engines."""
