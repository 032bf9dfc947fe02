--- Reads the EBNF of W3C's standards, which section 6 of XML 1.0 defines.
local characters = require "slr.notation.regex.characters"
local charset = require "slr.notation.regex.charset"
local compat = require "slr.base.compat"
local fault = require "slr.base.fault"
local lpeg = require "lpeg"
local nodes = require "slr.notation.standard.nodes"
local standard = require "slr.notation.standard"
local standard_words = require "slr.notation.standard.words"

local P, R, S, C, Cc, Cs = lpeg.P, lpeg.R, lpeg.S, lpeg.C, lpeg.Cc, lpeg.Cs
local IN_LINE, BLANK, SPACE = standard_words.IN_LINE, standard_words.BLANK, standard_words.SPACE

local letter, digit, hex = R("az", "AZ", "__"), R "09", R("09", "af", "AF")
local name = letter * (letter + digit + S "-." * #(letter + digit)) ^ 0
local angled = "<" * C(letter * (letter + digit + S " -") ^ 0) * ">"
local in_class = P "^" ^ -1 * P "]" ^ -1 * (standard_words.HYPHEN + IN_LINE - "]") ^ 0
local code = "#x" * hex ^ 1
local rule_number = "[" * digit ^ 1 * letter ^ 0 * "]" * #(BLANK ^ 0 * name * SPACE ^ 0 * "::=")
local constraint = "["
  * BLANK ^ 0
  * (P "wfc" + "WFC" + "vc" + "VC" + "NSC")
  * ":"
  * (1 - P "]") ^ 0
  * "]"
local comment = standard_words.comment("/*", "*/")
  + standard_words.comment("(*", "*)")
  + (P "//" + "#" - code) * IN_LINE ^ 0
local WORD = standard_words.pattern(
  SPACE + comment + rule_number + constraint,
  (C(name) + angled) * (SPACE ^ 0 * "::=" * Cc "head" + Cc "name")
    + standard_words.literal "'" * Cc "literal"
    + standard_words.literal '"' * Cc "string"
    + C(code) * Cc "code"
    + Cs("[" * in_class * "]") * Cc "class"
    + C(P "@terminals" + "<?TOKENS?>") * Cc "@terminals"
    + standard_words.HYPHEN * Cc "-"
    + C(C(S "|()?*+" + "@pass"))
)

local HINTS = {
  ["["] = "this '[' has no closing ']'",
  ["/"] = "this comment has no closing '*/'",
  ["{"] = 'W3C\'s notation repeats with * and +; braces are those of syntax = "wirth"',
}

--- A class has no escapes but `#xN`.
---@param word slr.StandardWord
---@return slr.StandardNode
local function class(word)
  local is_negated, text = word.text:find "^%[%^." ~= nil, word.text:sub(2, -2)
  local set, position = {}, is_negated and 2 or 1
  local function character()
    local digits, after = text:match("^#x(%x+)()", position)
    local found = digits and nodes.code(digits, 16, word)
    if not found then
      found, after = characters.decode(text, position)
    end
    position = after
    return found
  end
  while position <= #text do
    local first = character()
    local is_range = text:find("^%-.", position)
    position = is_range and position + 1 or position
    set[#set + 1] = nodes.range(first, is_range and character() or first, word)
  end
  set = is_negated and nodes.complement(set) or charset.normalised(set)
  if not set[1] then fault.raise(word, "this class has no character") end
  return { kind = "set", set = set, at = word }
end

local choice

---@param words slr.StandardWords
---@return slr.StandardNode? # nil at the end of a sequence
local function operand(words)
  local word = words:peek()
  local kind = word.kind
  local found = kind == "name" and { kind = "use", name = word.text, at = word }
    or (kind == "literal" or kind == "string") and nodes.text(word.text, word)
    or kind == "code" and nodes.text(compat.utf8.char(nodes.code(word.text:sub(3), 16, word)), word)
    or kind == "class" and class(word)
  if found then words:take() end
  found = found or kind == "(" and words:bracketed(")", choice)
  return found and words:counted(found) or nil
end

---@param words slr.StandardWords
---@return slr.StandardNode?
local function difference(words)
  local found = operand(words)
  local sign = found and words:accept "-"
  if not sign then return found end
  local taken = {}
  repeat
    taken[#taken + 1] = operand(words) or words:unexpected "what is left out"
  until not words:accept "-"
  return { kind = "except", found, nodes.join("choice", taken, sign), at = sign }
end

---@param words slr.StandardWords
---@return slr.StandardNode
function choice(words)
  local at, alternatives = words:peek(), {}
  repeat
    local first, parts = words:peek(), {}
    for part in difference, words do
      parts[#parts + 1] = part
    end
    alternatives[#alternatives + 1] = nodes.join("sequence", parts, first)
  until not words:accept "|"
  return nodes.join("choice", alternatives, at)
end

--- Turtle and its kin put a keyword that ignores case in double quotes, and the others in single.
---@param into slr.Standard
local function mark_blind_keywords(into)
  local by_quote = { literal = {}, string = {} }
  for _, rule in ipairs(into.rules) do
    nodes.each(rule.tree, function(node)
      local word = node.at --[[@as slr.StandardWord]]
      local is_keyword = node.kind == "text" and node.text:find "^[A-Za-z][A-Za-z]+$"
      if is_keyword and not rule.is_listed then table.insert(by_quote[word.kind], node) end
    end)
  end
  local blind = by_quote.string
  if not (by_quote.literal[1] and blind[1] and into.lists_tokens) then return end
  for _, node in ipairs(blind) do
    node.blind = true
  end
  local assumed = "The keywords in double quotes ignore case, as in Turtle."
  into:note("case", blind[1].at, assumed, "If they mind it, put them in single quotes.")
end

local w3c = {}

---@param sources slr.Source[]
---@param options slr.Options
---@return slr.Definition
function w3c.read(sources, options)
  local into = standard.new("w3c", sources)
  for _, source in ipairs(sources) do
    local words = standard_words.open(source, WORD, options, HINTS)
    while not words:accept "end" do
      if words:accept "@terminals" then
        into.lists_tokens = true
      elseif words:peek().kind == "@pass" then
        into.pass = into:add("@pass", words:take(), choice(words))
      else
        local head = words:accept "head" or words:unexpected "a rule"
        into:add(head.text, head, choice(words)).is_listed = into.lists_tokens
      end
    end
  end
  mark_blind_keywords(into)
  return into:definition()
end

return w3c
