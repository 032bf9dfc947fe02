---@meta slr.core
--- The types of the C core, for the checker alone. The C file of each part says what its flat lists
--- hold. States, symbols, productions and items count from 0; positions in a text count from 1.

---@alias slr.core.Method "lr0"|"slr"|"lalr"|"ielr"|"lr1"
---@alias slr.core.Fit "exact"|"elsewhere"|"otherwise"
---@alias slr.core.Derivation { [integer]: integer, point: integer }

local core = {}

-- grammar.c

---@class slr.core.Grammar
---@field symbol fun(self, symbol: integer): boolean, boolean, boolean
---@field useful fun(self, production: integer): boolean
---@field first fun(self, symbols: integer[], as_written?: boolean): integer[], boolean
---@field follow fun(self, symbol: integer): integer[]
---@field closure fun(self, items: integer[], symbol?: integer): integer[]
---@field item fun(self, item: integer): integer, integer
---@field first_item fun(self, production: integer): integer
---@field cycles fun(self): integer[]
---@field predictive_conflicts fun(self, most: integer): integer[]

---@param terminal_count integer
---@param symbol_count integer
---@param productions integer[]
---@param precedence integer[]
---@param marks? integer[]
---@param left_sides? integer[]
---@return slr.core.Grammar
function core.grammar(terminal_count, symbol_count, productions, precedence, marks, left_sides) end

-- automaton.c, trace.c and explain.c

---@class slr.core.Automaton
---@field size fun(self): integer
---@field kernel fun(self, state: integer): integer[]
---@field go_to fun(self, state: integer, symbol: integer): integer?
---@field contests fun(self, open: boolean): integer[]
---@field lookaheads fun(self, state: integer): integer[][]?
---@field has_conflict fun(self): boolean
---@field fits fun(self, method: slr.core.Method): boolean
---@field hides_no_conflict fun(self): boolean
---@field proves_conflict fun(self): boolean
---@field behaves_as fun(self, method: slr.core.Method, other: slr.core.Automaton): boolean
---@field viable fun(self, symbols: integer[]): boolean
---@field atlas fun(self, avoided_terminal?: integer): slr.core.Atlas
---@field unreduced fun(self): integer[]
---@field precedence_use fun(self): integer[], integer[]
local Automaton = {}

---@param state integer
---@param terminal integer
---@param before_precedence? boolean
---@return boolean shifts
---@return integer[] productions
---@return boolean forbidden
function Automaton:cell(state, terminal, before_precedence) end

---@param method slr.core.Method
---@param max_states integer
---@param progress? slr.Progress
---@return slr.core.Automaton?
function Automaton:split(method, max_states, progress) end

---@param symbols integer[]
---@param is_whole boolean
---@param max_moves integer
---@return integer[] moves
---@return "accepted"|"rejected"|"loops"|"too long"
---@return integer[] expected
function Automaton:trace(symbols, is_whole, max_moves) end

---@param grammar slr.core.Grammar
---@param method slr.core.Method
---@param max_states integer
---@param progress? slr.Progress
---@return slr.core.Automaton?
function core.automaton(grammar, method, max_states, progress) end

---@class slr.core.Atlas
local Atlas = {}

---@param state integer
---@param terminal integer
---@param production? integer
---@param closest? slr.core.Fit
---@return slr.core.Derivation?
---@return slr.core.Fit?
function Atlas:example(state, terminal, production, closest) end

---@param state integer
---@param terminal integer
---@param budget integer
---@return integer steps
---@return slr.core.Derivation?
---@return slr.core.Derivation?
function Atlas:ambiguity(state, terminal, budget) end

-- operator.c

---@class slr.core.Operator
---@field cell fun(self, left: integer, right: integer): integer, integer
---@field clashes fun(self): integer[]
---@field functions fun(self): integer[]?, integer[]?
---@field prefix fun(self, terminals: integer[], start: integer): integer, integer[]
local Operator = {}

---@param left integer
---@param right integer
---@return { relation: integer, production: integer, through?: integer }[]
function Operator:origins(left, right) end

---@param terminals integer[]
---@param start integer
---@param with_moves? boolean
---@param cut_short? boolean
---@return integer[]? derivation
---@return integer[]? moves
function Operator:parse(terminals, start, with_moves, cut_short) end

---@param grammar slr.core.Grammar
---@param progress? slr.Progress
---@return slr.core.Operator?
---@return integer[]? misfits
function core.operator(grammar, progress) end

---@param grammar slr.core.Grammar
---@param from_end boolean
---@return table<integer, integer[]>
function core.outer_terminals(grammar, from_end) end

-- predictive.c

---@class slr.core.Predictive
---@field cell fun(self, nonterminal: integer, terminal: integer): integer[]

---@param grammar slr.core.Grammar
---@param progress? slr.Progress
---@return slr.core.Predictive
function core.predictive(grammar, progress) end

-- lexer.c and tables.c

---@class slr.core.Lexer
---@field samples fun(self): table<integer, { text: string, winner: integer }>
---@field begins fun(self, byte: integer): integer[]
---@field overlaps fun(self): { kind: integer, other: integer, text: string, is_same: boolean }[]
---@field thieves fun(self): table<integer, integer>

---@param terminal_count integer
---@param kind_count integer
---@param patterns integer[]
---@param layout integer[]
---@param max_states integer
---@param progress? slr.Progress
---@param keeps_mark? boolean
---@param is_dynamic? boolean
---@param touch? integer the terminal `~`
---@param dropped? integer the skipped kind of what hooks leave out, if there are hooks
---@return slr.core.Lexer?
function core.lexer(
  terminal_count,
  kind_count,
  patterns,
  layout,
  max_states,
  progress,
  keeps_mark,
  is_dynamic,
  touch,
  dropped
)
end

