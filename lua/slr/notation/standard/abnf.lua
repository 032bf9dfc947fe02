--- Reads ABNF: RFC 5234, with the strings of RFC 7405 and the lists of RFC 9110.
local BYTE = require("slr.notation.regex.charset").BYTE
local compat = require "slr.base.compat"
local fault = require "slr.base.fault"
local lpeg = require "lpeg"
local nodes = require "slr.notation.standard.nodes"
local standard = require "slr.notation.standard"
local standard_words = require "slr.notation.standard.words"

local P, R, S, C, Cc, Cs = lpeg.P, lpeg.R, lpeg.S, lpeg.C, lpeg.Cc, lpeg.Cs
local IN_LINE, BLANK = standard_words.IN_LINE, standard_words.BLANK

local letter, digit, hex = R("az", "AZ"), R "09", R("09", "af", "AF")
local literal = standard_words.literal '"'
local values = hex ^ 1 * (("." * hex ^ 1) ^ 1 + standard_words.HYPHEN * hex ^ 1) ^ -1
local WORD = standard_words.pattern(
  standard_words.PAGE_BREAK + standard_words.SPACE + ";" * IN_LINE ^ 0,
  Cs(letter * (letter + digit + "_" + standard_words.HYPHEN) ^ 0) * Cc "name"
    + C(digit ^ 0 * S "*#" * digit ^ 0 + digit ^ 1) * Cc "count"
    + ("%" * S "iI") ^ -1 * literal * Cc "literal"
    + "%" * S "sS" * literal * Cc "exact"
    + Cs("%" * S "xdbXDB" * values) * Cc "value"
    + C("<" * (1 - P ">") ^ 0 * ">") * Cc "prose"
    + C("=" * BLANK ^ 0 * "/") * Cc "=/"
    + C(C(S "=/()[]"))
)

local HINTS = {
  ["|"] = "ABNF parts alternatives with '/'",
  ["'"] = 'ABNF has only double quotes; %s"text" minds case',
  ["%"] = 'expected a value such as %x41, %d65, %x30-39 or %x0D.0A, or %s"text"',
  ["<"] = "this '<' has no closing '>'",
}

local CORE = [[
ALPHA = %x41-5A / %x61-7A   BIT = %x30-31   CHAR = %x01-7F   CR = %x0D   CRLF = %x0D.0A
CTL = %x00-1F / %x7F   DIGIT = %x30-39   DQUOTE = %x22   HEXDIG = %x30-39 / %x41-46 / %x61-66
HTAB = %x09   LF = %x0A   LWSP = *([%x0D.0A] (%x20 / %x09))   OCTET = %x00-FF   SP = %x20
VCHAR = %x21-7E   WSP = %x20 / %x09
]]

local BASES = { x = 16, d = 10, b = 2 }

