"""Faults in the structures whose answer is a cut or a flow."""
