/* Sets of characters, each as the least acyclic automaton that reads the UTF-8 of one member. */
#ifndef SLR_REGEX_CHARSETS_H
#define SLR_REGEX_CHARSETS_H

#include "base/interner.h"
#include "regex/letters.h"

/* A set's members are code points, and these. */
enum {
  CODE_BYTES = 0x110000, /* plus a byte from 0x80 up. By itself: take no character apart */
  CODE_EDGE = CODE_BYTES + EDGE,
  CODE_COUNT
};

typedef uint32_t CharsetId;

typedef struct {
  uint16_t low, high;
  uint32_t back; /* it leads to the step so many before its own, or with 0 out of the character */
} LetterArc;

/* Some elements of a vector. */
typedef struct {
  uint32_t first, count;
} Slice;

typedef struct {
  VECTOR(LetterArc) arcs;
  VECTOR(Slice) steps; /* of `arcs`: the ways to read one letter */
  VECTOR(Slice) sets;  /* of `steps`, of which the last reads the first letter */
  Interner known;      /* the steps of the set in hand */
  Indices key;
} Charsets;

/* `bounds` has the first and the last member of each range, in rising order. */
void charsets_add(Arena *arena, Charsets *charsets, const Indices *bounds);

#define FOR_EACH_ARC(arc, charsets, step)                                                          \
  for (const LetterArc *arc = (charsets)->arcs.at + (charsets)->steps.at[step].first,              \
                       *arc##_end = (arc) + (charsets)->steps.at[step].count;                      \
       (arc) < arc##_end; (arc)++)

static inline bool arc_has(const LetterArc *arc, Letter letter) {
  return arc->low <= letter && letter <= arc->high;
}

static inline bool step_has(const Charsets *charsets, uint32_t step, Letter letter) {
  FOR_EACH_ARC (arc, charsets, step) {
    if (arc_has(arc, letter)) return true;
  }
  return false;
}

#endif
