--- The rules as their author wrote them, for the railroad diagrams.
local compat = require "slr.base.compat"
local options = require "slr.base.options"
local unparse = require "slr.notation.unparse"
local printable = require("slr.messages.excerpt").printable

--- A symbol has `name`, a group `alternatives`, and an option or a repetition `part`.
---@class slr.ReportPart
---@field name? string
---@field label? string that a symbol's value has, with its = or +=
---@field aside? string words on the line, which are no symbol
---@field alternatives? slr.ReportPart[][]
---@field part? slr.ReportPart
---@field optional? boolean
---@field repeats? boolean
---@field separator? slr.ReportPart

local rules = {}

local function map(list, convert, ...)
  local converted = {}
  for i, element in ipairs(list) do
    converted[i] = convert(element, ...)
  end
  return converted
end

--- The rule that one of ANTLR's levels of precedence, such as `expr^2`, stands for.
local function written_name(name)
  return name:match "^([A-Za-z][A-Za-z0-9_]*)%^%d+$" or name
end

local MARKS = { [1] = "%prefer", [-1] = "%avoid" }

--- The rules that a standard's reader made for a stretch of characters, by name. Each is drawn
--- where it is used.
---@alias slr.MadeRules table<string, slr.Rule[]>

local part_of

--- A sequence of parts, and after it what is said of the whole: its precedence, label and mark.
---@param parts slr.Part[]
---@param about { prec?: slr.Part, label?: string, mark?: slr.Mark }
---@param made slr.MadeRules
---@return slr.ReportPart[]
local function alternative_of(parts, about, made)
  local shown, words = map(parts, part_of, made), {}
  words[#words + 1] = about.prec and "%prec " .. unparse.part(about.prec)
  words[#words + 1] = about.label and "=> " .. about.label
  words[#words + 1] = about.mark and MARKS[about.mark.weight]
  shown[#shown + 1] = words[1] and { aside = printable(table.concat(words, " ")) }
  return shown
end

---@param rule slr.Rule
---@param made slr.MadeRules
local function rule_of(rule, made)
  return alternative_of(rule.parts, rule, made)
end

---@param group slr.Part
---@param made slr.MadeRules
---@return slr.ReportPart
local function group_of(group, made)
  local alternatives = {}
  for i, parts in ipairs(group.alternatives) do
    alternatives[i] = alternative_of(parts, { mark = group.marks and group.marks[i] }, made)
  end
  return { alternatives = alternatives }
end

---@param part slr.Part
---@param made slr.MadeRules
---@return slr.ReportPart
function part_of(part, made)
  if part.field then
    local bare, label =
      options.merge(part), printable(part.field) .. (part.collects and "+=" or "=")
    bare.field = nil
    local shown = part_of(bare, made)
    if shown.name then return options.merge(shown, { label = label }) end
    return { alternatives = { { { aside = label }, shown } } }
  end
  if made[part.name] then return { alternatives = map(made[part.name], rule_of, made) } end
  if part.kind == "touch" then return { aside = "~" } end
  if part.alternatives and not part.inlined then return group_of(part, made) end
  if not part.part then return { name = printable(written_name(unparse.part(part))) } end
  local counts = part.least and { aside = unparse.part(part):match "{[%d,]+}$" }
  local repeated = {
    part = part_of(part.part, made),
    optional = part.kind == "optional" or part.may_be_empty,
    repeats = part.kind == "list",
    separator = part.separator and part_of(part.separator, made),
  }
  return counts and { alternatives = { { repeated, counts } } } or repeated
end

--- ANTLR's left-recursive rules are written out once for each level. Each alternative keeps its
--- place in the text, so this takes one rule for each place.
---@param list slr.Rule[] all of one name
---@return slr.Rule[]
local function without_levels(list)
  local kept, is_seen = {}, {}
  for _, rule in ipairs(list) do
    if not (rule.is_hidden or is_seen[rule.at]) then
      kept[#kept + 1], is_seen[rule.at] = rule, true
    end
  end
  table.sort(kept, function(a, b)
    return a.at.offset < b.at.offset
  end)
  return kept
end

--- The model has taken the %inline rules out from among the others.
---@param definition slr.Definition
---@return slr.Rule[]
local function all_rules(definition)
  local list, names = table.move(definition.rules, 1, #definition.rules, 1, {}), {}
  for name in compat.pairs(definition.inline_rules or {}) do
    names[#names + 1] = name
  end
  table.sort(names, compat.before)
  for _, name in ipairs(names) do
    local inlined = definition.inline_rules[name]
    table.move(inlined, 1, #inlined, #list + 1, list)
  end
  return list
end

--- The directives that name a rule.
---@param definition slr.Definition
---@param rule slr.Rule
---@return string?
local function directives_of(definition, rule)
  local words = {}
  words[#words + 1] = rule.is_tight and "%tight" or nil
  words[#words + 1] = (definition.inline_rules or {})[rule.name] and "%inline"
  for _, part in ipairs(definition.dropped or {}) do
    if part.name == rule.name then words[#words + 1] = "%drop" end
  end
  return words[1] and table.concat(words, " ")
end

---@param model slr.Model
---@return { name: string, text: string, aside?: string, alternatives: slr.ReportPart[][] }[]
function rules.collect(model)
  local names, by_name, has_levels, made = {}, {}, {}, {}
  for _, rule in ipairs(all_rules(model.definition)) do
    local name, is_made = written_name(rule.name), rule.is_hidden and rule.value
    if not by_name[name] then
      names[#names + 1], by_name[name] = not is_made and name or nil, {}
    end
    -- One without a value only joins classes of characters, and its name says which.
    made[name] = is_made == "text" and by_name[name] or nil
    has_levels[name] = has_levels[name] or name ~= rule.name
    table.insert(by_name[name], rule)
  end
  return map(names, function(name)
    local list = has_levels[name] and without_levels(by_name[name]) or by_name[name]
    local texts = map(list, function(rule)
      return (unparse.parts(rule.parts):gsub("[^ =()]+", written_name))
    end)
    return {
      name = printable(name),
      text = printable(name .. " -> " .. table.concat(texts, " | ")),
      aside = directives_of(model.definition, list[1]),
      alternatives = map(list, rule_of, made),
    }
  end)
end

return rules
