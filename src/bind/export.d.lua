---@meta
--- The types of export.c, for the checker alone.

---@class slr.core.Traits
---@field contextual boolean
---@field verbatim boolean
---@field whole_word boolean
---@field free_text boolean
---@field counts_end boolean
---@field rank integer

--- src/lex/lexer.h and the DFA's header say what these mean.
---@class slr.core.LexerFacts
---@field state_count integer
---@field mode_count integer
---@field setting_count integer
---@field holds? integer
---@field deep? integer
---@field starts integer[] by scan, then setting
---@field settings integer[] by letter, from 1
---@field unguarded integer[]
---@field traits table<integer, slr.core.Traits> by kind
---@field effects table[] each its commands, with `kind`, `mode`, `more` and `hides`
---@field nodes? table<integer, table> of the NFA; only with `deep`, like the next two
---@field patterns? table[]
---@field routines? integer[]

---@class slr.core.StateFacts
---@field [integer] integer the state after each letter, from 1
---@field probe integer
---@field accepts integer[]
---@field effects integer[] beside those
---@field possible integer[]
---@field ahead integer[]

--- A symbol and a move for each move of a state: a state, or -1 minus a production.
---@class slr.core.RowFacts
---@field [integer] integer
---@field forced? integer the production that is its only move
---@field is_optional_break boolean

--- What src/glr/order.h has on one production.
---@class slr.core.OrderFacts
---@field role integer of its symbol
---@field path integer[]
---@field dprec integer
---@field is_tight boolean
---@field marks integer[][] each a start, an end and a weight
---@field left_level? integer if the grammar has juxtapositions; 0 unless this is one
---@field leaning? integer 1 to the left, -1 to the right
