// Boost's least cycle ratio. howard_lemon.cpp has the same four functions.
#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/howard_cycle_ratio.hpp>
#include <cstdint>
#include <vector>

struct Arc {
    double weight, time;
};

using Graph =
    boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS, boost::no_property, Arc>;

struct Peer {
    Graph graph;
    std::vector<Graph::edge_descriptor> edges;
};

// Each row is a tail, a head, a weight and a time.
extern "C" Peer *build(int nodes, int count, const std::int64_t (*rows)[4]) {
    auto *peer = new Peer{Graph(nodes), {}};
    peer->edges.reserve(count);
    for (int i = 0; i < count; ++i) {
        Arc arc{double(rows[i][2]), double(rows[i][3])};
        peer->edges.push_back(add_edge(rows[i][0], rows[i][1], arc, peer->graph).first);
    }
    return peer;
}

extern "C" void set_weight(Peer *peer, int edge, std::int64_t weight) {
    peer->graph[peer->edges[edge]].weight = weight;
}

extern "C" double solve(Peer *peer) {
    Graph &graph = peer->graph;
    return boost::minimum_cycle_ratio(graph, get(boost::vertex_index, graph),
                                      get(&Arc::weight, graph), get(&Arc::time, graph));
}

extern "C" void release(Peer *peer) { delete peer; }
