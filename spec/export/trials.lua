-- Seeded random grammars, each with texts that slr and its export must agree on.
local cuts = require "spec.support.cuts"
local faults = require "spec.fuzz.faults"
local grammars = require "spec.fuzz.grammars"
local mixtures = require "spec.fuzz.mixtures"
local random = require "spec.support.random"
local slr = require "slr"
local twins = require "spec.export.twins"

local trials = {}

local METHODS = { "slr", "lalr", "ielr", "glr", "glr", "glr" }

local function shorter_first(a, b)
  return (a[1] or a).last <= (b[1] or b).last and a or nil
end

--- Rules with groups, repetitions, precedence and empty alternatives, over plain tokens.
local function of_rules(draw)
  local text = draw(3) == 1 and random.text(random.productions(draw)) or grammars.rules(draw)
  local options = { method = grammars.pick(draw, METHODS), syntax = "ebnf", max_states = 500 }
  local grammar = faults.try(slr.grammar, text, options)
  if grammar and options.method ~= "glr" and not faults.try(grammar.parser, grammar) then
    options.method = "glr"
  end
  if options.method == "glr" then
    options.ambiguity = grammars.pick(draw, { "first", "error", shorter_first })
  end
  local parser = grammar and faults.try(slr.parser, text, options)
  return parser,
    function()
      local words = table.concat(grammars.derive(draw, grammar, 25), " ")
      return (words:gsub("'", ""):gsub("N", "42"))
    end,
    text
end

--- %dynamic over tokens that overlap at every turn.
local function of_cuts(draw)
  local _, text = cuts.grammar(draw)
  local options = { ambiguity = grammars.pick(draw, { "first", "error" }) }
  return faults.try(slr.parser, text, options),
    function()
      local letters = {}
      for i = 1, draw(8) do
        letters[i] = grammars.pick(draw, { "a", "a", "+", "+", " " })
      end
      return table.concat(letters)
    end,
    text
end

local MARKS = { " %prefer", " %avoid", "", "", "", "" }

--- The mixtures of tokens, with parts that touch, and with marks and %dynamic if they are GLR.
local function of_marks(draw)
  local plain, next_text, text = mixtures(draw)
  if not plain then return nil end
  local options = plain.grammar._model.options
  local is_general = plain.automaton.method == "glr"
  text = text:gsub("\nr%d %-> [^\n]*", function(line)
    line = line:gsub("(['A-Z]) (['A-Z])", draw(3) == 1 and "%1 ~ %2" or "%0")
    return line .. (is_general and grammars.pick(draw, MARKS) or "")
  end)
  if draw(4) == 1 then text = text .. "\n%tight r1" end
  if is_general and draw(4) > 1 then
    text = text:gsub("\n%%contextual [^\n]*", "") .. "\n%dynamic"
  end
  return faults.try(slr.parser, text, options), next_text, text
end

-- stylua: ignore
local OPERATORS = {
  "e '+' e", "e '*' e", "e e %prec APP", "'-' e", "e '-' e", "e '!'", "e '&'? e", "'(' e ')'",
  "e ~ '(' e ')' %prec APP", "e '\\n'? '.' 'x'", "'let' e 'in' e",
}
local LEVELS = { "'+' '-'", "'*'", "APP", "'&'", "'!' '.'", "'in'" }
local SIDES = { "\n%left ", "\n%left ", "\n%right " }

--- Expressions with juxtaposition and optional line breaks.
local function of_operators(draw)
  local text = grammars.pick(draw, { "%glr", "%dynamic" }) .. "\ns -> e ++ (';' | '\\n')\ne -> 'x'"
  for _, alternative in ipairs(OPERATORS) do
    if draw(2) == 1 then text = text .. "\ne -> " .. alternative end
  end
  local first = draw(#LEVELS)
  for i = 1, #LEVELS do
    text = text .. grammars.pick(draw, SIDES) .. LEVELS[(first + i) % #LEVELS + 1]
  end
  local parser =
    faults.try(slr.parser, text, { ambiguity = grammars.pick(draw, { "first", "error" }) })
  return parser,
    function()
      local words = table.concat(grammars.derive(draw, parser.grammar, 40), " ")
      return (words:gsub("'", ""):gsub(" ~ ", ""):gsub("\\n", "\n"))
    end,
    text
end

trials.KINDS = {
  rules = of_rules,
  tokens = mixtures,
  cuts = of_cuts,
  marks = of_marks,
  operators = of_operators,
}

--- Compares on one grammar. Gives how many texts it accepted, or nil if it was refused.
function trials.run(kind, seed)
  local draw, log = random.new(seed), {}
  local bare, next_text, text = trials.KINDS[kind](draw)
  if not bare then return nil end
  local module, accepted = twins.module(bare), 0
  local label = ("%s %d, by %s:\n%s"):format(kind, seed, bare.automaton.method, text)
  local actions = twins.logging_actions(bare.grammar, draw, log)
  for _, parser in ipairs {
    bare,
    bare.grammar:parser { actions = actions, method = bare.automaton.method },
  } do
    local exported = twins.exported(parser, module)
    for round = 1, 10 do
      local input = round % 2 == 0 and twins.mutated(draw, next_text()) or next_text()
      local _, err = bare:parse(input, { max_forest = 2000 })
      accepted = accepted + (err and 0 or 1)
      if not (err and err.kind == "limit") then
        twins.compare(parser, exported, input, nil, log, label)
      end
    end
  end
  return accepted
end

return trials
