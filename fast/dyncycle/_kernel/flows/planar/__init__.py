"""Cuts and flows that rest on the embedding.

dual_search   the lightest non-trivial dual cycle through one face
dissection    a ranking of the faces that keeps such searches apart
min_cut       the default minimum cut
link_cut      a forest that pushes flow along a path in O(log n)
leftmost      a maximum flow from nothing, in O(n log n)
max_flow      the default maximum flow
rung          the dual with constant degrees, under one threshold structure
ladder        the rungs of t:min-cut and t:planar-flow-intro
"""
