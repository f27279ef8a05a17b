"""Cuts and flows of any graph.

push_relabel  a maximum flow from nothing
local_flow    a small flow, at a cost that follows the distance it travels
max_flow      the maximum flow
claims        lower bounds that between them cover every cut
min_cut       the minimum cut
"""
