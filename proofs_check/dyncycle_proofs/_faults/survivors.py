"""The generated faults of the published sample that survive, and why none changes an answer."""

# ruff: noqa: E501

_BY_REASON = {
    "The value is set again before it is read.": [
        "search.cycle_search.CycleSearch.__init__: work = 0 → pass",
        "distances.batch.reduction.Track.__init__: steps = 0 → pass",
        "graph.staging.Staging.__init__: 0 → 1 in size = 0",
        "graph.gateway.Gateway.__init__: 0 → 1 in most_edges = 0",
        "search.planarity_test.Planarity.embed: 0 → 1 in second.assign(edge_count, 0)",
        "flows.planar.ladder.CutLadder.__init__: is_bounded = True → pass",
        "distances.hierarchy.sweep.Sweep.__init__: 0 → 1 in entries = 0",
    ],
    "It only sizes a table, which still has room for all its entries.": [
        "graph.edge_table.EdgeTable.reserve: 3 → 4 in 3 * count",
        "cycles.short.bundles.Bundles.load: 8 → 9 in size: Count = 8",
    ],
    "It only decides when to compact, rebuild, give up or pull prices back.": [
        "distances.planar_oracle.tuning.Tuning.table_fee: piece.triangles <= region_size(nodes) → piece.triangles < region_size(nodes)",
        "search.archive.Archive.is_full: pool.size() > 2 * graph.edges.size() → pool.size() >= 2 * graph.edges.size()",
        "cycles.layers.Layers.sort_if_due: searched + merged < wait → searched + merged <= wait",
        "cycles.ratio.engine.RatioEngine.rise: 2 → 3 in passes >>= 2",
        "flows.general.claims.Claims.set_bound: 16 → 17 in 2 * graph.edge_slots() + 16",
        "cycles.short.path_search.PathSearch.is_wasteful: hops <= shallow → hops < shallow",
        "distances.any_pair.AnyPair.affords_hierarchy: hierarchy.price() <= funds → hierarchy.price() < funds",
        "distances.hierarchy.hierarchy.Hierarchy.is_given_up: 0 → 1 in awaited > 0",
    ],
    "It only counts work.": [
        "flows.residual.Residual.spread: work += side.spans[node].size → pass",
    ],
    "It only changes which cycle cuts a piece. Any simple cycle gives the same distances.": [
        "distances.planar_oracle.separator.Separator.add_ring_cycles: ring <= heavy and sizes[ring] - 2 * ring < sizes[upper] - 2… → ring <= heavy or sizes[ring] - 2 * ring < sizes[upper] - 2 …",
        "distances.planar_oracle.separator.Separator.heavy_ring: 3 → 4 in dart // 3",
        "distances.planar_oracle.separator.Separator.find: grow_tree(root, True) → pass",
        "distances.planar_oracle.separator.Separator.try_cycles: least = min(least, depths[tails[dart]]) → pass",
        "distances.planar_oracle.separator.Separator.grow_tree: 0 → 1 in order[0]",
    ],
    "All depths move by one constant, and only their differences are used.": [
        "distances.planar_oracle.separator.Separator.grow_tree: depths[root] = 0 → pass",
    ],
    "A probe is only a shortcut. Where it finds nothing, the exact search runs.": [
        "search.probe.Probe.finds: queued[node] = False → pass",
        "search.probe.Probe.note_cycle: misses < 2 or misses & 7 == 0 → misses < 2 and misses & 7 == 0",
        "search.probe.Probe.note_cycle: 256 → 257 in work > 256",
    ],
    "The engine is discarded, and built again from the graph.": [
        "cycles.ladder.Ladder.rescale: True → False in return True",
    ],
    "The cycle is searched for, where it would have been recalled.": [
        "search.archive.Archive.recall: True → False in return True",
    ],
    "The row takes the slower route, which reads it alike.": [
        "graph.gateway.Gateway.put_rows: rows[index] = row = tuple(row) → pass",
        "graph.gateway.Gateway.put_rows: 3 <= len(row) <= 4 → 3 < len(row) <= 4",
    ],
    "It changes a message, a warning or the estimate of memory, and no answer.": [
        "_structure.batch_plan._size: 10 → 11 in 2 ** 10",
        "_structure.batch_plan.Plan.memory: total += 400 * nodes + 100 * (edges + pairs) → pass",
    ],
    "The later entries are sorted, so none of them is shorter.": [
        "distances.batch.query.Query.offer_intact_paths: break → pass",
    ],
    "Marks need only differ from one search to the next.": [
        "flows.residual.Residual.__init__: 0 → 1 in epoch = 0",
    ],
    "The heap's tag is never read there.": [
        "distances.batch.snapshot.Snapshot.copy_nodes: 0 → 1 in by_degree.push(-origin.degree(node), node, 0)",
    ],
    "The fifth child is no less than its own parent, which was compared a step before.": [
        "distances.planar_oracle.frontier.Frontier.pop: 4 → 5 in least + 4",
    ],
    "It only changes which owner is renewed first. Any may be.": [
        "cycles.owners.Owners.promote_bottleneck: owners[node].blame == 0 → owners[node].blame != 0",
    ],
    "On a tie, either half holds a least entry.": [
        "distances.planar_oracle.table.Table.find_turns: least(block, row, middle, high) < least(block, row, low, mi… → least(block, row, middle, high) <= least(block, row, low, m…",
    ],
    "It is only an upper bound, and stays one.": [
        "distances.batch.level.Level.__init__: 0 → 1 in longest = 0",
    ],
    "Each edge of a vertex update becomes an update of its own.": [
        "graph.engine.Engine.begin: centre = centre → pass",
    ],
    "A label with no parent is only a bound, as it is after its edge is removed.": [
        "distances.route_tree.RouteTree.grow: False → True in labelled.resize(size, False)",
    ],
    "The checkers settle more rungs than they need.": [
        "_structure.planar_engines.planar_states: is_needed = is_needed and (not is_last) → pass",
    ],
    "Each row meets an empty envelope, and so is offered to all its columns.": [
        "distances.planar_oracle.search.Search.prepare: table.epoch = epoch → pass",
    ],
    "Each admission then repairs the prices itself.": [
        "cycles.threshold.Threshold.load: BellmanFord(graph, counters).solve(view, witness) → pass",
    ],
    "A node at the radius goes through the heap, which hands it back at once.": [
        "distances.time_repair.TimeRepair.scan: key > radius → key >= radius",
    ],
    "More events are worked out again than need be.": [
        "cycles.ratio.forest.Forest.grow: False → True in Site(0, 0, NONE, False, False, False) (2)",
    ],
    "Prices are pushed down again from older ones. Each fallen port starts at its own, so the result is the same.": [
        "distances.planar_oracle.hierarchy.Hierarchy.unpin: 0 → 1 in tree.pieces[piece].pins == 0",
    ],
    "The search then queues nodes that it never needs, and prices move within what it has covered.": [
        "search.dijkstra.Dijkstra.confine: is_bounded = True → pass",
    ],
    "The search goes on where it might have paused.": [
        "cycles.branching.Branching.may_rest: True → False in return True",
    ],
    "It only changes the order of elimination. Any order gives the same distances.": [
        "distances.hierarchy.dissection.Dissection.open_part: members.size() <= leaf_size → members.size() < leaf_size",
        "distances.hierarchy.dissection.Dissection.turn: hops[node] = ahead * along[node] + aside * across[node] → pass",
    ],
    "It only bears on the choice between two engines that give the same distances.": [
        "distances.route_ledger.RouteLedger.switched: patience = min(2 * patience, 16) → pass",
        "distances.route_ledger.RouteLedger.switched: 0 → 1 in regret = 0",
        "distances.route_choice.RouteChoice.unbind: uses[pairs.sources[pair]] -= 1 → pass",
    ],
    "A pair that is not stale is worked out again, to the same distance.": [
        "distances.hierarchy_routes.HierarchyRoutes.update_pair: pair < is_stale.size() and is_stale[pair] → pair < is_stale.size() or is_stale[pair]",
    ],
    "A node with one end of an edge is on no cycle.": [
        "cycles.short.engine.ShortCycles.rank: 0 → 1 in degree > 0",
    ],
    "It only changes what is fetched into the cache.": [
        "graph.gateway.Gateway.put_all: 16 → 17 in 2 * index + 16",
    ],
    "It only changes when wide paths are tried first. Each round still sends flow, or lowers the width.": [
        "flows.general.local_flow.LocalFlow.send: is_early and rounds % plain_rounds == 0 → is_early or rounds % plain_rounds == 0",
    ],
    "It only chooses between two ways to the same result.": [
        "distances.hierarchy.revision.Revision.compute: end - start → end + start",
        "flows.links.Links.__init__: 16 → 17 in most_scanned = 16",
    ],
    "Too high a start is passed down over empty stacks.": [
        "flows.general.push_relabel.PushRelabel.relabel_all: highest_active = 0 → pass",
    ],
}

HARMLESS = {name: reason for reason, names in _BY_REASON.items() for name in names}
