--- Words the explanation of a conflict, in the rules and lines that the author wrote.
local definition = require "slr.notation.definition"
local excerpt = require "slr.messages.excerpt"
local faults = require "slr.messages.faults"
local lazy = require "slr.base.lazy"
local spell = require "slr.messages.spell"
local unparse = require "slr.notation.unparse"
local width = require "slr.messages.width"

local derivations = lazy "slr.format.derivations"
local reasons = lazy "slr.analysis.reasons"

local explanation = {}

local MOST_TOKENS = 12

local CAUSES = {
  ambiguous = "the grammar is ambiguous",
  lookahead = "%s lookaheads are too coarse here",
  merge = "%s merged two states that differ",
  unknown = "one token of lookahead cannot decide",
}

--- A rule as it was written, and where.
---@param rule slr.Rule
---@return string
function explanation.rule(rule)
  return ("%s  (%s)"):format(unparse.rule(rule), faults.place(rule.at))
end

local function append(lines, indent, more)
  for _, line in ipairs(more) do
    lines[#lines + 1] = line == "" and "" or indent .. line
  end
end

local function split(text)
  local lines = {}
  for line in (text .. "\n"):gmatch "(.-)\n" do
    lines[#lines + 1] = line
  end
  return lines
end

local function token_name(self)
  return self.symbol == "$" and "end of input" or self.symbol
end

--- The production that the i-th action reduces by, or nil for the shift.
local function reduction(self, i)
  local reductions = self._case.reductions
  return reductions[i - #self.choices + #reductions]
end

--- The alternative in which the i-th action happens; nil if it accepts.
---@param self slr.Explanation
---@param i integer
---@return slr.Rule?
function explanation.rule_of(self, i)
  local production = reduction(self, i)
  if self.choices[i]._rule or production then return self.choices[i]._rule or production.rule end
  local handle, model = self._automaton._core, self._automaton.grammar._model
  local kernel = handle:kernel(handle:go_to(self.state, self._case.terminal.id) --[[@as integer]])
  return model.productions[model.core:item(kernel[1])].rule
end

local function verb(self, i)
  local action = self.choices[i].action
  if action == "acc" then return "accept" end
  if action:find "^s" then return "shift" end
  local skipped = self.choices[1].action:find "^r" and 0 or 1
  return #self.choices - skipped > 1 and ("reduce (%d)"):format(i - skipped) or "reduce"
end

local function action_line(self, i)
  local rule, part = explanation.rule_of(self, i), self.choices[i]._part
  if not rule then return "accept the input as it is" end
  local what = not reduction(self, i) and self.symbol .. " in"
    or part and ("an item of %s in"):format(unparse.part(part))
    or rule.within and "the action"
    or "by"
  return ("%s %s %s"):format(verb(self, i), what, explanation.rule(rule))
end

--- The text as it could be pasted, and a caret under the token that the parser has next.
local function sentence(choice)
  if choice.text == "" then return { "(the empty input)" } end
  local before = split(choice.text:sub(1, choice.offset - 1))
  local lines = split(choice.text)
  table.insert(lines, #before + 1, (" "):rep(width.of(excerpt.printable(before[#before]))) .. "^")
  if lines[#lines] == "" then lines[#lines] = nil end
  return lines
end

local function ambiguity(self, lines, with_trees)
  local titles, shown = {}, nil
  for i, choice in ipairs(self.choices) do
    lines[#lines + 1] = action_line(self, i)
    if choice.derivation == self.derivations[#titles + 1] and #titles < 2 then
      titles[#titles + 1], shown = verb(self, i) .. ":", choice
    end
  end
  lines[#lines + 1] = "this input has two parse trees"
    .. (with_trees and ", which part at •:" or ":")
  append(lines, "  ", sentence(shown))
  if with_trees then append(lines, "  ", derivations.draw(self.derivations, titles)) end
end

--- How the terminal got into FOLLOW of a production's left side, one rule a step.
local function follow_chain(self, production, own_name)
  local grammar, steps = self._automaton.grammar, {}
  local model = grammar._model
  local chain = reasons.follow(grammar, production.lhs.name, self.symbol)
  local inner = production.lhs
  for _, link in ipairs(chain or {}) do
    local outer = model.productions[link.production]
    local name = inner == production.lhs and own_name or inner.name
    if not outer.rule then
      steps[#steps + 1] = ("%s can be the whole input"):format(name)
    elseif not link.through then
      steps[#steps + 1] = ("%s can follow %s in %s"):format(
        self.symbol,
        name,
        explanation.rule(outer.rule)
      )
    elseif not outer.lhs.helper then
      steps[#steps + 1], inner =
        ("%s can end %s"):format(name, explanation.rule(outer.rule)), outer.lhs
    end
  end
  return steps
end

local function coarse_lookahead(self, i, lines)
  local production, choice = reduction(self, i), self.choices[i]
  if self._automaton.method == "lr0" then
    lines[#lines + 1] = "  LR(0) reduces whatever comes next"
  elseif self._automaton.method == "slr" then
    local set = production.lhs.helper and choice._part and unparse.part(choice._part)
      or production.rule and production.rule.within and definition.ACTION
      or (choice._rule or production.rule or production.lhs).name
    lines[#lines + 1] = ("  SLR(1) reduces because %s is in FOLLOW(%s):"):format(self.symbol, set)
    append(lines, "    ", follow_chain(self, production, set))
  end
end

local FITS = {
  exact = "  as in:",
  elsewhere = "  not valid before %s in this state, only in others, as in:",
  otherwise = "  not valid before %s, only before other tokens, as in:",
}

--- How far the search for an ambiguity went.
local function extent(self)
  return self._gave_up and "in " .. spell.count(self.steps, "step") or "here"
end

local function each_action(self, lines)
  for i, choice in ipairs(self.choices) do
    lines[#lines + 1] = action_line(self, i)
    if choice.example then
      lines[#lines + 1] = FITS[choice.fit]:format(token_name(self))
      append(lines, "    ", sentence(choice))
    else
      lines[#lines + 1] = "  the shortest input that shows it is too long to print"
    end
    if self.cause == "lookahead" and reduction(self, i) then coarse_lookahead(self, i, lines) end
  end
  if self.cause == "merge" then
    lines[#lines + 1] = "what was read before tells these apart, but it leads to the same items,"
    lines[#lines + 1] = "and LALR(1) keeps one state for both"
  elseif self._automaton.method == "glr" then
    lines[#lines + 1] = "the parser follows each until later tokens decide"
  elseif self.cause == "unknown" then
    local class = self._automaton._classification.hit_limit and "LR(1) is past max_states"
      or "the grammar is not LR(1)"
    lines[#lines + 1] = ("%s, and no ambiguity was found %s;"):format(class, extent(self))
    lines[#lines + 1] =
      "if later tokens decide, rewrite the rules so that nothing is reduced until then"
  end
end

local function same_origin(self)
  local tokens, seen = {}, {}
  for _, conflict in ipairs(self.conflicts) do
    if not seen[conflict.symbol] then tokens[#tokens + 1] = token_name(conflict) end
    seen[conflict.symbol] = true
  end
  if #tokens > MOST_TOKENS then
    tokens[MOST_TOKENS] = spell.count(#tokens - MOST_TOKENS + 1, "other token")
    tokens = table.move(tokens, 1, MOST_TOKENS, 1, {})
  end
  local what = self._automaton.method == "glr" and "forks" or "conflicts"
  return ("%d %s have this origin, on %s"):format(#self.conflicts, what, spell.list(tokens, "and"))
end

--- Where an editor should go: the first rule that would be reduced.
---@param self slr.Explanation
---@return slr.Place
function explanation.place(self)
  for i = 1, #self.choices do
    local rule = reduction(self, i) and explanation.rule_of(self, i)
    if rule then return rule.at end
  end
  return self._automaton.grammar._model.definition.rules[1].at
end

---@param self slr.Explanation
---@return string
function explanation.headline(self)
  local cause = CAUSES[self.cause]:format(spell.METHODS[self._automaton.method])
  local is_fork = self._automaton.method == "glr"
  if is_fork and self.cause == "unknown" then cause = "no ambiguity was found " .. extent(self) end
  if self._is_settled then
    cause = ("%s has two trees, and the grammar says which wins"):format(excerpt.quote(self.text))
  end
  local what = is_fork and "fork" or self.kind .. " conflict"
  return ("%s in state %d on %s: %s"):format(what, self.state, token_name(self), cause)
end

--- The place, the headline and the rules, with no examples.
---@param self slr.Explanation
---@return string
function explanation.brief(self)
  local lines = { faults.place(explanation.place(self)) .. ": " .. explanation.headline(self) }
  for i = 1, #self.choices do
    lines[#lines + 1] = "  " .. action_line(self, i)
  end
  if #self.conflicts > 1 then lines[#lines + 1] = "  " .. same_origin(self) end
  return (table.concat(lines, "\n"):gsub("[^\n]+", excerpt.printable))
end

--- The whole report, which begins with `name:line:column:`.
---@param self slr.Explanation
---@param style? { trees?: boolean }
---@return string
function explanation.report(self, style)
  local lines = {}
  if self.cause == "ambiguous" then
    ambiguity(self, lines, not style or style.trees ~= false)
  else
    each_action(self, lines)
  end
  if #self.conflicts > 1 then lines[#lines + 1] = same_origin(self) end
  if self._hiding and not self.fix then
    local name = self._hiding.name
    lines[#lines + 1] = ("precedence does not reach the operators inside %s;"):format(name)
    lines[#lines + 1] = ("write them in place of %s, and declare their precedence"):format(name)
  end
  for i, line in ipairs(self.fix and split(self.fix.message) or {}) do
    lines[#lines + 1] = (i == 1 and "fix: " or "  ") .. line
  end
  local report = { explanation.headline(self) }
  append(report, "  ", lines)
  return faults.located(explanation.place(self), table.concat(report, "\n"))
end

return explanation
