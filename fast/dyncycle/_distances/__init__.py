"""The public classes whose answer is a distance."""
