"""What the public classes share: updates, marks, pickles, the scale, snapshots and options."""
