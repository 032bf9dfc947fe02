--- The instructions of a regex program, as src/regex/nfa.h has them.
local OPERAND = 16

--- Which way of a choice comes first, for the lazy repeats around it. Inside lookahead only the
--- existence of a match counts, so nothing is lazy.
---@alias slr.Order "tied"|"ranked"|"ignored"

--- An instruction is one of the first ten, plus OPERAND times its operand.
return {
  SET = 0,
  SEQUENCE = 1,
  EITHER = 2,
  STAR = 3,
  PLUS = 4,
  OPTIONAL = 5,
  AHEAD = 6,
  BEHIND = 7,
  CALL = 8,
  RACE = 9,
  OPERAND = OPERAND,
  PREFERENCES = { tied = 0, ranked = OPERAND, ignored = 0 },
  PREFER_LESS = 2 * OPERAND,
}
