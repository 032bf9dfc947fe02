--- Lints Lua files, mends them and renames their variables. Comments and layout stay as they are.
---
---   lua5.4 examples/refactor.lua lint examples/samples/untidy.txt
---   lua5.4 examples/refactor.lua fix examples/samples/untidy.txt
---   lua5.4 examples/refactor.lua rename examples/samples/untidy.txt 2:23 numbers
local lua = require "examples.lua"

-- stylua: ignore
local SMELLS = {
  { lua:pattern("stat", "<a:var> = <a:exp>"), "this assigns a value to itself" },
  { lua:pattern("exp", "not <a:exp> == <b:exp>"), "not binds tighter than ==", fix = "<a> ~= <b>" },
  { lua:pattern("call", "table.insert(<list:exp>, #<list:exp> + 1, <item:exp>)"),
    "this position is the default", fix = "table.insert(<list>, <item>)" },
}

local function quit(message)
  io.stderr:write(tostring(message), "\n")
  os.exit(2)
end

local function tree_of(path)
  local text, err = lua:read(path)
  local tree, limit = lua:syntax(text or quit(err), { name = path })
  return tree or quit(limit)
end

--- The syntax errors and the warnings of a tree, in the order of their places.
local function findings(tree)
  local list = table.move(tree.errors, 1, #tree.errors, 1, {})
  local function warn(node, message)
    list[#list + 1] = tree.source:report(node, message, { severity = "warning" })
  end
  for _, smell in ipairs(SMELLS) do
    for node in tree.root:find(smell[1]) do
      warn(node, smell[2])
    end
  end
  for variable in tree.root:find "Variable" do
    local name = variable:field "name"
    local is_meant = name:text():find "^_" or variable:field "attribute"
    if name.kind == "token" and not is_meant and not tree:references(name)[1] then
      warn(name, name:text() .. " is never used")
    end
  end
  table.sort(list, function(a, b)
    return a.offset < b.offset
  end)
  return list
end

--- For each name in turn, the number of the name that declares it.
local function bindings(tree)
  local numbers, list = {}, {}
  for name in tree.root:find "NAME" do
    list[#list + 1], numbers[name] = name, #list + 1
  end
  for i, name in ipairs(list) do
    list[i] = numbers[tree:definition(name)] or 0
  end
  return table.concat(list, " ")
end

local commands = {}

function commands.lint(...)
  local count = 0
  for _, path in ipairs { ... } do
    for _, finding in ipairs(findings(tree_of(path))) do
      print(finding)
      count = count + 1
    end
  end
  os.exit(count == 0)
end

--- A match with a comment in it stays, since the template has no place for that.
function commands.fix(path)
  local tree = tree_of(path)
  for _, smell in ipairs(SMELLS) do
    local function fixed(node, holes)
      if node:find "COMMENT"() or node:find "LONG_COMMENT"() then return nil end
      return (
        smell.fix:gsub("<([a-z]+)>", function(name)
          return holes[name]:text()
        end)
      )
    end
    if smell.fix then tree = lua:syntax(tree:rewrite(smell[1], fixed)) end
  end
  io.write(tree.source.text)
end

--- The new tree shows whether the new name hides another, or is hidden.
function commands.rename(path, place, new)
  local tree, line, column = tree_of(path), (place or ""):match "^([1-9]%d*):([1-9]%d*)$"
  if not (line and new) then quit "usage: refactor.lua rename FILE LINE:COLUMN NAME" end
  if tree.errors[1] then quit(tree.errors[1]) end
  local chosen = tree:at(tree.source:offset(tonumber(line), tonumber(column)))
  local definition = tree:definition(chosen) or quit(tree.source:report(chosen, "this is no local"))
  local text = tree:rewrite("NAME", function(name)
    return tree:definition(name) == definition and new or nil
  end)
  local renamed = lua:syntax(text)
  if renamed.errors[1] or bindings(renamed) ~= bindings(tree) then
    quit(tree.source:report(definition, ("to call it %s would change the program"):format(new)))
  end
  io.write(text)
end

local command = commands[...]
if not (command and select(2, ...)) then quit "usage: refactor.lua lint|fix|rename FILE ..." end
command(select(2, ...))
