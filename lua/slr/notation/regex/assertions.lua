--- Anchors and lookaround, in terms of the two things that the core can test: any regex ahead, and
--- one letter behind.
local characters = require "slr.notation.regex.characters"
local charset = require "slr.notation.regex.charset"
local fault = require "slr.base.fault"

local EDGE, LF, CR = { charset.EDGE, charset.EDGE }, { 10, 10 }, { 13, 13 }
local WORD = characters.CLASSES.w

local function ahead(set, negated)
  return { kind = "ahead", negated = negated, { kind = "set", set = set } }
end

local function behind(set, negated)
  return { kind = "behind", negated = negated, set = set }
end

local function word_edge(is_wanted)
  return {
    kind = "choice",
    { kind = "sequence", behind(WORD), ahead(WORD, is_wanted) },
    { kind = "sequence", behind(WORD, true), ahead(WORD, not is_wanted) },
  }
end

local assertions = {}

---@type table<string, slr.Regex>
assertions.ANCHORS = {
  ["^"] = {
    kind = "choice",
    behind { LF, EDGE },
    { kind = "sequence", behind { CR }, ahead({ LF }, true) },
  },
  ["$"] = ahead { LF, CR, EDGE },
  ["\\A"] = behind { EDGE },
  ["\\z"] = ahead { EDGE },
  ["\\b"] = word_edge(true),
  ["\\B"] = word_edge(false),
}

--- The flag i adds the long s and the Kelvin sign to a class of ASCII letters.
local FOLD_TO_ASCII = { [0x17F] = 0x17F, [0x212A] = 0x212A }

---@param set slr.Charset
---@return slr.Charset? # if it is all ASCII
local function ascii(set)
  set = charset.normalised(set)
  while #set > 1 and FOLD_TO_ASCII[set[#set][1]] == set[#set][2] do
    table.remove(set)
  end
  return (not set[1] or set[#set][2] < 0x80) and set or nil
end

--- A class that has all but some of ASCII, such as \S, is tested by what it leaves out.
---@param inside slr.Regex
---@param negated boolean
---@param at slr.Place
---@return slr.Regex
local function look_behind(inside, negated, at)
  if inside == assertions.ANCHORS["^"] or inside == assertions.ANCHORS["\\A"] then
    return negated and { kind = "ahead", negated = true, at = at, inside } or inside
  elseif inside.kind == "choice" then
    local parts = { kind = negated and "sequence" or "choice" }
    for i, branch in ipairs(inside) do
      parts[i] = look_behind(branch, negated, at)
    end
    return parts
  end
  local set = inside.kind == "set" and inside.set
  local members, others = set and ascii(set), set and ascii(charset.negated(set))
  if members then return behind(members, negated) end
  if others then return behind(charset.extend(others, { EDGE }), not negated) end
  local what = "one character of an ASCII class, or of a negated one"
  local cure = "for more, give an LPeg pattern in the option tokens"
  return fault.raise(at, "a regex looks behind only for %s; %s", what, cure)
end

---@param sign string what follows the parenthesis: ?=, ?!, ?<= or ?<!
---@param inside slr.Regex
---@param at slr.Place
---@return slr.Regex
function assertions.look(sign, inside, at)
  local negated = sign:find "!" ~= nil
  if sign:find "<" then return look_behind(inside, negated, at) end
  return { kind = "ahead", negated = negated, at = at, inside }
end

return assertions
