"""Random graphs, and plans with injected samples, for the tests of the paper's exact methods."""

from dyncycle._structure.batch_plan import FixedPlan


def random_edges(rng, size, count, weights=range(1, 20), tilt=0):
    """A tilt makes edges negative, and changes no cycle's weight."""
    heights = [rng.randint(0, tilt) for _ in range(size)]
    ends = {(rng.randrange(size), rng.randrange(size)) for _ in range(count)}
    ends |= {(node, (node + 1) % size) for node in range(size)}
    return [(u, v, rng.choice(weights) + heights[v] - heights[u]) for u, v in sorted(ends)]


def all_pairs(size):
    return [(s, t) for s in range(size) for t in range(size) if s != t]


class OneLevel(FixedPlan):
    """A single level with a given sample, then an empty one, so that no long path is sought."""

    def __init__(self, hops, sample, is_unweighted=False):
        super().__init__(0, None, None)
        self.hops, self.chosen, self.is_unweighted = hops, list(sample), is_unweighted

    def hop_limits(self, track, nodes):
        return [self.hops, 0]

    def depth(self, nodes, removed):
        return 2

    def sample(self, nodes, hops, pairs):
        return self.chosen if hops else []


def with_plan(structure, plan):
    holder = getattr(structure, "_method", None)
    if holder is None:
        structure._plan = plan
    else:
        holder.plan = plan
    structure._scaled.store.detach()
    return structure


def last_state(structure, kind):
    state = next(state for state in structure._snapshots() if isinstance(state, kind))
    state.check()
    return state
