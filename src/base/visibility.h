/* Hides the core's functions from the dynamic linker, so that a host with a `closure` or an
 * `append` of its own cannot displace them. A pragma needs no flag from the user's build.
 * It would hide the C library's declarations too, so those come first. */
#ifndef SLR_BASE_VISIBILITY_H
#define SLR_BASE_VISIBILITY_H

#include <float.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#if defined(__SSE2__) && !defined(SLR_PORTABLE)
#define SLR_SSE2
#include <emmintrin.h>
#endif

#if defined(__GNUC__) && !defined(_WIN32)
#define SLR_HIDES_SYMBOLS
#pragma GCC visibility push(hidden)
#endif

#endif
