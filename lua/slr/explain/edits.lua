--- Words a cure for conflicts, with lines that can be pasted into the grammar.
local definition = require "slr.notation.definition"
local faults = require "slr.messages.faults"
local location = require "slr.base.location"
local spell = require "slr.messages.spell"
local unparse = require "slr.notation.unparse"
local width = require "slr.messages.width"

--- One change to a grammar. "insert" is a new line before the place's line; without a place, it
--- follows all other precedence lines. "append" goes at the end of the precedence line or the
--- alternative that is at the place.
---@class slr.GrammarEdit
---@field kind "insert"|"append"
---@field text string
---@field piece? integer
---@field line? integer
---@field column? integer

local fixes = {}

---@param fix slr.Fix
---@return string
function fixes.method(fix)
  local outcome = fix.remaining == 0 and "the weakest that has no conflict"
    or ("which leaves %s"):format(spell.count(fix.remaining, "other conflict"))
  return ('use method = "%s" (--method %s), %s'):format(fix.method, fix.method, outcome)
end

---@param line string the directive
---@param precedence? string the advice for operators that have none yet
---@return string
function fixes.inline(line, precedence)
  local advice = ("add the line %s, so that precedence reaches the operators"):format(line)
  return precedence and ("%s\nand %s"):format(advice, precedence) or advice
end

--- A symbol as the grammar's notation would have it.
---@param model slr.Model
---@param symbol slr.Symbol
---@return string
function fixes.written(model, symbol)
  local literal = symbol.token and symbol.token.literal
  if not literal or not model.definition.notation.has_directives or not symbol.name:find "^'" then
    return symbol.name
  end
  local escaped = literal:gsub("[\\']", "\\%0"):gsub("[^ -~\x80-\xFF]", function(control)
    return definition.literal_name(control):sub(2, -2)
  end)
  return "'" .. escaped .. "'"
end

--- A new line of precedence, or the symbols that join one.
---@param model slr.Model
---@param line slr.ProposedLine
---@return string
function fixes.line(model, line)
  local words = { not line.joins and "%" .. line.associativity or nil }
  for _, symbol in ipairs(line.symbols) do
    words[#words + 1] = fixes.written(model, symbol)
  end
  return table.concat(words, " ")
end

local function bare(symbol)
  return symbol.name:match "^'(.+)'$" or symbol.name:match '^"(.+)"$' or symbol.name
end

--- "a + b * c means a + (b * c)": the rule that would be reduced, then the one that would go on.
local function grouping(case, reduces)
  local words, operands = {}, 0
  local reduced, continuation = case.reductions[1].rhs, case.continuation.rhs
  for i = 1, #reduced + #continuation - 1 do
    local symbol = reduced[i] or continuation[i - #reduced + 1]
    if symbol == reduced[#reduced] then
      words[i], operands = string.char(97 + operands % 26), operands + 1
    else
      words[i] = bare(symbol)
    end
  end
  local plain = table.concat(words, " ")
  local first, last = reduces and 1 or #reduced, reduces and #reduced or #words
  words[first] = "(" .. words[first]
  words[last] = words[last] .. ")"
  return plain .. " means " .. table.concat(words, " ")
end

--- What a line does within itself, and against the nearest other line, in the rebuilt grammar.
local function groupings(rebuilt, cases, line)
  local level = rebuilt.precedence[line.symbols[1].name].level
  local within, against, least = nil, nil, math.huge
  for _, case in ipairs(cases) do
    local token = rebuilt.precedence[case.terminal.name]
    local rule_level = rebuilt.productions[case.reductions[1].id].level
    local other = token
      and (token.level == level and rule_level or rule_level == level and token.level)
    if other == level then
      within = within or grouping(case, token.associativity == "left")
    elseif other then
      -- The looser neighbour is preferred, and the order in which the tighter operator comes last.
      local distance = (other < level and level - other or other) * 2
        + (rule_level > token.level and 1 or 0)
      if distance < least and (other < level or not within) then
        against, least = grouping(case, rule_level > token.level), distance
      end
    end
  end
  return within and against and within .. "; " .. against or within or against
end

local function edit_at(kind, text, at)
  local edit = { kind = kind, text = text }
  if at then
    edit.piece, edit.line, edit.column = at.source.piece, location.locate(at.source.text, at.offset)
  end
  return edit
end

local function line_place(line)
  return line and line.symbols[1] and line.symbols[1].at
end

--- Says where the lines that follow go.
local function instruction(own, line)
  local at = line_place(own[line.before])
  if line.joins then return ("add to the line at %s:"):format(faults.place(at)) end
  if at then return ("add before the line at %s:"):format(faults.place(at)) end
  at = line_place(own[#own])
  return at and ("add after the line at %s:"):format(faults.place(at)) or "add these lines:"
end

local function purpose(origin)
  if origin.shape == "operators" then return "declare precedence (a later line binds tighter)" end
  local case = origin.cases[1]
  local opener = case.reductions[1].rhs[1]
  local owner = opener and opener.terminal and opener.name or "rule that can take it"
  return ("give each %s to the nearest %s"):format(case.terminal.name, owner)
end

---@param model slr.Model
---@param rebuilt? slr.Model with the proposal in it, for comments on what each line means
---@param origin slr.ConflictOrigin
---@param proposal slr.Proposal
---@return { message: string, lines: string[], edits: slr.GrammarEdit[] }
function fixes.precedence(model, rebuilt, origin, proposal)
  local notation, own = model.definition.notation, model.definition.precedence
  local lines, edits, shown, column = {}, {}, { purpose(origin) }, 0
  for i, line in ipairs(proposal.lines) do
    local text = fixes.line(model, line)
    edits[i] = edit_at(line.joins and "append" or "insert", text, line_place(own[line.before]))
    lines[i] = line.joins and ("%%%s %s"):format(line.associativity, text) or text
    column = math.max(column, math.min(width.of(text), 30))
  end
  local last_instruction
  for i, line in ipairs(proposal.lines) do
    local text, where = edits[i].text, instruction(own, line)
    local comment = rebuilt
      and origin.shape == "operators"
      and groupings(rebuilt, origin.cases, line)
    if comment then
      local padding = (" "):rep(column - width.of(text))
      text = ("%s%s  %s %s"):format(text, padding, notation.comment or "#", comment)
    end
    if where ~= last_instruction then shown[#shown + 1] = where end
    shown[#shown + 1], last_instruction = "  " .. text, where
  end
  for _, mark in ipairs(proposal.marks) do
    local text, rule = "%prec " .. fixes.written(model, mark.symbol), mark.rule
    edits[#edits + 1] = edit_at("append", text, rule.at)
    shown[#shown + 1] = ("add %s to %s  (%s)"):format(
      text,
      unparse.rule(rule),
      faults.place(rule.at)
    )
  end
  if notation.is_from_course and not model.options.syntax then
    shown[#shown + 1] = ('and set syntax = "%s" (--syntax %s)'):format(notation.name, notation.name)
  end
  return { message = table.concat(shown, "\n"), lines = lines, edits = edits }
end

return fixes
