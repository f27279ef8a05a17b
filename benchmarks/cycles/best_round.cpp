// The peer: the lightest cycle of at most k edges from scratch, for 64-bit weights of any sign.
// Nodes come numbered by falling degree, each with its arcs in falling order of head. A search
// keeps to higher numbers than its root, so it crosses no larger hub, and closes by one look-up.
#include <cstdint>
#include <limits>
#include <vector>

namespace {

const int64_t none = std::numeric_limits<int64_t>::max();

struct Search {
    const int *first, *heads;
    const int64_t *weights;
    std::vector<int64_t> home;
    std::vector<char> on_path;
    int root = 0;
    int64_t best = 0;

    void extend(int v, int64_t weight, int left) {
        on_path[v] = 1;
        for (int arc = first[v]; arc < first[v + 1] && heads[arc] > root; ++arc) {
            int w = heads[arc];
            if (on_path[w]) continue;
            int64_t reach = weight + weights[arc];
            if (home[w] != none && reach + home[w] < best) best = reach + home[w];
            if (left > 2) extend(w, reach, left - 1);
        }
        on_path[v] = 0;
    }
};

}  // namespace

// Returns 0 if no cycle is negative. Arc i and arc opposite[i] are the two sides of one market.
extern "C" int64_t best_round(int nodes, const int *first, const int *heads,
                              const int64_t *weights, const int *opposite, int most) {
    Search s{first, heads, weights, std::vector<int64_t>(nodes, none), std::vector<char>(nodes)};
    for (; s.root < nodes; ++s.root) {
        int end = first[s.root];
        for (; end < first[s.root + 1] && heads[end] > s.root; ++end)
            s.home[heads[end]] = weights[opposite[end]];
        s.extend(s.root, 0, most);
        for (int arc = first[s.root]; arc < end; ++arc) s.home[heads[arc]] = none;
    }
    return s.best;
}
