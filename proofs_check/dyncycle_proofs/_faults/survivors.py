"""The generated faults of the published sample that survive, and why none changes an answer."""

# ruff: noqa: E501

_BY_REASON = {
    "The value is set again before it is read.": [
        "search.cycle_search.CycleSearch.__init__: work = 0 → pass",
        "distances.batch.reduction.Track.__init__: steps = 0 → pass",
        "graph.staging.Staging.__init__: 0 → 1 in size = 0",
        "graph.gateway.Gateway.__init__: 0 → 1 in most_edges = 0",
        "search.planarity_test.Planarity.embed: 0 → 1 in second.assign(edge_count, 0)",
        "flows.planar.max_flow.MaxFlow.__init__: allowance = 0 → pass",
        "distances.planar_oracle.separator.Separator.__init__: 0 → 1 in cut = 0",
        "flows.planar.ladder.CutLadder.__init__: is_bounded = True → pass",
    ],
    "It only sizes a table, which still has room for all its entries.": [
        "graph.edge_table.EdgeTable.reserve: 3 → 4 in 3 * count",
    ],
    "It only decides when to compact, rebuild, give up or pull prices back.": [
        "distances.planar_oracle.tuning.Tuning.table_fee: piece.triangles <= region_size(nodes) → piece.triangles < region_size(nodes)",
        "search.archive.Archive.is_full: pool.size() > 2 * graph.edges.size() → pool.size() >= 2 * graph.edges.size()",
        "flows.planar.max_flow.MaxFlow.solve: 1 → 2 in counters.work - before >> 1",
        "cycles.layers.Layers.sort_if_due: searched + merged < wait → searched + merged <= wait",
        "graph.graph.Adjacency.relocate: arcs.size() > 4 * used + 2 * spans.size() → arcs.size() >= 4 * used + 2 * spans.size()",
        "distances.planar_oracle.oracle.PlanarOracle.normalise: 0 → 1 in lowerings = 0",
        "distances.planar_oracle.search.Search.spread: piece.rent += work - before → pass",
        "cycles.ratio.engine.RatioEngine.rise: 2 → 3 in passes >>= 2",
    ],
    "It only counts work.": [
        "flows.residual.Residual.spread: work += side.spans[node].size → pass",
        "distances.planar_oracle.table.Table.least: 1 → 2 in reads += 1",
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
        "search.probe.Probe.finds: tail == head → tail != head",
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
        "_structure.scaled_store.ScaledStore.__init__: _warn('dyncycle was installed without its compiled kernel, … → pass",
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
    "`tighten` passes over a dart that is not loose.": [
        "flows.planar.max_flow.MaxFlow.make_room: crosses(dart) and room <= 0 and (room + amount > 0) → crosses(dart) or room <= 0 or room + amount > 0",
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
    "In one component, `are_connected` is true.": [
        "flows.embedding.corners.Corners.choose: plane.components > 1 → plane.components >= 1",
    ],
    "The third round moves a value that the first has made 0.": [
        "flows.planar.ladder.FlowLadder.unlinking: 2 → 3 in range(2)",
    ],
    "It only changes the order in which a search tries its darts.": [
        "flows.residual.Residual.grade: room += room → room -= room",
    ],
    "A node at the radius goes through the heap, which hands it back at once.": [
        "distances.time_repair.TimeRepair.scan: key > radius → key >= radius",
    ],
    "Stamps need only not fall from a parent to its child.": [
        "distances.time_repair.TimeRepair.accept: clock += 1 → pass",
    ],
    "More events are worked out again than need be.": [
        "cycles.ratio.forest.Forest.grow: False → True in Site(0, 0, NONE, False, False, False) (2)",
    ],
    "Prices are pushed down again from older ones. Each fallen port starts at its own, so the result is the same.": [
        "distances.planar_oracle.hierarchy.Hierarchy.push_down: capture(piece) → pass",
        "distances.planar_oracle.hierarchy.Hierarchy.unpin: 0 → 1 in tree.pieces[piece].pins == 0",
    ],
}

HARMLESS = {name: reason for reason, names in _BY_REASON.items() for name in names}
