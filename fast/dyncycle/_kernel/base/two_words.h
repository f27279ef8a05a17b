// 128-bit integers in two words, for compilers that have none of their own.
#ifndef DYNCYCLE_TWO_WORDS_H
#define DYNCYCLE_TWO_WORDS_H

#include <cstdint>
#include <type_traits>

namespace dyncycle {

// Behaves as __int128 does, or as its unsigned form, but narrows only by a cast: an operation that
// is missing here must fail to compile, and not go through 64 bits.
template <bool is_signed> struct TwoWords {
    using Word = std::uint64_t;
    template <class T> using IfInteger = std::enable_if_t<std::is_integral<T>::value, int>;

    // Cython reads and writes a large Python integer as the bytes of a native one.
#if defined(__BYTE_ORDER__) && __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__
    Word high, low;
    constexpr TwoWords(Word upper, Word lower) : high(upper), low(lower) {}
#else
    Word low, high;
    constexpr TwoWords(Word upper, Word lower) : low(lower), high(upper) {}
#endif

    // Trivial, since Cython jumps across declarations and never constructs an object's fields.
    TwoWords() = default;
    template <class T, IfInteger<T> = 0>
    constexpr TwoWords(T value)
        : TwoWords(std::is_signed<T>::value ? sign_of(Word(value)) : 0, Word(value)) {}
    explicit constexpr TwoWords(const TwoWords<!is_signed> &other)
        : TwoWords(other.high, other.low) {}

    explicit constexpr operator bool() const { return (high | low) != 0; }
    template <class T, IfInteger<T> = 0> explicit constexpr operator T() const { return T(low); }

    friend constexpr bool operator==(TwoWords a, TwoWords b) {
        return a.low == b.low && a.high == b.high;
    }
    friend constexpr bool operator<(TwoWords a, TwoWords b) {
        constexpr Word bias = Word(is_signed) << 63;
        return a.high == b.high ? a.low < b.low : (a.high ^ bias) < (b.high ^ bias);
    }
    friend constexpr bool operator!=(TwoWords a, TwoWords b) { return !(a == b); }
    friend constexpr bool operator>(TwoWords a, TwoWords b) { return b < a; }
    friend constexpr bool operator<=(TwoWords a, TwoWords b) { return !(b < a); }
    friend constexpr bool operator>=(TwoWords a, TwoWords b) { return !(a < b); }

    friend constexpr TwoWords operator~(TwoWords a) { return {~a.high, ~a.low}; }
    friend constexpr TwoWords operator&(TwoWords a, TwoWords b) {
        return {a.high & b.high, a.low & b.low};
    }
    friend constexpr TwoWords operator|(TwoWords a, TwoWords b) {
        return {a.high | b.high, a.low | b.low};
    }
    friend constexpr TwoWords operator^(TwoWords a, TwoWords b) {
        return {a.high ^ b.high, a.low ^ b.low};
    }
    friend constexpr TwoWords operator<<(TwoWords a, long long bits) {
        if (bits == 0) return a;
        if (bits >= 64) return {a.low << (bits - 64), 0};
        return {a.high << bits | a.low >> (64 - bits), a.low << bits};
    }
    friend constexpr TwoWords operator>>(TwoWords a, long long bits) {
        Word fill = a.is_negative() ? ~Word(0) : 0;
        if (bits >= 64) {
            a = {fill, a.high};
            bits -= 64;
        }
        if (bits == 0) return a;
        return {fill << (64 - bits) | a.high >> bits, a.high << (64 - bits) | a.low >> bits};
    }

    friend constexpr TwoWords operator+(TwoWords a, TwoWords b) {
        Word sum = a.low + b.low;
        return {a.high + b.high + (sum < a.low), sum};
    }
    friend constexpr TwoWords operator-(TwoWords a, TwoWords b) {
        return {a.high - b.high - (a.low < b.low), a.low - b.low};
    }
    friend constexpr TwoWords operator-(TwoWords a) { return 0 - a; }
    friend constexpr TwoWords operator*(TwoWords a, TwoWords b) {
        return {carry_of_product(a.low, b.low) + a.high * b.low + a.low * b.high, a.low * b.low};
    }
    // Towards zero, as in C.
    friend constexpr TwoWords operator/(TwoWords a, TwoWords b) {
        TwoWords size(quotient(a.magnitude(), b.magnitude()));
        return a.is_negative() == b.is_negative() ? size : -size;
    }
    friend constexpr TwoWords operator%(TwoWords a, TwoWords b) { return a - a / b * b; }

    constexpr TwoWords &operator+=(TwoWords other) { return *this = *this + other; }
    constexpr TwoWords &operator-=(TwoWords other) { return *this = *this - other; }
    constexpr TwoWords &operator*=(TwoWords other) { return *this = *this * other; }
    constexpr TwoWords &operator/=(TwoWords other) { return *this = *this / other; }
    constexpr TwoWords &operator%=(TwoWords other) { return *this = *this % other; }
    constexpr TwoWords &operator&=(TwoWords other) { return *this = *this & other; }
    constexpr TwoWords &operator|=(TwoWords other) { return *this = *this | other; }
    constexpr TwoWords &operator^=(TwoWords other) { return *this = *this ^ other; }
    constexpr TwoWords &operator<<=(long long bits) { return *this = *this << bits; }
    constexpr TwoWords &operator>>=(long long bits) { return *this = *this >> bits; }

  private:
    static constexpr Word sign_of(Word word) { return 0 - (word >> 63); }
    constexpr bool is_negative() const { return is_signed && high >> 63 != 0; }
    constexpr TwoWords<false> magnitude() const {
        return TwoWords<false>(is_negative() ? -*this : *this);
    }

    // The high word of a * b.
    static constexpr Word carry_of_product(Word a, Word b) {
        constexpr Word mask = 0xFFFFFFFF;
        Word first = (a >> 32) * (b & mask) + ((a & mask) * (b & mask) >> 32);
        Word second = (a & mask) * (b >> 32) + (first & mask);
        return (a >> 32) * (b >> 32) + (first >> 32) + (second >> 32);
    }

    // Long division, one step for each bit of the result.
    template <class Unsigned> static constexpr Unsigned quotient(Unsigned rest, Unsigned divisor) {
        if ((rest.high | divisor.high) == 0 || !divisor) return rest.low / divisor.low;
        int steps = 1;
        for (Unsigned half = rest >> 1; divisor <= half; divisor <<= 1) ++steps;
        Unsigned result = 0;
        for (; steps > 0; --steps, divisor >>= 1) {
            result <<= 1;
            if (rest >= divisor) {
                rest -= divisor;
                result |= 1;
            }
        }
        return result;
    }
};

}  // namespace dyncycle

#endif
