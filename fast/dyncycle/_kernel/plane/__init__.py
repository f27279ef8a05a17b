"""Cuts and flows of a plane graph under updates.

sequences     splay trees that split and join
embedding     darts, their order around each node, and the walks around the faces
corners       where a new link can go
sweep         the embedding of a straight-line drawing, unless its edges cross
engine        keeps the embedding in step with the graph, for all the engines below
dual          a node for each face and an arc for each dart
dual_search   the lightest non-trivial dual cycle through one face
dissection    a ranking of the faces that keeps such searches apart
min_cut       the default minimum cut
link_cut      a forest that pushes flow along a path in O(log n)
leftmost      a maximum flow from nothing, in O(n log n)
residual      residual capacities, and searches for augmenting paths
max_flow      the default maximum flow
rung          the dual with constant degrees, under one threshold structure
ladder        the rungs of t:min-cut and t:planar-flow-intro
"""
