--- Reads the EBNF of language reports: Wirth's, that of ISO 14977, and BNF with braces.
local fault = require "slr.base.fault"
local lpeg = require "lpeg"
local match = require "slr.base.match"
local nodes = require "slr.notation.standard.nodes"
local standard = require "slr.notation.standard"
local standard_words = require "slr.notation.standard.words"
local styles = require "slr.notation.standard.styles"

local BRACKETS = { ["("] = { ")", 1, 1 }, ["["] = { "]", 0, 1 }, ["{"] = { "}", 0, math.huge } }
local HINTS = { ["/"] = "this comment has no closing '*/'" }

---@param node? slr.StandardNode
---@param at slr.Place of the dots
---@return integer
local function range_end(node, at)
  local sets = node and node.kind == "text" and nodes.spelling(node)
  if not sets or sets[2] then fault.raise(at, "the dots of a range go between two characters") end
  return sets[1][1][1]
end

local choice

---@param words slr.StandardWords
---@return slr.StandardNode? # nil at the end of a sequence
local function primary(words)
  local word = words:peek()
  local kind, bracket = word.kind, BRACKETS[word.kind]
  if bracket then
    return nodes.repeated(words:bracketed(bracket[1], choice), bracket[2], bracket[3])
  elseif kind == "name" or kind == "angled" then
    return { kind = "use", name = word.text, is_bare = kind == "name", at = words:take() }
  elseif kind == "literal" then
    return nodes.text(word.text, words:take())
  elseif kind == "prose" then
    return { kind = "prose", text = word.text, at = words:take() }
  elseif kind == "number" then
    local count = nodes.count(word.text, words:take(), words.options) --[[@as integer]]
    if not words:accept "*" then words:unexpected "'*' after a count" end
    if words:peek().kind == "number" then words:unexpected "what is repeated" end
    return nodes.repeated(primary(words) or words:unexpected "what is repeated", count, count)
  end
end

--- The dots may have bars around them: `"a" | "b" | ... | "z"`.
---@param words slr.StandardWords
---@return slr.StandardNode?
local function factor(words)
  local found = primary(words)
  if found and words:peek().kind == "|" and words:peek(1).kind == "..." then words:take() end
  local dots = words:accept "..."
  if dots then
    words:accept "|"
    local range = nodes.range(range_end(found, dots), range_end(primary(words), dots), dots)
    return { kind = "set", set = { range }, at = dots }
  end
  return found and words:counted(found)
end

---@param words slr.StandardWords
---@return slr.StandardNode?
local function term(words)
  local found = factor(words)
  local sign = found and words:accept "-"
  if not (found and sign) then return found end
  local taken = factor(words)
  if taken then return { kind = "except", found, taken, at = sign } end
  -- ISO's `{ x }-` leaves out the empty text.
  if found.most ~= math.huge then words:unexpected "what is left out" end
  return nodes.repeated(found[1], 1, math.huge)
end

---@param words slr.StandardWords
---@return slr.StandardNode
function choice(words)
  local at, alternatives = words:peek(), {}
  repeat
    local first, parts = words:peek(), {}
    for part in term, words do
      parts[#parts + 1] = part
      words:accept ","
    end
    alternatives[#alternatives + 1] = nodes.join("sequence", parts, first)
  until not words:accept "|"
  return nodes.join("choice", alternatives, at)
end

local commented = (standard_words.SPACE + (1 - lpeg.S "=") ^ 0 * "=") ^ 1 * lpeg.C(styles.COMMENT)

--- A rule that has only a comment leaves its text to prose, as Go's `newline` does.
---@param head slr.StandardWord
---@param tree slr.StandardNode
---@return slr.StandardNode
local function body_of(head, tree)
  local is_empty = tree.kind == "sequence" and not tree[1]
  local text = head.source.text:sub(head.offset, tree.at.offset - 1)
  local comment = is_empty and match(commented, text)
  if not comment or comment:find "[Ee]mpty" or comment:find "[Nn]othing" then return tree end
  return { kind = "prose", text = comment, at = head }
end

local wirth = {}

---@param sources slr.Source[]
---@param options slr.Options
---@return slr.Definition
function wirth.read(sources, options)
  local into = standard.new("wirth", sources)
  into.reserves_keywords = true
  local is_bare = styles.is_bare(sources)
  for _, source in ipairs(sources) do
    local words =
      standard_words.open(source, is_bare and styles.BARE or styles.QUOTED, options, HINTS)
    words.list = (is_bare and styles.from_bare or styles.from_quoted)(words.list, into)
    while not words:accept "end" do
      local head = words:accept "head" or words:unexpected "a rule"
      into:add(head.text, head, body_of(head, choice(words)))
      local _ = words:accept "." or words:accept ";"
    end
  end
  return into:definition()
end

return wirth
