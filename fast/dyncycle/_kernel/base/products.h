// The C++ meaning of the name in products.py.
#ifndef DYNCYCLE_PRODUCTS_H
#define DYNCYCLE_PRODUCTS_H

#include <cstdint>
#include <utility>

#include "weight.h"

namespace dyncycle {

typedef dyncycle_unsigned Word;
typedef std::int64_t Half;

// The high and the low word of |a·b|.
inline std::pair<Word, Word> size_of_product(dyncycle_weight a, dyncycle_weight b) {
    constexpr int half = 8 * sizeof(Half);
    constexpr Word mask = (Word(1) << half) - 1;
    Word x = Word(a < 0 ? -a : a), y = Word(b < 0 ? -b : b);
    Word low = (x & mask) * (y & mask);
    Word first = (x >> half) * (y & mask) + (low >> half);
    Word second = (x & mask) * (y >> half) + (first & mask);
    return {(x >> half) * (y >> half) + (first >> half) + (second >> half),
            second << half | (low & mask)};
}

#ifdef __GNUC__
__attribute__((noinline))
#endif
inline bool is_wide_product_less(dyncycle_weight a, dyncycle_weight b, dyncycle_weight c,
                                 dyncycle_weight d) {
    int left = ((a > 0) - (a < 0)) * ((b > 0) - (b < 0));
    int right = ((c > 0) - (c < 0)) * ((d > 0) - (d < 0));
    if (left != right || left == 0) return left < right;
    return left > 0 ? size_of_product(a, b) < size_of_product(c, d)
                    : size_of_product(c, d) < size_of_product(a, b);
}

inline bool is_product_less(dyncycle_weight a, dyncycle_weight b, dyncycle_weight c,
                            dyncycle_weight d) {
    if (int(Half(a) == a) & int(Half(b) == b) & int(Half(c) == c) & int(Half(d) == d))
        return dyncycle_weight(Half(a)) * Half(b) < dyncycle_weight(Half(c)) * Half(d);
    return is_wide_product_less(a, b, c, d);
}

}  // namespace dyncycle

#endif