---@class slr.core.Tables

---@class slr.core.TableFields
---@field kind_count integer
---@field error_token? integer
---@field end_token? integer
---@field shapes? integer[]
---@field programs? integer[]
---@field records? boolean
---@field general? boolean
---@field breaks? integer[]
---@field order? integer[]

---@param automaton slr.core.Automaton
---@param fields slr.core.TableFields
---@return slr.core.Tables
function core.tables(automaton, fields) end

--- The codes of parse/derivation.h, parse/plan.h and glr/order.h, by name.
---@type table<string, integer>, table<string, integer>, table<string, integer>
core.OCCASIONS, core.OPCODES, core.PLACES = {}, {}, {}
---@type table<string, integer>, table<string, integer>, integer
core.ROLES, core.WORDS, core.OCCASION_COUNT = {}, {}, 0

-- parse.c, stream.c and problems.c

---@class slr.core.Run
---@field continuations fun(self, prefix: string, ...: integer?): any[]
---@field syntax fun(self, text: string, home: table, ...: any): slr.Node, boolean
---@field list fun(self, text: string, start?: integer)
---@field token fun(self): integer?, integer, integer, ("character"|"dedent"|"tabs")?
---@field span fun(self, ctx: slr.Context, index?: integer): integer?, integer|slr.Arguments
---@field span_method fun(self, otherwise: function): function
---@field stop fun(self)
---@field open fun(self, start: integer, max_depth: integer)
---@field feed fun(self, chunk: string, ctx?: slr.Context, is_last?: boolean): any, boolean, boolean
---@field push fun(self, value: any, ctx?: slr.Context, terminal: integer): any, boolean, boolean
---@field complete fun(self, prefix: string, ctx: nil, start: integer, depth: integer): integer[]?
---@field expected fun(self, bare_tables: slr.core.Tables, rest?: string): integer[]?
---@field oldest fun(self): integer, integer
---@field text fun(self, first: integer, last: integer): string
---@field forget fun(self, last: integer)
---@field problems fun(self): slr.Problem[]
---@field effort fun(self): number
---@field is_narrowed fun(self): boolean
---@field general fun(self, ambiguity: any, max_forest: integer, keeps_history?: boolean)
---@field trees fun(self): boolean
---@field next_tree fun(self): slr.Steps?
---@field rebuild fun(self, text: string, steps: slr.Steps, base: integer)
---@field parked fun(self): table
local Run = {}

---@param text string
---@param ctx? slr.Context
---@param start integer
---@param max_depth integer
---@param max_errors? integer
---@param foresight? true|integer a first pass, or the first error's offset: src/repair/recover.h
---@return any value
---@return boolean is_clean
---@return boolean is_lean
function Run:parse(text, ctx, start, max_depth, max_errors, foresight) end

---@param text string
---@param ctx? slr.Context
---@param start integer
---@param max_depth integer
---@param steps slr.Steps
---@return any value
---@return boolean is_clean
---@return boolean is_lean
function Run:replay(text, ctx, start, max_depth, steps) end

---@param lexer slr.core.Lexer
---@param tables? slr.core.Tables
---@param constants any[]
---@param matchers table see engine/matchers.lua
---@param skips_mark? boolean
---@return slr.core.Run
function core.run(lexer, tables, constants, matchers, skips_mark) end

-- text.c, terminal.c, channel.c and fingerprint.c

---@param text string
---@return string
function core.string(text) end

---@param text string
---@return number
function core.number(text) end

---@param text string
---@return string
function core.unescape(text) end

---@param text string
---@param from integer
---@param offset integer
---@param line integer
---@param column integer
---@return integer line
---@return integer column
function core.advance(text, from, offset, line, column) end

-- syntax.c, handles.c and lines.c

---@class slr.core.Schema

---@param grammar slr.core.Grammar
---@param tags integer[]
---@param tokens integer[]
---@param productions integer[]
---@return slr.core.Schema
function core.schema(grammar, tags, tokens, productions) end

--- lua/slr/syntax/node.lua declares the rest, and adds its own methods.
---@class slr.Node
---@field __index fun(self, key: string): any
---@field __tostring fun(self): string
core.Node = {}

---@class slr.core.Lines
---@field locate fun(self, byte: integer, unit: integer): integer, integer
---@field offset fun(self, line: integer, column: integer, unit: integer): integer

---@param text string
---@return slr.core.Lines
function core.lines(text) end

---@param file file*
---@return integer? columns
function core.terminal(file) end

---@class slr.core.Channel
---@field receive fun(self, milliseconds: integer): string?
---@field send fun(self, bytes: string): boolean

---@param input file*
---@param output file*
---@param log file*
---@return slr.core.Channel?
function core.channel(input, output, log) end

---@param path string
---@return string? # eight bytes; nil if the file cannot be read
function core.fingerprint(path) end

-- export.c, whose results are in export.d.lua

---@param lexer slr.core.Lexer
---@return slr.core.LexerFacts
function core.describe_lexer(lexer) end

---@param lexer slr.core.Lexer
---@param state integer
---@return slr.core.StateFacts
function core.describe_state(lexer, state) end

---@param tables slr.core.Tables
---@param state integer
---@return slr.core.RowFacts
function core.describe_row(tables, state) end

---@param tables slr.core.Tables
---@param contested integer[]
---@return table<integer, slr.core.OrderFacts>
function core.describe_order(tables, contested) end

return core
