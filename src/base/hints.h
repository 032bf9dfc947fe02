/* Hints to the compiler, for the one loop where they are worth their noise. */
#ifndef SLR_BASE_HINTS_H
#define SLR_BASE_HINTS_H

#ifdef __GNUC__
#define INLINED static inline __attribute__((always_inline))
#define RARELY(condition) __builtin_expect(condition, 0)
#else
#define INLINED static inline
#define RARELY(condition) (condition)
#endif

#endif
