--- The right sides of a standard's rules. They have the shape of a regex's tree, since a rule may
--- turn out to be a token.
local characters = require "slr.notation.regex.characters"
local charset = require "slr.notation.regex.charset"
local fault = require "slr.base.fault"

---@class slr.StandardNode
---@field kind "text"|"set"|"sequence"|"choice"|"repeat"|"use"|"except"|"prose"|"opaque"
---@field at? slr.Place
---@field text? string of a text or of prose
---@field blind? boolean a text ignores the case of ASCII letters
---@field set? slr.Charset sorted
---@field least? integer
---@field most? number
---@field name? string of a use
---@field rule? slr.StandardRule what a use stands for, once that is known
---@field is_bare? boolean a use may as well be a keyword
---@field is_text? boolean it has no parts of its own in a tree, as what `-` leaves has none
---@field tree? slr.Regex an opaque token's, where that is a regex
---@field [integer] slr.StandardNode
--- A leaf of a grammar that works on characters (see scans.lua) also has:
---@field owner? slr.StandardRule
---@field is_run? boolean it is one or more characters of its set
---@field is_star? boolean that run may as well be left out
---@field is_item? boolean that run is repeated, so its characters may come one by one
---@field absorbs? boolean the same run may come right after it
---@field sets? slr.Charset[] one for each character
---@field spelled? string the name of its set
---@field token? string its name, while it may be one token of several characters

local nodes = {}

nodes.LAST_CODE = 0x10FFFF

--- A sequence or a choice, unless it has only one part.
---@param kind "sequence"|"choice"
---@param parts slr.StandardNode[]
---@param at? slr.Place
---@return slr.StandardNode
function nodes.join(kind, parts, at)
  if #parts == 1 then return parts[1] end
  return table.move(parts, 1, #parts, 1, { kind = kind, at = at })
end

---@param node slr.StandardNode
---@param least integer
---@param most number
---@return slr.StandardNode
function nodes.repeated(node, least, most)
  if most == 0 then return { kind = "sequence", at = node.at } end
  if least == 1 and most == 1 then return node end
  return { kind = "repeat", node, least = least, most = most, at = node.at }
end

--- The counts of a repetition, as digits.
---@param digits string
---@param at slr.Place
---@param options slr.Options
---@return integer?
function nodes.count(digits, at, options)
  local count = tonumber(digits) --[[@as integer?]]
  fault.check_limit(at, options, "max_repeat", count or 0)
  return count
end

---@param text string
---@param at? slr.Place
---@param blind? boolean
---@return slr.StandardNode
function nodes.text(text, at, blind)
  if text == "" then return { kind = "sequence", at = at } end
  return {
    kind = "text",
    text = text,
    at = at,
    blind = blind and text:find "[A-Za-z]" and true or nil,
  }
end

---@param digits string
---@param base integer
---@param at slr.Place
---@return integer
function nodes.code(digits, base, at)
  local code = #digits:gsub("^0+", "") <= 24 and 0 or math.huge
  for digit in digits:gmatch "." do
    local value = tonumber(digit, 16) --[[@as integer]]
    if value >= base then fault.raise(at, "'%s' is no digit in base %d", digit, base) end
    code = math.min(code * base + value, nodes.LAST_CODE + 1)
  end
  if code > nodes.LAST_CODE then fault.raise(at, "this is past the last character, 10FFFF") end
  return code
end

---@param first integer
---@param last integer
---@param at slr.Place
---@return integer[]
function nodes.range(first, last, at)
  if last < first then fault.raise(at, "a range goes from a lower character to a higher one") end
  return { first, last }
end

---@param set slr.Charset sorted
---@param taken slr.Charset
---@return slr.Charset
function nodes.without(set, taken)
  local rest = {}
  taken = charset.normalised(taken)
  for _, range in ipairs(set) do
    local from = range[1]
    for _, gap in ipairs(taken) do
      if gap[1] <= range[2] and gap[2] >= from then
        rest[#rest + 1] = gap[1] > from and { from, gap[1] - 1 } or nil
        from = gap[2] + 1
      end
    end
    rest[#rest + 1] = from <= range[2] and { from, range[2] } or nil
  end
  return rest
end

---@param set slr.Charset
---@return slr.Charset
function nodes.complement(set)
  return nodes.without({ { 0, nodes.LAST_CODE } }, set)
end

--- A set for each character of a text or a set.
---@param node slr.StandardNode
---@return slr.Charset[]
function nodes.spelling(node)
  local sets, position, text = { node.set }, 1, node.text or ""
  while position <= #text do
    local code, after = characters.decode(text, position)
    local set = { { code, code } }
    local is_cased = node.blind and code < 0x80
    sets[#sets + 1], position =
      is_cased and charset.normalised(charset.folded(set, true)) or set, after
  end
  return sets
end

--- The characters that a node matches by themselves as whole alternatives, and its other
--- alternatives. It looks into the rules that have some such characters.
---@param node slr.StandardNode
---@return slr.Charset
---@return slr.StandardNode[]
function nodes.split(node)
  local rule = node.rule
  if rule and rule.singles then return rule.singles, rule.longer or {} end
  if node.kind == "set" or node.kind == "text" then
    local sets = nodes.spelling(node)
    if not sets[2] then return sets[1], {} end
  elseif node.kind == "choice" then
    local set, others = {}, {}
    for _, alternative in ipairs(node) do
      local singles, longer = nodes.split(alternative)
      charset.extend(set, singles)
      table.move(longer, 1, #longer, #others + 1, others)
    end
    return charset.normalised(set), others
  end
  return {}, { node }
end

--- The characters of a node that always matches just one.
---@param node slr.StandardNode
---@return slr.Charset?
function nodes.set_of(node)
  local set, others = nodes.split(node)
  return not others[1] and set or nil
end

--- Calls `visit` for the node and all within it, but not for the rules that it uses.
---@param node slr.StandardNode
---@param visit fun(node: slr.StandardNode)
function nodes.each(node, visit)
  visit(node)
  for i = 1, #node do
    nodes.each(node[i], visit)
  end
end

--- Whether a set has only spaces, tabs and line ends.
---@param set slr.Charset
---@return boolean
function nodes.is_blank(set)
  return set[1] ~= nil and not nodes.without(set, { { 9, 13 }, { 32, 32 } })[1]
end

---@param code integer
---@return string
local function spell_code(code)
  local is_plain = code > 32 and code < 127 and not string.char(code):find "[][^#-]"
  return is_plain and string.char(code) or ("#x%X"):format(code % charset.BYTE)
end

--- A set in brackets, as W3C writes one. Different sets get different names.
---@param set slr.Charset
---@return string
function nodes.spell(set)
  local words, is_after_code = {}, false
  for i, range in ipairs(set) do
    local word = spell_code(range[1])
    if is_after_code and word:find "^%x" then word = ("#x%X"):format(range[1]) end
    words[i] = range[2] > range[1] and word .. "-" .. spell_code(range[2]) or word
    is_after_code = words[i]:find "#x%x+$" ~= nil
  end
  return "[" .. table.concat(words) .. "]"
end

return nodes
