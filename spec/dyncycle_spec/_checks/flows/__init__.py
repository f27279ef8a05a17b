"""The invariants of the cut and flow engines."""
