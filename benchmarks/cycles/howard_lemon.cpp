// LEMON's least cycle mean. howard_boost.cpp has the same four functions.
#include <cstdint>
#include <lemon/howard_mmc.h>
#include <lemon/static_graph.h>
#include <vector>

using Costs = lemon::StaticDigraph::ArcMap<long long>;

struct Peer {
    lemon::StaticDigraph graph;
    Costs costs{graph};
};

// Each row is a tail, a head, a weight and a time, which is not read. They are sorted by tail.
extern "C" Peer *build(int nodes, int count, const std::int64_t (*rows)[4]) {
    auto *peer = new Peer;
    std::vector<std::pair<int, int>> arcs(count);
    for (int i = 0; i < count; ++i) arcs[i] = {rows[i][0], rows[i][1]};
    peer->graph.build(nodes, arcs.begin(), arcs.end());
    for (int i = 0; i < count; ++i) peer->costs[peer->graph.arc(i)] = rows[i][2];
    return peer;
}

extern "C" void set_weight(Peer *peer, int edge, std::int64_t weight) {
    peer->costs[peer->graph.arc(edge)] = weight;
}

extern "C" double solve(Peer *peer) {
    lemon::HowardMmc<lemon::StaticDigraph, Costs> howard(peer->graph, peer->costs);
    howard.run();
    return howard.cycleMean();
}

extern "C" void release(Peer *peer) { delete peer; }
