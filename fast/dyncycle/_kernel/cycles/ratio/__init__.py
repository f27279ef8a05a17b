"""The least ratio of a cycle's weight to its time.

A node's price is a linear function of λ, `weight − λ·time`, and so is an edge's reduced cost, its
*gap*. The prices are feasible at the present λ, and the edges of a forest have no gap at any λ.

records     a node's price and place, and an event
forest      the prices, and Bellman–Ford at a fixed λ, which lowers λ when it meets a cycle
events      for each node, the least λ at which the gap of an edge into it closes
engine      raises λ from event to event, after Young, Tarjan and Orlin, until a cycle closes
gateway     carries times through updates and their undoing
"""
