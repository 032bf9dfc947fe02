--- Reads the directives that tell tools what names mean: %scope, %binds, %refers, %outline and
--- %highlight. They change no parse; `slr.tools` applies them to syntax trees.
local compat = require "slr.base.compat"
local core = require "slr.core"
local definition = require "slr.notation.definition"
local fault = require "slr.base.fault"

--- One path of a directive, with the clauses after its `=>`.
---@class slr.Meaning
---@field directive "scope"|"binds"|"refers"|"outline"|"highlight"
---@field at slr.Place
---@field head string a label, or the name of a rule or token
---@field literal? string the head is this literal
---@field steps (string|integer)[] each a child's role or tag, or the number of one of the picked
---@field colour? string the token type of %highlight
---@field from? "after"|"onward" where the name becomes visible, if not in its whole scope
---@field outer? boolean the name belongs to the scope around the head
---@field within? string the name is visible only in this part of the head
---@field alias? string the name that the part declares, if that is not its text
---@field space? string only names of the same space see each other

local meanings = {}

--- The token types of the Language Server Protocol 3.17.
-- stylua: ignore
meanings.COLOURS = {
  "namespace", "type", "class", "enum", "interface", "struct", "typeParameter", "parameter",
  "variable", "property", "enumMember", "event", "function", "method", "macro", "keyword",
  "modifier", "comment", "string", "number", "regexp", "operator", "decorator",
}

--- The field that each clause sets, and the word that it takes.
local CLAUSES = {
  after = { "from" },
  onward = { "from" },
  outer = { "outer" },
  ["in"] = { "within", "name", "the name of a part" },
  as = { "alias", "literal", "a name in quotes" },
  among = { "space", "name", "a word for this kind of name" },
}
local ENDS = { first = 1, last = -1 } -- no part may have these names
local ALLOWED = { binds = CLAUSES, refers = { among = CLAUSES.among } }

---@param reader slr.EbnfReader
local function continues_line(reader)
  return not reader.word.starts_line and (reader.word.kind == "path" or reader:at_symbol())
end

