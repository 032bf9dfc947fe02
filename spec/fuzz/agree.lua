-- What must hold of any parser and any text.
local show = require "spec.support.show"

local agree = {}

local function same(what, one, other)
  if one ~= other then error(("%s:\n%s\n%s"):format(what, one, other), 2) end
end

local function verdict(err)
  return show(
    err and { err.kind, err.offset, err.line, err.column, err.found, err.expected, err.incomplete }
  )
end

local function streamed(parser, text, size)
  local stream = parser:stream()
  for first = 1, #text, size do
    local fed, err = stream:feed(text:sub(first, first + size - 1))
    if not fed then return nil, err end
  end
  return stream:finish()
end

--- What a forest holds, and so where it overflows, depends on what the parse has to make.
local function any_overflows(...)
  for i = 1, select("#", ...) do
    local err = select(i, ...)
    if err and err.message:find "max_forest" then return true end
  end
end

--- Every way of parsing gives one verdict, but that `check` knows no ambiguity. Returns the error.
function agree.parsing(parser, text, chunk_size)
  local value, err = parser:parse(text)
  local _, check_err = parser:check(text)
  local _, tree_err = parser:tree(text)
  local stream_value, stream_err = streamed(parser, text, chunk_size)
  if any_overflows(err, check_err, tree_err, stream_err) then return err end
  if not (err and err.kind == "ambiguity") then
    same("check differs from parse", verdict(err), verdict(check_err))
  end
  same("tree differs from parse", verdict(err), verdict(tree_err))
  same("a stream has another error", verdict(err), verdict(stream_err))
  same("a stream has another value", show(value), show(stream_value))
  if err then assert(tostring(err):find(("^input:%d:%d: "):format(err.line, err.column))) end
  parser:complete(text)
  return err
end

--- Recovery ends, starts from the error of `parse`, moves forward, and does the same twice.
function agree.recovering(parser, text, max_errors)
  local value, err = parser:parse(text)
  local repaired, errors = parser:recover(text, { max_errors = max_errors })
  -- `parse` reads on past an ambiguity, and reports a later syntax error in its place.
  if
    not (errors[1] and errors[1].kind == "ambiguity" and err and err.offset >= errors[1].offset)
  then
    same("the first error differs", verdict(err), verdict(errors[1]))
  end
  if not err then same("valid text has another value", show(value), show(repaired)) end
  local beyond = errors[max_errors + 1] -- a limit says why recovery has ended
  assert(not beyond or beyond == errors[#errors] and beyond.kind == "limit", "too many errors")
  for i, found in ipairs(errors) do
    assert(i == 1 or found.offset >= errors[i - 1].offset, "errors are out of order")
    assert(tostring(found):find(found.message:match "[^\n]*", 1, true))
  end
  local again = { parser:recover(text, { max_errors = max_errors }) }
  for _, found in ipairs(again[2]) do
    assert(found.message) -- the advice on an ambiguity is made on first use
  end
  same("recovery is not repeatable", show { repaired, errors }, show(again))
end

local function list_leaves(tree, leaves)
  if tree.text then leaves[#leaves + 1] = ("%s %d %d"):format(tree.tag, tree.first, tree.last) end
  for _, child in ipairs(tree) do
    list_leaves(child, leaves)
  end
  return leaves
end

--- After dozens of keywords that may be names, %dynamic gives up readings. `trees` keeps them all.
local function is_narrowed(parser, text)
  local run = parser:_engine("check"):new_run()
  run:parse(text, nil, 0, 500000)
  return run:is_narrowed()
end

--- `trees` begins with the tree of "first", whose leaves are what `tokens` lists, and has a second
--- one just where `tree` finds an ambiguity, or a tree loses by a mark or a token.
function agree.listing(parser, text)
  local is_general = parser.automaton.method == "glr"
  local first, err = parser:tree(text, { ambiguity = is_general and "first" or nil })
  local finished, next_tree, trees_err = pcall(parser.trees, parser, text)
  if not finished then -- it raises a limit
    assert(next_tree.kind == "limit", next_tree)
    trees_err = next_tree
  end
  if any_overflows(err, trees_err) then return end
  if not is_general and #parser.automaton.conflicts > 0 then return end
  if err and verdict(err) ~= verdict(trees_err) and is_narrowed(parser, text) then return end
  same("trees has another error", verdict(err), verdict(trees_err))
  if err then return end
  local model = parser.grammar._model
  local listed = next_tree()
  local _, doubt = parser:tree(text, { ambiguity = is_general and "error" or nil })
  -- Where one of two readings has a token of blanks, which is first depends on when they meet.
  if not (doubt and model.definition.dynamic) then
    same("trees begins with another tree", show(first), show(listed))
  end
  local may_lose = model.has_marks or model.definition.gives_roles
  if not any_overflows(doubt) and (doubt or not may_lose) then
    same("trees differs on ambiguity", tostring(doubt ~= nil), tostring(next_tree() ~= nil))
  end
  local tokens = {}
  for name, _, from, to in parser:tokens(text) do
    tokens[#tokens + 1] = ("%s %d %d"):format(name, from, to)
  end
  same("tokens differs from the tree", show(list_leaves(first, {})), show(tokens))
end

--- A stream expects what `complete` does, and is none the worse for being asked.
function agree.completing(parser, text, cut)
  local prefix = text:sub(1, cut)
  local names, err = parser:complete(prefix)
  local value, parse_err = parser:parse(text)
  if any_overflows(err, parse_err) then return end
  local stream = parser:stream()
  if not stream:feed(prefix) then return end
  same("a stream expects other tokens", show(names or {}), show(stream:expected()))
  local fed, stream_err = stream:feed(text:sub(cut + 1))
  local stream_value
  if fed then
    stream_value, stream_err = stream:finish()
  end
  if any_overflows(stream_err) then return end
  same("a stream that was asked has another error", verdict(parse_err), verdict(stream_err))
  same("a stream that was asked has another value", show(value), show(stream_value))
end

return agree
