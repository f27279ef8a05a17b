// The peer: the minimum weight cycle from scratch, for non-negative 64-bit weights.
// Dijkstra from each node, cut off at the best cycle so far, kept inside the node's strong
// component, and kept off the nodes already searched. An edge of weight -1 is absent.
#include <algorithm>
#include <cstdint>
#include <limits>
#include <queue>
#include <vector>

namespace {

struct Graph {
    int nodes;
    const int *first, *heads;
    const int64_t *weights;
};

// Tarjan's algorithm, without recursion.
std::vector<int> strong_components(const Graph &g) {
    std::vector<int> component(g.nodes, -1), number(g.nodes, 0), low(g.nodes), open, path;
    std::vector<int> next(g.first, g.first + g.nodes);
    int count = 0;
    auto enter = [&](int v) {
        number[v] = low[v] = ++count;
        open.push_back(v);
        path.push_back(v);
    };
    for (int root = 0; root < g.nodes; ++root) {
        if (!number[root]) enter(root);
        while (!path.empty()) {
            int v = path.back();
            if (next[v] < g.first[v + 1]) {
                int arc = next[v]++, w = g.heads[arc];
                if (g.weights[arc] < 0) continue;
                if (!number[w]) enter(w);
                else if (component[w] < 0) low[v] = std::min(low[v], number[w]);
                continue;
            }
            path.pop_back();
            if (!path.empty()) low[path.back()] = std::min(low[path.back()], low[v]);
            if (low[v] != number[v]) continue;
            for (int w = -1; w != v; open.pop_back()) component[w = open.back()] = v;
        }
    }
    return component;
}

}  // namespace

// A counting sort of rows (tail, head, weight) by tail. `first` comes as nodes + 2 zeros.
extern "C" void load(int nodes, int count, const int64_t (*rows)[3], int *first, int *heads,
                     int64_t *weights, int *places) {
    for (int row = 0; row < count; ++row) ++first[rows[row][0] + 2];
    for (int v = 2; v <= nodes; ++v) first[v] += first[v - 1];
    for (int row = 0; row < count; ++row) {
        int arc = places[row] = first[rows[row][0] + 1]++;
        heads[arc] = rows[row][1];
        weights[arc] = rows[row][2];
    }
}

// Returns -1 if there is no cycle. Components cost a pass, so the caller may do without them.
extern "C" int64_t minimum_cycle(int nodes, const int *first, const int *heads,
                                 const int64_t *weights, int use_components) {
    Graph g{nodes, first, heads, weights};
    std::vector<int> component = use_components ? strong_components(g) : std::vector<int>();
    struct Label { int64_t distance; int search; };
    std::vector<Label> labels(nodes, Label{0, -1});
    using Entry = std::pair<int64_t, int>;
    std::priority_queue<Entry, std::vector<Entry>, std::greater<Entry>> heap;
    const int64_t none = std::numeric_limits<int64_t>::max();
    int64_t best = none;
    for (int root = 0; root < nodes; ++root) {
        labels[root] = {0, root};
        heap.emplace(0, root);
        while (!heap.empty()) {
            auto [distance, v] = heap.top();
            heap.pop();
            if (distance >= best || distance > labels[v].distance) continue;
            for (int arc = first[v]; arc < first[v + 1]; ++arc) {
                int w = heads[arc];
                int64_t reach = distance + weights[arc];
                if (weights[arc] < 0 || w < root || reach >= best) continue;
                if (use_components && component[w] != component[root]) continue;
                if (w == root) {
                    best = reach;
                } else if (labels[w].search != root || reach < labels[w].distance) {
                    labels[w] = {reach, root};
                    heap.emplace(reach, w);
                }
            }
        }
    }
    return best == none ? -1 : best;
}
