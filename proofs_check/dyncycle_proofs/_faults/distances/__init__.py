"""Faults in the structures whose answer is a distance."""