---@param reader slr.EbnfReader
---@return slr.Meaning
local function read_path(reader)
  local word = reader.word
  if not continues_line(reader) or word.kind == "regex" then
    reader:unexpected "a label, a rule, a token or a path such as label.part, on the same line"
  end
  reader:take()
  if word.kind == "literal" then
    local text = core.unescape(word.text)
    return { at = word.at, head = definition.literal_name(text), literal = text, steps = {} }
  end
  local steps = {}
  for step in word.text:gmatch "[^.]+" do
    steps[#steps + 1] = step:find "^%d+$" and compat.tointeger(tonumber(step)) or ENDS[step] or step
  end
  return { at = word.at, head = table.remove(steps, 1), steps = steps }
end

---@param reader slr.EbnfReader
---@param directive string
---@return table
local function read_clauses(reader, directive)
  local arrow, clauses = not reader.word.starts_line and reader:accept "=>", {}
  if not arrow then return clauses end
  local allowed = ALLOWED[directive] or fault.raise(arrow.at, "%%%s takes no '=>'", directive)
  repeat
    local word = continues_line(reader) and reader:take() or reader:unexpected "a clause after '=>'"
    local clause = allowed[word.text]
      or fault.unknown(word.at, "%%" .. directive .. " has no clause '%s'", word.text, allowed)
    local field, kind = clause[1], clause[2]
    if clauses[field] then
      fault.raise(word.at, "'%s' goes against an earlier clause", word.text)
    end
    local value = kind and (reader.word.starts_line or reader.word.kind ~= kind)
    if value then reader:unexpected(clause[3]) end
    clauses[field] = kind and core.unescape(reader:take().text) or word.text
  until not continues_line(reader)
  if clauses.within and (clauses.from or clauses.outer) then
    fault.raise(arrow.at, "'in' alone says where the name is visible")
  end
  return clauses
end

---@param reader slr.EbnfReader
---@return string
local function read_colour(reader)
  local word = continues_line(reader) and reader:take() or reader:unexpected "a token type"
  for _, colour in ipairs(meanings.COLOURS) do
    if colour == word.text then return colour end
  end
  local template = "%%highlight begins with a token type such as function or type, not '%s'"
  return fault.unknown(word.at, template, word.text, meanings.COLOURS)
end

---@param reader slr.EbnfReader
---@param word slr.Word the directive, which has been taken
function meanings.read(reader, word)
  local directive, list = word.text:sub(2), reader.into.meanings or {}
  local colour, first = directive == "highlight" and read_colour(reader) or nil, #list + 1
  repeat
    list[#list + 1] = read_path(reader)
  until not continues_line(reader)
  local clauses = read_clauses(reader, directive)
  for i = first, #list do
    list[i].directive, list[i].colour = directive, colour
    for field, value in compat.pairs(clauses) do
      list[i][field] = value
    end
  end
  reader.into.meanings = list
end

--- By each label, rule and token: the roles and tags that its children may have, each with the
--- names of the symbols that such a child may be.
---@alias slr.Shapes table<string, table<string, table<string, true>>>

---@param written slr.Definition
---@return slr.Shapes
local function shapes_of(written)
  local shapes, tags, spliced = {}, {}, {}
  for _, token in ipairs(written.tokens) do
    shapes[token.name] = {}
  end
  for _, rule in ipairs(written.rules) do
    tags[rule.name] = tags[rule.name] or {}
    table.insert(tags[rule.name], rule.label or rule.tag or rule.name)
  end
  for _, part in ipairs(written.inlined or {}) do
    spliced[part.name] = true
  end
  local function link(shape, step, name)
    shape[step] = shape[step] or {}
    shape[step][name] = true
  end
  local function add(shape, part, roles, open)
    roles = part.field and { part.field, compat.unpack(roles) } or roles
    for _, parts in ipairs(part.alternatives or { { part.part }, { part.separator } }) do
      for _, inner in ipairs(parts) do
        add(shape, inner, roles, open)
      end
    end
    local name = part.kind == "literal" and definition.literal_name(part.text) or part.name
    if not name then return end
    shapes[name] = shapes[name] or {}
    for _, step in ipairs { name, compat.unpack(roles) } do
      link(shape, step, name)
    end
    for _, tag in ipairs(tags[name] or {}) do
      link(shape, tag, tag)
    end
    for _, rule in ipairs(spliced[name] and not open[name] and written.rules or {}) do
      open[name] = true
      if rule.name == name then add(shape, { alternatives = { rule.parts } }, roles, open) end
      open[name] = nil
    end
  end
  for _, rule in ipairs(written.rules) do
    for _, head in ipairs { rule.name, rule.tag or rule.name, rule.label } do
      shapes[head] = shapes[head] or {}
      add(shapes[head], { alternatives = { rule.parts } }, {}, {})
    end
  end
  return shapes
end

--- The symbols that a child may be, which `step` picks from one of `parents`.
---@param shapes slr.Shapes
---@param parents table<string, true>
---@param step string
---@param path string that leads to the parents
---@param at slr.Place
---@return table<string, true>
local function follow(shapes, parents, step, path, at)
  local children, known = {}, {}
  for parent in compat.pairs(parents) do
    for name, symbols in compat.pairs(shapes[parent]) do
      known[name] = not name:find "^['/]" or nil
      for symbol in compat.pairs(name == step and symbols or {}) do
        children[symbol] = true
      end
    end
  end
  if compat.next(children) then return children end
  return fault.unknown(at, path .. " has no part '%s'", step, known)
end

---@param written slr.Definition
---@param shapes slr.Shapes
---@param meaning slr.Meaning
local function check_head(written, shapes, meaning)
  local head, at = meaning.head, meaning.at
  for _, part in ipairs(written.inlined or {}) do
    if part.name == head then fault.raise(at, "%s is %%inline, so it makes no node", head) end
  end
  if shapes[head] then return end
  if CLAUSES[head] then fault.raise(at, "a clause follows an arrow, as in '=> %s'", head) end
  if not meaning.literal then
    fault.unknown(at, "there is no label, rule or token '%s'", head, shapes)
  end
  for name in compat.pairs(shapes) do
    if compat.lower(name) == compat.lower(head) then return end
  end
  for _, token in ipairs(written.tokens) do
    if token.literal == meaning.literal then return end
  end
  fault.unknown(at, "no rule has the literal '%s'", meaning.literal, shapes)
end

--- Raises at a path that could pick nothing.
---@param written slr.Definition
function meanings.check(written)
  local shapes = shapes_of(written)
  for _, meaning in ipairs(written.meanings) do
    local head, at = meaning.head, meaning.at
    check_head(written, shapes, meaning)
    local picked, path = { [head] = true }, head
    if meaning.within then follow(shapes, picked, meaning.within, path, at) end
    for _, step in ipairs(meaning.steps) do
      if step == 0 then fault.raise(at, "parts count from 1") end
      if type(step) == "string" then picked = follow(shapes, picked, step, path, at) end
      path = path .. "." .. step
    end
  end
end

return meanings
