"""The public classes whose answer is a cycle."""
