// What the headers compute, in a form that ctypes can call.
#include <cstdint>
#include <cstring>

#include "products.h"
#include "support.h"

extern "C" {

dyncycle::Digits digits_of_double(double value) { return dyncycle::printed_digits(value); }

dyncycle::Digits digits_of_single(float value) { return dyncycle::printed_digits(value); }

int is_product_less(const char *bytes) {
    dyncycle_weight factors[4];
    std::memcpy(factors, bytes, sizeof factors);
    return dyncycle::is_product_less(factors[0], factors[1], factors[2], factors[3]);
}

int is_aligned(int size, int alignment) {
    dyncycle::Vector<char> vector;
    vector.resize(size);
    return reinterpret_cast<std::uintptr_t>(vector.data()) % alignment == 0;
}

int has_two_words() { return std::is_class<dyncycle_weight>::value; }
}
