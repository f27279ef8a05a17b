// LEMON's global minimum cut, loading included.
#include <cstdint>
#include <lemon/hao_orlin.h>
#include <lemon/smart_graph.h>

using Graph = lemon::SmartDigraph;

// Each row of `edges` is a tail, a head and a capacity.
extern "C" int64_t minimum_cut(int nodes, int count, const int64_t *edges) {
    Graph graph;
    graph.reserveNode(nodes);
    graph.reserveArc(count);
    for (int node = 0; node < nodes; ++node) graph.addNode();
    for (int edge = 0; edge < count; ++edge)
        graph.addArc(Graph::nodeFromId(edges[3 * edge]), Graph::nodeFromId(edges[3 * edge + 1]));
    Graph::ArcMap<int64_t> capacities(graph);
    for (int edge = 0; edge < count; ++edge) capacities[Graph::arcFromId(edge)] = edges[3 * edge + 2];
    lemon::HaoOrlin<Graph, Graph::ArcMap<int64_t>> solver(graph, capacities);
    solver.run();
    return solver.minCutValue();
}
