// The kernel's integer: 128 bits with every compiler.
// Defining DYNCYCLE_TWO_WORDS gives the portable form even where there is a native one.
#ifndef DYNCYCLE_WEIGHT_H
#define DYNCYCLE_WEIGHT_H

// clang for Windows has __int128, but Microsoft's runtime cannot divide one.
#if defined(__SIZEOF_INT128__) && !defined(_MSC_VER) && !defined(DYNCYCLE_TWO_WORDS)
typedef __int128 dyncycle_weight;
typedef unsigned __int128 dyncycle_unsigned;
#else
#include "two_words.h"
typedef dyncycle::TwoWords<true> dyncycle_weight;
typedef dyncycle::TwoWords<false> dyncycle_unsigned;
#endif

static_assert(sizeof(dyncycle_weight) == 16, "Cython converts a weight as 16 bytes");

#endif
