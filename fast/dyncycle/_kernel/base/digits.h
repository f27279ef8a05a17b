// The shortest decimal that reads back as a given float or double.
// Defining DYNCYCLE_PYTHON_DIGITS gives the portable form even where there is std::to_chars.
#ifndef DYNCYCLE_DIGITS_H
#define DYNCYCLE_DIGITS_H

#include <Python.h>

#include <cfloat>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <new>
#if __has_include(<charconv>)
#include <charconv>
#endif

// libc++ prints floats from version 14 on without announcing it, and on a Mac from macOS 13.4 on.
#if defined(_LIBCPP_VERSION)
#if _LIBCPP_VERSION >= 14000 && \
    (!defined(__APPLE__) || __ENVIRONMENT_MAC_OS_X_VERSION_MIN_REQUIRED__ >= 130400)
#define DYNCYCLE_HAS_TO_CHARS
#endif
#elif defined(__cpp_lib_to_chars)
#define DYNCYCLE_HAS_TO_CHARS
#endif

namespace dyncycle {

struct Digits {
    long long digits;
    int exponent;
};

// Reads a finite number such as -1.25e+07, 0.001 or 1200.
inline Digits read_digits(const char *text) {
    Digits result{0, 0};
    const char *at = text + (text[0] == '-');
    for (; *at >= '0' && *at <= '9'; ++at) result.digits = 10 * result.digits + (*at - '0');
    if (*at == '.')
        for (++at; *at >= '0' && *at <= '9'; ++at, --result.exponent)
            result.digits = 10 * result.digits + (*at - '0');
    if (*at == 'e') {
        int power = 0;
        for (const char *digit = at + 2; *digit; ++digit) power = 10 * power + (*digit - '0');
        result.exponent += at[1] == '-' ? -power : power;
    }
    if (text[0] == '-') result.digits = -result.digits;
    return result;
}

#if defined(DYNCYCLE_HAS_TO_CHARS) && !defined(DYNCYCLE_PYTHON_DIGITS)

template <class Float> inline Digits printed_digits(Float value) {
    char text[32];
    *std::to_chars(text, text + 31, value, std::chars_format::scientific).ptr = '\0';
    return read_digits(text);
}

#else

inline Digits formatted_digits(double value, char format, int precision) {
    char *text = PyOS_double_to_string(value, format, precision, 0, nullptr);
    if (!text) throw std::bad_alloc();
    Digits result = read_digits(text);
    PyMem_Free(text);
    return result;
}

// Reading a double and narrowing it would round twice. With no point, no locale matters.
inline float nearest_single(Digits decimal) {
    char text[40];
    std::snprintf(text, sizeof text, "%llde%d", decimal.digits, decimal.exponent);
    return std::strtof(text, nullptr);
}

inline Digits shortest_digits(double value) { return formatted_digits(value, 'r', 0); }

inline Digits shortest_digits(float value) {
    // A normal float keeps six digits, so a shorter decimal shows as zeros. Nine always suffice.
    for (int length = std::fabs(value) < FLT_MIN ? 1 : 6; length < 9; ++length) {
        Digits decimal = formatted_digits(value, 'e', length - 1);
        if (nearest_single(decimal) == value) return decimal;
        // A power of two has twice the room above it, where a farther decimal may still fit.
        decimal.digits += value < 0 ? -1 : 1;
        if (nearest_single(decimal) == value) return decimal;
    }
    return formatted_digits(value, 'e', 8);
}

template <class Float> inline Digits printed_digits(Float value) {
    Digits result = shortest_digits(value);
    for (; result.digits != 0 && result.digits % 10 == 0; result.digits /= 10) ++result.exponent;
    return result;
}

#endif

}  // namespace dyncycle

#endif
