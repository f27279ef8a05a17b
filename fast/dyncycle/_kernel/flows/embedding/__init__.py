"""A plane embedding that follows a changing graph.

sequences     splay trees that split and join
plane         darts, their order around each node, and the walks around the faces
corners       where a new link can go
sweep         the embedding of a straight-line drawing, unless its edges cross
engine        keeps the embedding in step with the graph, for all the planar engines
dual          a node for each face and an arc for each dart
"""