---@param word slr.StandardWord
---@return slr.StandardNode
local function value(word)
  local base, codes = BASES[compat.lower(word.text:sub(2, 2))], {}
  for digits in word.text:sub(3):gmatch "%x+" do
    codes[#codes + 1] = nodes.code(digits, base, word)
  end
  if word.text:find "%-" then
    return { kind = "set", set = { nodes.range(codes[1], codes[2], word) }, at = word }
  end
  for i, code in ipairs(codes) do
    codes[i] = compat.utf8.char(code)
  end
  return nodes.text(table.concat(codes), word)
end

local alternation

---@param words slr.StandardWords
---@return slr.StandardNode? # nil at the end of a sequence
local function element(words)
  local word = words:peek()
  local kind, after = word.kind, words:peek(1).kind
  if kind == "(" then return words:bracketed(")", alternation) end
  if kind == "[" then return nodes.repeated(words:bracketed("]", alternation), 0, 1) end
  local found = kind == "name"
      and after ~= "="
      and after ~= "=/"
      and { kind = "use", name = word.text, at = word }
    or (kind == "literal" or kind == "exact") and nodes.text(word.text, word, kind == "literal")
    or kind == "value" and value(word)
    or kind == "prose" and { kind = "prose", text = word.text, at = word }
  if found then words:take() end
  return found or nil
end

--- `1#item` is items between commas, with optional blanks.
---@return slr.StandardNode
local function comma_list(item, least, most, at)
  local blanks =
    nodes.repeated({ kind = "set", set = { { 9, 9 }, { 32, 32 } }, at = at }, 0, math.huge)
  local comma = { kind = "sequence", blanks, nodes.text(",", at), blanks, at = at, is_text = true }
  local more =
    nodes.repeated(nodes.join("sequence", { comma, item }, at), math.max(least - 1, 0), most - 1)
  return nodes.repeated(nodes.join("sequence", { item, more }, at), math.min(least, 1), 1)
end

---@param words slr.StandardWords
---@return slr.StandardNode?
local function repetition(words)
  local count = words:accept "count"
  if not count then return element(words) end
  local low, sign, high = count.text:match "^(%d*)([*#]?)(%d*)$"
  local least = nodes.count(low, count, words.options) or 0
  local most = sign == "" and least or nodes.count(high, count, words.options) or math.huge
  if most < least then fault.raise(count, "the least count comes first, then the most") end
  local item = element(words) or words:unexpected "what is repeated"
  if sign == "#" and most > 0 then return comma_list(item, least, most, count) end
  return nodes.repeated(item, least, most)
end

---@param words slr.StandardWords
---@return slr.StandardNode
function alternation(words)
  local at, alternatives = words:peek(), {}
  repeat
    local parts = { repetition(words) or words:unexpected "a rule's name, a string or a value" }
    for part in repetition, words do
      parts[#parts + 1] = part
    end
    alternatives[#alternatives + 1] = nodes.join("sequence", parts, parts[1].at)
  until not words:accept "/"
  return nodes.join("choice", alternatives, at)
end

--- A rule ends where the next begins, so indentation does not matter.
---@param into slr.Standard
---@param source slr.Source
---@param options slr.Options
local function read_rules(into, source, options)
  local words = standard_words.open(source, WORD, options, HINTS)
  while not words:accept "end" do
    local head = words:accept "name" or words:unexpected "a rule"
    local sign = words:accept "=" or words:accept "=/" or words:unexpected "'=' or '=/'"
    local known, tree = into:find(head.text), alternation(words)
    if sign.kind == "=" then
      if known and not known.is_core then
        fault.raise(head, "'%s' is defined twice; '=/' adds alternatives", head.text)
      end
      into:define(head.text, head, tree)
    elseif known then
      known.tree = known.tree.kind == "choice" and known.tree
        or { kind = "choice", known.tree, at = head }
      table.insert(known.tree, tree)
    else
      fault.raise(head, "'=/' adds to a rule, and '%s' has none before this", head.text)
    end
  end
end

--- A grammar that spells out UTF-8, as RFC 3629 does, can only mean bytes by its values.
---@param into slr.Standard
local function take_as_bytes(into)
  local leaves, tail, is_wide = {}, nil, false
  for _, rule in ipairs(into.rules) do
    nodes.each(rule.tree, function(node)
      local sets = (node.set or node.kind == "text") and nodes.spelling(node) or {}
      for _, set in ipairs(sets) do
        local first, last = set[1][1], set[#set][2]
        tail, is_wide = tail or first == 0x80 and last == 0xBF and node, is_wide or last > 0xFF
        if last > 0x7F then leaves[node] = sets end
      end
    end)
  end
  if is_wide or not tail then return end
  for node, sets in compat.pairs(leaves) do
    node.kind, node.set, node.text = "sequence", nil, nil
    for i, set in ipairs(sets) do
      node[i] = { kind = "set", set = nodes.without(set, { { 0x80, 0xFF } }), at = node.at }
      for _, range in ipairs(nodes.without(set, { { 0, 0x7F } })) do
        table.insert(node[i].set, { BYTE + range[1], BYTE + range[2] })
      end
    end
    if not node[2] then
      node.kind, node.set, node[1] = "set", node[1].set, nil
    end
  end
  local assumed = "The rules spell out UTF-8, so the values from %x80 to %xFF are bytes."
  into:note("bytes", tail.at, assumed, "For characters, write a range up to %x10FFFF.")
end

local abnf = {}

---@param sources slr.Source[]
---@param options slr.Options
---@return slr.Definition
function abnf.read(sources, options)
  local into = standard.new("abnf", sources)
  into.folds_names, into.has_no_tokens = true, true
  read_rules(into, { text = CORE, name = "the core rules" }, options)
  for _, rule in ipairs(into.rules) do
    rule.is_core = true
  end
  for _, source in ipairs(sources) do
    read_rules(into, source, options)
  end
  take_as_bytes(into)
  return into:definition()
end

return abnf
