"""Count the searches of the paper's Algorithm 1, and draw them: python count_searches.py [FILE].

The graph is a one-way torus. Each vertex update gives one node's edges new random weights.
"""

import random
import sys

import dyncycle as dc

SIDE, THRESHOLD, UPDATES = 8, 26, 40
rng = random.Random(1)


def edges_from(x, y):
    return {((x + 1) % SIDE, y): rng.randint(1, 9), (x, (y + 1) % SIDE): rng.randint(1, 9)}


nodes = [(x, y) for x in range(SIDE) for y in range(SIDE)]
edges = [(u, v, weight) for u in nodes for v, weight in edges_from(*u).items()]
torus = dc.ThresholdCycle(edges, threshold=THRESHOLD, check=True)
torus.below()
searches = []
for _ in range(UPDATES):
    node, before = rng.choice(nodes), torus.stats.searches
    torus.update_node(node, outgoing=edges_from(*node))
    torus.below()
    searches.append(torus.stats.searches - before)

print(f"{UPDATES} vertex updates, {sum(searches)} searches, at most {max(searches)} in one update")
if sys.argv[1:]:
    dc.plot.draw_history(list(enumerate(searches, 1)), sys.argv[1], label="searches")
