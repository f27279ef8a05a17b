"""Customizable contraction hierarchies, after Dibbelt, Strasser and Wagner.

ordering   the order in which nodes are eliminated, with dissection and vertex_cut
shortcuts  the links that eliminating them leaves, which depend on no weight
metric     the two lengths of each shortcut, customised through its triangles
revision   the same after a few changes
climb      one distance, along the elimination tree
unpacking  its path
sweep      the distances between one node and many
hierarchy  all of these for a changing graph, with what each step will cost

Work is counted in steps of Dijkstra's algorithm. Lengths are read in rows, eight in that time.
"""
