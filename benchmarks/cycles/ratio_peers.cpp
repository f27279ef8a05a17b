// LEMON's and Boost's solvers, each on a graph that is built once.
#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/howard_cycle_ratio.hpp>
#include <cstdint>
#include <lemon/howard_mmc.h>
#include <lemon/static_graph.h>
#include <vector>

namespace {

struct Times {
    double weight, time;
    int index;
};

using Timed = boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS, boost::no_property,
                                    Times>;
using Costs = lemon::StaticDigraph::ArcMap<long long>;

struct Peers {
    lemon::StaticDigraph plain;
    Costs costs{plain};
    Timed timed;
    std::vector<Timed::edge_descriptor> edges;
};

}  // namespace

// Each row is a tail, a head, a weight and a time. The rows are sorted by tail.
extern "C" Peers *build(int nodes, int count, const std::int64_t (*rows)[4]) {
    auto *peers = new Peers;
    std::vector<std::pair<int, int>> arcs;
    for (int i = 0; i < count; ++i) arcs.emplace_back(rows[i][0], rows[i][1]);
    peers->plain.build(nodes, arcs.begin(), arcs.end());
    peers->timed = Timed(nodes);
    for (int i = 0; i < count; ++i) {
        peers->costs[peers->plain.arc(i)] = rows[i][2];
        Times times{double(rows[i][2]), double(rows[i][3]), i};
        peers->edges.push_back(add_edge(rows[i][0], rows[i][1], times, peers->timed).first);
    }
    return peers;
}

extern "C" void set_weight(Peers *peers, int edge, std::int64_t weight) {
    peers->costs[peers->plain.arc(edge)] = weight;
    peers->timed[peers->edges[edge]].weight = weight;
}

extern "C" double least_mean(Peers *peers) {
    lemon::HowardMmc<lemon::StaticDigraph, Costs> howard(peers->plain, peers->costs);
    howard.run();
    return howard.cycleMean();
}

extern "C" double least_ratio(Peers *peers) {
    Timed &graph = peers->timed;
    return boost::minimum_cycle_ratio(graph, get(boost::vertex_index, graph),
                                      get(&Times::weight, graph), get(&Times::time, graph));
}
