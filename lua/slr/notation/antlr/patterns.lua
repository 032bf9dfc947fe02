--- Reads the right side of a lexer rule into the tree of a regex, and its commands.
local characters = require "slr.notation.antlr.characters"
local compat = require "slr.base.compat"
local fault = require "slr.base.fault"

---@class slr.AntlrCommand
---@field name string
---@field argument? string
---@field at slr.Place

local ANY = { kind = "set", set = {}, negated = true }

--- Whether each takes an argument.
local COMMANDS = {
  skip = false,
  more = false,
  popMode = false,
  channel = true,
  type = true,
  pushMode = true,
  mode = true,
}

local choice

--- What follows the first literal of a range.
---@param reader slr.AntlrReader
---@param first string
---@param at slr.Place
---@return slr.Charset
local function range(reader, first, at)
  local words = reader.words
  local low, last_at = characters.single(first, at), words:place()
  if words.kind ~= "literal" then words:unexpected "a literal" end
  return characters.range(low, characters.single(words:take(), last_at), at, reader.blind)
end

--- One member of what `~` excludes.
---@param reader slr.AntlrReader
---@return slr.Charset
local function member(reader)
  local words = reader.words
  local at = words:place()
  if words.kind == "[" then return characters.set(words:set(), at, reader.blind) end
  local text = words:accept "literal" or words:unexpected "a character, a range or a set"
  if words:accept ".." then return range(reader, text, at) end
  local code = characters.single(text, at)
  return characters.range(code, code, at, reader.blind)
end

---@param reader slr.AntlrReader
---@return slr.Charset
local function members(reader)
  local set = {}
  repeat
    local more = member(reader)
    table.move(more, 1, #more, #set + 1, set)
  until not reader.words:accept "|"
  return set
end

---@param reader slr.AntlrReader
---@return slr.Regex? # nil at the end of a sequence
local function atom(reader)
  local words, blind = reader.words, reader.blind or nil
  local kind, at = words.kind, words:place()
  if kind == "literal" then
    local text = words:take()
    if words:accept ".." then return { kind = "set", set = range(reader, text, at) } end
    return { kind = "text", text = characters.literal(text, at), blind = blind }
  elseif kind == "name" then
    local name = words:take()
    if words:accept "=" or words:accept "+=" then return atom(reader) end
    if not characters.is_capital(name) then
      fault.raise(at, "a token cannot use the parser rule '%s'", name)
    end
    return name == "EOF" and { kind = "end" } or { kind = "use", name = name, at = at }
  elseif kind == "[" then
    local text = words:set()
    local key = (blind and "i" or " ") .. text
    reader.sets[key] = reader.sets[key] or { kind = "set", set = characters.set(text, at, blind) }
    return reader.sets[key]
  elseif words:accept "~" then
    local set = words.kind == "(" and reader:group(members) or member(reader)
    return { kind = "set", set = set, negated = true, at = at }
  elseif kind == "(" then
    local inside = reader:group(choice)
    return inside.text and { kind = "sequence", inside } or inside -- ('if') is no alias of 'if'
  end
  return words:accept "." and ANY or nil
end

---@param reader slr.AntlrReader
---@return slr.Regex
local function sequence(reader)
  local found = { kind = "sequence" }
  while true do
    if reader.words.kind == "{" then
      local at, predicate, action = reader.words:place(), reader:code(true)
      found[#found + 1] =
        { kind = "sequence", predicate = predicate and predicate.text, action = action, at = at }
    else
      local node = atom(reader)
      if not node then return #found == 1 and found[1] or found end
      reader:element_options()
      local quantifier, is_lazy = reader:quantifier()
      if quantifier then
        local least, most = quantifier == "+" and 1 or 0, quantifier == "?" and 1 or math.huge
        node = { kind = "repeat", node, least = least, most = most, lazy = is_lazy }
      end
      found[#found + 1] = node
    end
  end
end

---@param reader slr.AntlrReader
---@return slr.Regex
function choice(reader)
  local first = sequence(reader)
  local found = reader.words.kind == "|" and { kind = "choice", first }
  while reader.words:accept "|" do
    found[#found + 1] = sequence(reader)
  end
  return found or first
end

---@param words slr.AntlrWords
---@return slr.AntlrCommand
local function command(words)
  local found = { at = words:place(), name = words:expect "name" }
  found.name = found.name:gsub("^.", compat.lower) -- ANTLR takes either case there
  if COMMANDS[found.name] == nil then
    fault.unknown(found.at, "unknown lexer command '%s'", found.name, COMMANDS)
  elseif COMMANDS[found.name] then
    words:expect "("
    found.at, found.argument = words:place(), words:accept "number" or words:expect "name"
    words:expect ")"
  end
  return found
end

local patterns = {}

--- What stands between a rule's colon and its semicolon.
---@param reader slr.AntlrReader
---@return slr.Regex
---@return slr.AntlrCommand[]?
function patterns.read(reader)
  local words, tree, commands = reader.words, sequence(reader), nil
  local has_choice = words:accept "|"
  if has_choice then
    local rest = choice(reader)
    tree = { kind = "choice", tree, rest }
  end
  if words.kind == "->" then
    local at = words:place()
    commands = {}
    repeat
      words:take()
      commands[#commands + 1] = command(words)
    until words.kind ~= ","
    if has_choice or words.kind == "|" then
      fault.raise(at, "commands apply to a whole token; put its alternatives in parentheses")
    end
  end
  return tree, commands
end

return patterns
