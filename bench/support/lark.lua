--- Races Lark on a grammar, written in its notation. Lark has no precedence lines, marks or `~`,
--- and picks a tree by itself.
local harness = require "bench.support.harness"
local shell = require "spec.support.shell"

local lark = {}

--- In CPU seconds.
local PATIENCE = 20

---@param token slr.TokenDefinition
local function pattern_of(token)
  if token.literal then
    local escaped = token.literal:gsub('[\\"]', "\\%0"):gsub("\n", "\\n"):gsub("\t", "\\t")
    return ('"%s"%s'):format(escaped, token.blind and "i" or "")
  end
  return ("/%s/%s"):format(token.regex, token.flags or "")
end

---@param grammar slr.Grammar
---@return string? # nil if a regex has names or Unicode classes, which Python's lack
local function translate(grammar)
  local model, lines, names, alternatives = grammar._model, {}, {}, {}
  for i, token in ipairs(model.tokens) do
    local regex = token.token.regex or ""
    if regex:find "{%u+}" or regex:find "\\p" then return nil end
    names[token] = token.special == "touch" and "" or "T" .. i
    if token.pattern then
      local head = token.skipped and "%ignore " or names[token] .. ": "
      lines[#lines + 1] = head .. pattern_of(token.token)
    end
  end
  local blanks = model.definition.whitespace
  if blanks ~= false then
    lines[#lines + 1] = "%ignore " .. (blanks and pattern_of(blanks) or [[/\s+/]])
  end
  -- Lark, too, turns groups and repetitions into rules, and inlines them by such a name.
  local function name_of(symbol)
    return names[symbol] or (symbol.helper and "_r" or "r") .. symbol.id
  end
  for _, production in ipairs(model.productions) do
    local words, lhs = {}, production.lhs
    for i, symbol in ipairs(production.rhs) do
      words[i] = name_of(symbol)
    end
    alternatives[lhs] = alternatives[lhs] or {}
    table.insert(alternatives[lhs], table.concat(words, " "))
  end
  for _, symbol in ipairs(model.symbols) do
    if alternatives[symbol] then
      lines[#lines + 1] = name_of(symbol) .. ": " .. table.concat(alternatives[symbol], " | ")
    end
  end
  return table.concat(lines, "\n") .. "\nstart: " .. name_of(model.starts[1]) .. "\n"
end

--- Prints how many times faster slr builds the tree of a text, if Lark can read the grammar.
---@param label string
---@param parser slr.Parser
---@param text string
---@param target number
function lark.race(label, parser, text, target)
  local translation, folder = translate(parser.grammar), shell.folder().path
  if not translation then return end
  local ours = harness.race({
    function()
      assert(parser:tree(text))
    end,
  })[1]
  shell.write(folder .. "/grammar", translation)
  shell.write(folder .. "/text", text)
  local command = "/usr/bin/python3 bench/peers/earley.py @/grammar @/text " .. PATIENCE
  local output = shell.run((command:gsub("@", shell.quote(folder))))
  if tonumber(output) then return harness.ratio(label, ours, "Lark", tonumber(output), target) end
  assert(output == "unfinished\n", output)
  harness.ratio(label, ours, "Lark, unfinished,", PATIENCE, target)
end

return lark
