// Compares the two-word integers with the compiler's own. Prints the first difference, if any.
#define DYNCYCLE_TWO_WORDS

#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <random>
#include <vector>

#include "weight.h"

using Native = __int128;
using NativeUnsigned = unsigned __int128;

static_assert(std::is_class<dyncycle_weight>::value && std::is_trivial<dyncycle_weight>::value);
static_assert(!std::is_convertible<dyncycle_weight, long long>::value);
static_assert(!std::is_constructible<dyncycle_weight, double>::value);
static_assert((dyncycle_weight(1) << 125) / 2 == dyncycle_weight(1) << 124);

// By bytes, as Cython converts, so that the layout is checked too.
template <class To, class From> To recast(From value) {
    static_assert(sizeof(To) == sizeof(From));
    To result;
    std::memcpy(&result, &value, sizeof result);
    return result;
}

NativeUnsigned left, right;
long long checks = 0;

void expect(bool holds, const char *what) {
    ++checks;
    if (holds) return;
    using Word = unsigned long long;
    std::printf("%s differs at %016llx%016llx, %016llx%016llx\n", what, Word(left >> 64),
                Word(left), Word(right >> 64), Word(right));
    std::exit(1);
}

#define SAME(ours, theirs) expect(recast<NativeUnsigned>(ours) == NativeUnsigned(theirs), #ours)
#define AGREE(ours, theirs) expect((ours) == (theirs), #ours)

template <class Ours, class Theirs, class Small> void check_mixed(Ours a, Theirs x, Small small) {
    AGREE(Small(a), Small(x));
    SAME(Ours(small), Theirs(small));
    SAME(small - a, NativeUnsigned(Theirs(small)) - NativeUnsigned(x));
    AGREE(a < small, x < Theirs(small));
    AGREE(small == a, Theirs(small) == x);
}

template <class Ours, class Theirs> void check() {
    Ours a = recast<Ours>(left), b = recast<Ours>(right), c;
    Theirs x = Theirs(left), y = Theirs(right);
    int bits = int(right & 127);

    AGREE(a == b, x == y), AGREE(a != b, x != y), AGREE(bool(a), x != 0);
    AGREE(a < b, x < y), AGREE(a <= b, x <= y), AGREE(a > b, x > y), AGREE(a >= b, x >= y);
    // Unsigned on their side, where overflow is defined.
    SAME(-a, -left), SAME(~a, ~left);
    SAME(a + b, left + right), SAME((c = a) += b, left + right);
    SAME(a - b, left - right), SAME((c = a) -= b, left - right);
    SAME(a * b, left * right), SAME((c = a) *= b, left * right);
    SAME(a & b, left & right), SAME((c = a) &= b, left & right);
    SAME(a | b, left | right), SAME((c = a) |= b, left | right);
    SAME(a ^ b, left ^ right), SAME((c = a) ^= b, left ^ right);
    SAME(a << bits, left << bits), SAME((c = a) <<= bits, left << bits);
    SAME(a >> bits, x >> bits), SAME((c = a) >>= bits, x >> bits);
    if (y != 0 && !(left == NativeUnsigned(1) << 127 && y < 0 && y + 1 == 0)) {
        SAME(a / b, x / y), SAME((c = a) /= b, x / y);
        SAME(a % b, x % y), SAME((c = a) %= b, x % y);
    }
    check_mixed(a, x, bool(y & 1));
    check_mixed(a, x, char(y));
    check_mixed(a, x, int(y));
    check_mixed(a, x, unsigned(y));
    check_mixed(a, x, (long long)y);
    check_mixed(a, x, (unsigned long long)y);
}

void check_pair(NativeUnsigned first, NativeUnsigned second) {
    left = first, right = second;
    check<dyncycle_weight, Native>();
    check<dyncycle_unsigned, NativeUnsigned>();
}

int main() {
    std::vector<NativeUnsigned> edges;
    for (int bits : {0, 1, 30, 31, 32, 33, 62, 63, 64, 65, 95, 96, 97, 125, 126, 127})
        for (int offset : {-1, 0, 1}) {
            edges.push_back((NativeUnsigned(1) << bits) + offset);
            edges.push_back(-edges.back());
        }
    for (NativeUnsigned first : edges)
        for (NativeUnsigned second : edges) check_pair(first, second);

    std::mt19937_64 random(1);
    auto any_size = [&] {
        NativeUnsigned value = NativeUnsigned(random()) << 64 | random();
        value >>= random() % 128;
        return random() % 2 ? value : -value;
    };
    for (int round = 0; round < 50000; ++round) check_pair(any_size(), any_size());
    std::printf("%lld checks agree\n", checks);
}
