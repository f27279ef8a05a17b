"""A fully dynamic distance oracle for planar digraphs, Õ(n^(2/3)) amortized (t:dist-oracle).

Each module builds on those before it:

    partition       disjoint sets
    triangulation   embeds the graph and fills its faces with triangles
    mesh            one piece of it, as a surface with its holes capped
    separator       a short simple cycle that halves a mesh
    decomposition   the tree of pieces
    placement       which dart stands for which edge, and the overlay of edges that have none
    table           the distances between a piece's ports, cut into Monge blocks
    monge           heaps that yield a block's entries in order without reading them all
    frontier        the labels and the queue of a search
    search          FR-Dijkstra, inside one piece or across all that are open
    tuning          the constants
    hierarchy       which pieces are open, their tables and their prices
    paths           from a route through tables to a path of edges
    oracle          updates, queries and rebuilds
    snapshot        the state as plain data, for the checkers
"""
