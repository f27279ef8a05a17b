"""Differential fuzzing and z3 proofs of dyncycle."""
