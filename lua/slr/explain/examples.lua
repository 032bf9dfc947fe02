--- Turns the moves that the core found into a sentence, its text, and a tree in the author's terms.
local definition = require "slr.notation.definition"
local lexing = require "slr.engine.lexing"
local unparse = require "slr.notation.unparse"

--- A node as `parser:tree` makes them. A repetition, and an option that is absent, are nodes whose
--- tag is their spelling. The point of conflict is a leaf of its own.
---@class slr.DerivationNode
---@field tag string
---@field text? string of a leaf
---@field conflict? true
---@field action? string of a root
---@field [integer] slr.DerivationNode

--- One action of a conflict, and a sentence in which a parser takes it.
---@class slr.Choice
---@field action string
---@field example? string[] terminals; absent if even the shortest is far too long to read
---@field point? integer where in `example` the parser's next token is
---@field text? string
---@field offset? integer the byte of `text` at which that token begins
---@field derivation? slr.DerivationNode
---@field fit? "exact"|"elsewhere"|"otherwise" in another state, or before another token
---@field _here? slr.Choice if this one is "elsewhere": the same action in the state itself
---@field _rule? slr.Rule the alternative in which it happens
---@field _part? slr.Part the repetition that is reduced, if it is not the whole alternative

local examples = {}

local SEPARATORS = { " ", "", "\n", "\t" }
local INDENTS = { INDENT = 1, DEDENT = -1 }

--- Nil for a token that has no pattern, or one that only Lua can run.
local function sample(model, symbol)
  local pattern = symbol.pattern
  return pattern and (pattern.literal or lexing.sample(model, symbol))
end

---@param parts_words? boolean a space stands between two words, whatever the separator
---@return string text
---@return integer[] offsets of each token, and of the end
local function joined(terminals, words, separator, parts_words)
  local pieces, size, offsets, depth, gap = {}, 0, {}, 0, ""
  for i, symbol in ipairs(terminals) do
    local word = words[i]
    if symbol.special == "layout" or symbol.special == "touch" then
      depth, gap = depth + (INDENTS[symbol.name] or 0), ""
    end
    local joint = parts_words and i > 1 and words[i - 1]:sub(-1) .. word:sub(1, 1)
    if joint and joint:find "^[0-9A-Za-z_][0-9A-Za-z_]$" then gap = " " end
    if gap == " " and word:find "^%s" then gap = "" end
    offsets[i], pieces[i], size = size + #gap + 1, gap .. word, size + #gap + #word
    gap = (word == "" or word:find "\n$") and ("  "):rep(depth) or separator
    if symbol.special == "touch" or word:find " $" then gap = "" end
  end
  offsets[#terminals + 1] = size + 1
  return table.concat(pieces), offsets
end

local function reads_back(model, text, terminals)
  local tokens, problem = lexing.split(model, text)
  local count = 0
  for _, symbol in ipairs(terminals) do
    if symbol.special ~= "touch" then
      count = count + 1
      if not tokens[count] or tokens[count].symbol ~= symbol then return false end
    end
  end
  return not problem and #tokens == count
end

--- The text of each terminal, and whether the lexer can read them all.
local function spell_terminals(model, terminals)
  local words, known, readable = {}, {}, true
  for i, symbol in ipairs(terminals) do
    if symbol.special == "layout" then
      known[symbol] = INDENTS[symbol.name] and "" or "\n"
    elseif symbol.special == "touch" then
      known[symbol] = ""
    elseif not known[symbol] then
      local text = sample(model, symbol)
      known[symbol], readable = text or symbol.name, readable and text ~= nil
    end
    words[i] = known[symbol]
  end
  return words, readable
end

--- A space between tokens, unless the grammar skips none.
local function choose_separator(model, terminals, words)
  if model.definition.whitespace == nil then return " " end
  for _, separator in ipairs(SEPARATORS) do
    if reads_back(model, (joined(terminals, words, separator)), terminals) then return separator end
  end
  return " "
end

--- Runs the moves. A branch is { production, child... } and a leaf { index }.
local function parse_tree(model, moves)
  local stack, terminals, point = {}, {}, nil
  for i, move in ipairs(moves) do
    local node = { marked = i == moves.point + 1 }
    if node.marked then point = #terminals + 1 end
    if move < model.terminal_count then
      node.index = #terminals + 1
      terminals[node.index] = model.symbols[move]
    else
      node.production = model.productions[move - model.terminal_count]
      for position = #node.production.rhs, 1, -1 do
        node[position] = table.remove(stack)
      end
    end
    stack[#stack + 1] = node
  end
  return stack[1], terminals, point
end

local function mark()
  return { tag = "•", text = "", conflict = true }
end

--- Writes helpers out in place, and notes in `choice` whose rule has the point of conflict.
---@return slr.DerivationNode
local function authors_tree(goal, terminals, words, choice)
  local write_node

  local function write_slots(slots, branch, used, into, rule, part)
    for _, slot in ipairs(slots) do
      local parent = into
      if slot.part then
        parent = { tag = unparse.part(slot.part) }
        into[#into + 1] = parent
      end
      if slot.slots then
        used = write_slots(slot.slots, branch, used, into, rule, part)
      elseif slot.symbol then
        used = used + 1
        write_node(branch[used], parent, rule, slot.part or part)
      end
    end
    return used
  end

  function write_node(node, into, rule, part)
    local production = node.production
    if production and not production.lhs.helper then
      into[#into + 1] =
        { tag = production.rule.within and definition.ACTION or production.lhs.name }
      into, rule, part = into[#into], production.rule, nil
    end
    if production then write_slots(production.slots, node, 0, into, rule, part) end
    if node.marked then
      into[#into + 1], choice._rule, choice._part = mark(), rule, part
    end
    if not production and terminals[node.index].special ~= "touch" then
      into[#into + 1] = { tag = terminals[node.index].name, text = words[node.index] }
    end
  end

  local holder = {}
  write_node(goal[1], holder)
  if goal.marked then table.insert(holder[1], mark()) end
  return holder[1]
end

---@param model slr.Model
---@param action string
---@param moves integer[] with `point`, the number of them before the conflict
---@param fit string
---@return slr.Choice
function examples.choice(model, action, moves, fit)
  local goal, terminals, point = parse_tree(model, moves)
  local words, readable = spell_terminals(model, terminals)
  local choice = { action = action, example = {}, point = point, fit = fit }
  for i, symbol in ipairs(terminals) do
    if symbol.special ~= "touch" then
      choice.example[#choice.example + 1] = symbol.name
    elseif i < point then
      choice.point = choice.point - 1
    end
  end
  local separator = readable and choose_separator(model, terminals, words) or " "
  local text, offsets = joined(terminals, words, separator)
  choice.text, choice.offset = text, offsets[point]
  choice.derivation = authors_tree(goal, terminals, words, choice)
  choice.derivation.action = action
  return choice
end

--- A text for the terminals, with the separator between those that need not touch.
---@param model slr.Model
---@param terminals slr.Symbol[]
---@param separator string
---@return string text
---@return integer[] offsets of each terminal
---@return string[] words
function examples.spell(model, terminals, separator)
  local words = spell_terminals(model, terminals)
  local text, offsets = joined(terminals, words, separator, model.whitespace ~= nil)
  return text, offsets, words
end

return examples
