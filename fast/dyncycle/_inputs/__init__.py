"""Graphs as users hold them. Objects and files both end in one `GraphData`."""
