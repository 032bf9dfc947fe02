--- An engine is a parser's tables for one job, and a spare run to use them with.
local core = require "slr.core"
local lazy = require "slr.base.lazy"
local lexer = require "slr.engine.lexer"

local order = lazy "slr.engine.order"
local tree = lazy "slr.engine.tree"
local values = lazy "slr.engine.values"

--- The job "record" makes no values. Its runs record every step, for those who read them in C.
---@alias slr.Job "check"|"parse"|"tree"|"record"

--- What the core reports about an input. Positions count from 1.
---@class slr.Problem
---@field cause "token"|"character"|"dedent"|"tabs"|"depth"|"number"|"action"|"ambiguity"|"forest"
---|"doubt"
---@field first integer
---@field last integer
---@field kind? integer of the token
---@field expected? integer[]
---@field loser? { kind: integer, first: integer, last: integer } a valid token that lost to it
---@field incomplete? boolean
---@field message? string from an action, or from GLR
---@field begun? slr.Symbol the token that a stray character most likely began
---@field steps? slr.Steps[] the two trees of an ambiguity
---@field trees? table[] the same, as parse trees
---@field advice? fun(): slr.Advice
---@field way? "search"|"resume"|"error"|"detour"|"earlier" how recovery went on
---@field edits? { edit: string, kind?: integer, first: integer, last: integer }[]

---@class slr.Engine
---@field tables slr.core.Tables
---@field constants any[]
---@field lexer slr.Lexer
---@field has_context? boolean
---@field has_actions? boolean its runs call some function of the user's
---@field is_general? boolean its runs may have several stacks
---@field spare? slr.core.Run taken while in use, so that parses may nest
local Engine = {}
Engine.__index = Engine

---@param settings? slr.ParseOptions|{ start_index: integer }
---@return slr.core.Run
function Engine:new_run(settings)
  return lexer.new_run(self.lexer, self.tables, self.constants, settings)
end

local engine = {}

local PLANNERS = { parse = values, tree = tree }

---@param automaton slr.Automaton
---@param job slr.Job
---@param actions? table<string, slr.Action>
---@return slr.Engine
function engine.new(automaton, job, actions)
  local model = automaton.grammar._model
  local tokens = lexer.of(model)
  local plan = PLANNERS[job] and PLANNERS[job].plan(model, actions or {}) or { constants = {} }
  local error_token = model.by_name.error
  -- With never more than one action and one token to follow, GLR's tables are plain LALR.
  local is_glr = automaton.method == "glr"
  local forks = is_glr and (automaton._core:has_conflict() or #model.core:cycles() > 0)
  local is_general = forks
    or is_glr and (model.definition.gives_roles or model.guards or model.by_name["~"]) ~= nil
  local tables = core.tables(automaton._core, {
    kind_count = tokens.kind_count,
    error_token = error_token and error_token.special and error_token.id,
    end_token = model.end_token and model.end_token.id,
    shapes = plan.shapes,
    programs = plan.programs,
    records = job == "record",
    general = is_general,
    breaks = is_general and model.definition.dynamic and order.breaks(model) or nil,
    order = is_general and job ~= "check" and order.of(model) or nil,
  })
  local self = { tables = tables, constants = plan.constants, lexer = tokens }
  self.has_context, self.has_actions = plan.has_context, plan.has_actions
  self.is_general = is_general
  return setmetatable(self, Engine)
end

return engine
