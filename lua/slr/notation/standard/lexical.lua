--- Tells which rules of a report or a W3C standard are its tokens.
local charset = require "slr.notation.regex.charset"
local fault = require "slr.base.fault"
local nodes = require "slr.notation.standard.nodes"

local DIGITS = { { 48, 57 } }
local IN_NUMERAL = { { 43, 43 }, { 45, 46 }, { 48, 57 }, { 65, 90 }, { 95, 95 }, { 97, 122 } }
local ALPHANUMERIC = { { 48, 57 }, { 65, 90 }, { 97, 122 }, { 0xA0, nodes.LAST_CODE } }

--- What is known of a regular node.
---@class slr.Looks
---@field is_nullable boolean
---@field first slr.Charset
---@field last slr.Charset
---@field all slr.Charset

---@param node slr.StandardNode
---@param known table<slr.StandardRule, slr.Looks>
---@return slr.Looks
local function looks_of(node, known)
  if node.rule then return known[node.rule] end
  local is_choice = node.kind == "choice"
  local looks = { is_nullable = not is_choice, first = {}, last = {}, all = {} }
  local function add(part)
    if is_choice or looks.is_nullable then charset.extend(looks.first, part.first) end
    looks.last = charset.extend((is_choice or part.is_nullable) and looks.last or {}, part.last)
    charset.extend(looks.all, part.all)
    looks.is_nullable = is_choice and (looks.is_nullable or part.is_nullable)
      or looks.is_nullable and part.is_nullable
  end
  for _, set in ipairs(node.kind == "opaque" and { nodes.complement {} } or nodes.spelling(node)) do
    add { first = set, last = set, all = set, is_nullable = false }
  end
  for _, part in ipairs(node) do
    add(looks_of(part, known))
  end
  looks.is_nullable = looks.is_nullable or node.least == 0
  looks.first, looks.last = charset.normalised(looks.first), charset.normalised(looks.last)
  looks.all = charset.normalised(looks.all)
  return looks
end

---@param set slr.Charset
---@param whole slr.Charset
---@return boolean
local function is_within(set, whole)
  return not nodes.without(set, whole)[1]
end

--- Whether the node can be one of many letters or digits. A few operators make no such class.
---@param node slr.StandardNode
---@return boolean
local function is_class(node)
  local set, count = nodes.split(node), 0
  for _, range in ipairs(nodes.without(set, nodes.complement(ALPHANUMERIC))) do
    count = count + range[2] - range[1] + 1
  end
  return count >= 8 or count >= 2 and is_within(set, DIGITS)
end

--- Whether the node puts characters side by side: a repeated class, two classes, or quotes.
---@param node slr.StandardNode
---@return boolean
local function is_glued(node)
  if node.kind == "set" or node.is_text then return true end
  if node.kind == "repeat" and node.most > 1 then
    local item = node[1]
    local is_joined = item.kind == "sequence" and #item == 2 and item[1].most == 1
    return is_class(is_joined and item[2] or item)
  end
  if node.kind ~= "sequence" or #node < 2 then return false end
  for i = 2, #node do
    if is_class(node[i - 1]) and is_class(node[i]) then return true end
  end
  return node[1].text == node[#node].text and (node[1].text or ""):find "^['\"`]+$" ~= nil
end

---@param rule slr.StandardRule
---@param looks slr.Looks
---@param has_lower_case boolean the start's name has, so that a name in capitals stands out
---@return boolean
local function is_plainly_token(rule, looks, has_lower_case)
  if rule.is_given or has_lower_case and rule.name:find "^[A-Z][A-Z0-9_]+$" then return true end
  if rule.set then return is_class(rule.tree) or rule.tree.kind == "set" end
  local has_glue, has_mark = false, false
  nodes.each(rule.tree, function(node)
    has_glue = has_glue or is_glued(node)
    has_mark = has_mark or (node.text or ""):find "^0?[A-Za-z.]$" ~= nil
  end)
  -- A numeral may be made of other tokens, with a point or a letter between them.
  local is_numeral = has_mark and is_within(looks.first, { { 46, 46 }, DIGITS[1] })
  is_numeral = is_numeral
    and is_within(looks.all, IN_NUMERAL)
    and not is_within(looks.first, { { 46, 46 } })
  return has_glue or is_numeral
end

--- Whether it matches only blanks, a space among them.
---@param looks? slr.Looks
---@return boolean
local function is_spacing(looks)
  return looks ~= nil and nodes.is_blank(looks.all) and looks.all[#looks.all][2] == 32
end

--- Why the grammar has no tokens, if one of its phrase rules shows that.
---@param rule slr.StandardRule
---@param known table<slr.StandardRule, slr.Looks>
---@param is_token table<slr.StandardRule, slr.Looks>
---@return string?
local function reason_for_characters(rule, known, is_token)
  local reason
  nodes.each(rule.tree, function(node)
    local used = node.rule
    if
      is_spacing(used and known[used] or not used and not node[1] and looks_of(node, known) or nil)
    then
      reason = reason or ("%s spells out its blanks"):format(rule.name)
    elseif used and is_token[used] and is_token[used].is_nullable then
      reason = reason or ("%s can be empty"):format(used.name)
    elseif node.most == math.huge and node[1].kind == "set" then
      reason = reason or ("%s repeats characters itself"):format(rule.name)
    end
  end)
  return reason
end

--- The rules that are tokens, with their looks; or nil if the grammar works on characters.
---@param written slr.Standard
---@param reached slr.Reached
---@param options slr.Options
---@return table<slr.StandardRule, slr.Looks>?
return function(written, reached, options)
  local known, is_token, start = {}, {}, reached.starts[1]
  local is_said = options.lexical or written.lists_tokens
  for _, rule in ipairs(reached.regular) do
    known[rule] = looks_of(rule.tree, known)
  end
  for _, rule in ipairs(reached.rules) do
    local is_one = rule.is_given
      or rule.is_lexical
      or not options.lexical and rule.is_listed
      or not is_said
        and known[rule]
        and is_plainly_token(rule, known[rule], start.name:find "[a-z]" ~= nil)
    is_token[rule] = is_one and (known[rule] or { last = {}, first = {} }) or nil
  end
  if options.lexical and not options.lexical[1] and not options.skip then return nil end

  local phrases, is_seen, names, reason = {}, {}, {}, nil
  for i, rule in ipairs(reached.starts) do
    reason = reason or is_token[rule] and ("the start %s is like one token"):format(rule.name)
    phrases[i], is_seen[rule], is_token[rule] = rule, true, nil
  end
  for _, rule in ipairs(phrases) do
    reason = reason or not written.lists_tokens and reason_for_characters(rule, known, is_token)
    for _, used in ipairs(rule.uses) do
      if not is_seen[used] then
        table.insert(is_token[used] and names or phrases, is_token[used] and used.name or used)
      end
      is_seen[used] = true
    end
  end
  if reason and not options.skip then
    local assumed = ("The grammar works on characters and skips nothing, since %s."):format(reason)
    written:note("characters", start.at, assumed, "For tokens, give the options lexical and skip.")
    return nil
  end
  if reached.pass and not reached.pass.depth then
    fault.raise(reached.pass.at, "what is skipped cannot be recursive")
  end
  if not is_said then
    local list = names[1] and "These rules are tokens: " .. table.concat(names, ", ") .. "."
    local cure =
      "Blanks between tokens are skipped. The option lexical (--lexical) lists them instead."
    written:note("lexical", start.at, list or "Only the literals are tokens.", cure)
  end
  return is_token
end
