--- The lexer's share of the data. Kinds and states count from 1 here, so the dead state is 1.
local compat = require "slr.base.compat"
local core = require "slr.core"
local lexer = require "slr.engine.lexer"
local packer = require "slr.export.packer"
local patterns = require "slr.export.patterns"

local LETTER_COUNT = 384

local function from_one(ids)
  local numbers = {}
  for i, id in ipairs(ids) do
    numbers[i] = id + 1
  end
  return numbers
end

local function sorted_set(sets, ids)
  local members, is_member = {}, {}
  for _, id in ipairs(ids) do
    members[#members + 1], is_member[id] = not is_member[id] and id + 1 or nil, true
  end
  table.sort(members)
  return sets:set(members)
end

--- Whether some states lead round in a circle, so that a walk may go on in vain for any length.
---@param targets table<integer, integer[]> by each state that accepts nothing
local function has_circle(targets)
  local entries, free, left = {}, {}, 0
  for _, list in ipairs(targets) do
    for _, target in ipairs(list) do
      entries[target], left = (entries[target] or 0) + 1, left + 1
    end
  end
  for state in ipairs(targets) do
    free[#free + 1] = not entries[state] and state or nil
  end
  for _, state in ipairs(free) do
    for _, target in ipairs(targets[state]) do
      entries[target], left = entries[target] - 1, left - 1
      free[#free + 1] = entries[target] == 0 and target or nil
    end
  end
  return left > 0
end

---@param job slr.export.Job
---@param built slr.Lexer
---@param facts slr.core.LexerFacts
local function add_states(job, built, facts)
  local features, sets, states, idle_moves = job.features, job.packer, {}, {}
  local described = {} ---@type table<integer, slr.core.StateFacts>
  for id = 0, facts.state_count - 1 do
    described[id] = core.describe_state(built.core, id)
  end
  patterns.add(job, described, facts)
  for id = 0, facts.state_count - 1 do
    local state = described[id]
    local possible = features.words and sorted_set(sets, state.possible) or 0
    local probe = state.probe > 0 and state.probe + 1 or 0
    local words, cells = { sorted_set(sets, state.ahead), possible, probe, #state.accepts }, {}
    for i, kind in ipairs(state.accepts) do
      words[#words + 1], words[#words + 2] = kind + 1, state.effects[i]
    end
    idle_moves[id + 1] = {}
    for letter = 0, LETTER_COUNT - 1 do
      local target = state[letter + 1]
      if target > 0 then
        cells[#cells + 1], cells[#cells + 2] = letter, target + 1
        features.wide = features.wide or letter > 127
      end
    end
    local first_move = #words + 2
    sets:add_cells(words, cells)
    for i = first_move, state.accepts[1] and 0 or #words, 2 do
      table.insert(idle_moves[id + 1], words[i])
    end
    states[id + 1], features.probes = packer.numbers(words), features.probes or probe > 0
  end
  job.data.states, features.backtracks = states, has_circle(idle_moves)
end

local ROLES = {
  read = 0,
  accept = 1,
  fork = 2,
  ahead = 3,
  behind = 4,
  call = 5,
  ["return"] = 6,
  race = 7,
  holds = 8,
}

---@param data slr.export.Data
---@param facts slr.core.LexerFacts
local function add_nfa(data, facts)
  data.deep, data.holds = facts.deep + 1, facts.holds and facts.holds + 1
  data.nodes, data.patterns, data.routines = {}, {}, from_one(facts.routines)
  for id = 0, #facts.nodes do
    local node = facts.nodes[id]
    local words = { ROLES[node.role], node.variant, (node.next or -1) + 1, (node.detail or -1) + 1 }
    data.nodes[id + 1] = packer.numbers(table.move(node, 1, #node, 5, words))
  end
  for i, pattern in ipairs(facts.patterns) do
    local kind, scan, entry = pattern.kind + 1, pattern.scan + 1, pattern.entry + 1
    data.patterns[i] = { kind = kind, scan = scan, entry = entry, effect = pattern.effect }
  end
end

--- The traits that a token has, by the names that the runtime knows.
---@param model slr.Model
---@param symbol slr.Symbol
---@param traits slr.core.Traits
---@return table<string, any>
local function traits_of(model, symbol, traits)
  local pattern, token = symbol.pattern or {}, symbol.token or {}
  return {
    contextual = traits.contextual,
    verbatim = traits.verbatim,
    whole_word = traits.whole_word,
    free_text = traits.free_text,
    counts_end = traits.counts_end,
    foreign = pattern.matcher,
    is_literal = pattern.literal,
    is_bare = pattern.literal == symbol.name,
    is_layout = symbol.special == "layout",
    is_number = token.default_action == core.number,
    is_string = token.default_action == core.string,
    has_precedence = model.precedence[symbol.name],
    joins_lines = symbol.joins_lines,
    opens = model.definition.indent and symbol.nesting == 1,
    closes = model.definition.indent and symbol.nesting == -1,
  }
end

local tokens = {}

--- Adds the states and the modes, and tells the job of each token's traits.
---@param job slr.export.Job
function tokens.add(job)
  local model, data, features = job.model, job.data, job.features
  local built = lexer.of(model)
  local facts = core.describe_lexer(built.core) ---@type slr.core.LexerFacts
  local ranks, refinements = {}, {}
  for kind = 0, built.kind_count do
    local symbol = built.symbols[kind] or { name = "" } -- whitespace
    local traits = traits_of(model, symbol, facts.traits[kind])
    data.names[kind + 1], data.displays[kind + 1] = symbol.name, symbol.display
    job.tokens[kind + 1], job.traits[kind + 1] = symbol, traits
    ranks[kind + 1] = facts.traits[kind].rank
    refinements[#refinements + 1] = symbol.pattern and symbol.pattern.base and kind + 1
    for _, trait in ipairs { "contextual", "verbatim", "whole_word", "foreign", "counts_end" } do
      features[trait] = features[trait] or traits[trait]
    end
  end
  features.skipped, features.layout =
    built.kind_count > model.terminal_count, model.definition.indent
  features.refined, features.modes = refinements[1], facts.effects[1]
  features.hosted = features.foreign or features.refined
  features.words = features.whole_word or features.layout and features.contextual
  features.behind, features.deep = facts.setting_count > 1, facts.deep
  features.quick = not (features.modes or features.layout or features.behind or facts.unguarded[1])

  data.starts = from_one(facts.starts)
  add_states(job, built, facts)
  if features.foreign or features.general or features.deep then
    data.ranks = packer.numbers(ranks)
  end
  if features.hosted or features.layout then data.unguarded = from_one(facts.unguarded) end
  if features.hosted then
    table.sort(refinements, function(a, b)
      return compat.before(data.names[a], data.names[b])
    end)
    data.refinements = refinements
  end
  if features.behind then
    data.setting_count, data.settings = facts.setting_count, packer.numbers(facts.settings)
  end
  if features.modes or features.deep then data.mode_count = facts.mode_count end
  if features.deep then add_nfa(data, facts) end
  data.effects = features.modes and facts.effects or nil
  for _, effect in ipairs(facts.effects) do
    effect.kind, effect.more, effect.hides =
      effect.kind + 1, effect.more or nil, effect.hides or nil
    job.traits[effect.kind].is_piece = job.traits[effect.kind].is_piece or effect.more
  end
end

return tokens
