"""Random runs of an implementation beside its reference."""
