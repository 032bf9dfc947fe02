-- The scopes that examples/lua.lua declares, against Lua's own compiler.
local completion = require "slr.tools.completion"
local lua = require "examples.lua"
local random = require "spec.support.random"
local rename = require "slr.tools.rename"
local shell = require "spec.support.shell"

local function sorted(set)
  local names = {}
  for name in pairs(set) do
    names[#names + 1] = name
  end
  table.sort(names)
  return names
end

--- The constants that a listing looks up in _ENV. Past 255 of them, a function first loads _ENV
--- and the name into registers.
local function listed_globals(listing)
  local names = {}
  for name in listing:gmatch '[GS]ETTABUP[^\n;]*; _ENV "([^"]*)"' do
    names[name] = true
  end
  for name in listing:gmatch 'GETUPVAL[^\n;]*; _ENV\n[^\n]*LOADK[^\n;]*; "([^"]*)"' do
    names[name] = true
  end
  return sorted(names)
end

--- _ENV itself is declared by no text, but is no global either.
local function unbound_names(text)
  local names = {}
  for _, node in ipairs(lua:syntax(text):unbound()) do
    names[node:text()] = node:text() ~= "_ENV" or nil
  end
  return sorted(names)
end

describe("the unbound names of Lua files", function()
  it("are the globals that luac lists, in luarocks, penlight and busted", function()
    if not shell.has "luac5.4" then return pending "needs luac5.4" end
    local paths, commands, compared = require("spec.support.corpus").lua(), {}, 0
    for i, path in ipairs(paths) do
      commands[i] = ("luac5.4 -p -l %s; echo END $?"):format(shell.quote(path))
    end
    local index = 0
    for listing, status in shell.run(table.concat(commands, "\n")):gmatch "(.-)END (%d+)\n" do
      index = index + 1
      if status == "0" then
        assert.same(listed_globals(listing), unbound_names(lua:read(paths[index])), paths[index])
        compared = compared + 1
      end
    end
    assert.is_true(index == #paths and compared > 50)
  end)

  for text, names in pairs {
    ["local x = x"] = { "x" },
    ["local f = function() f() end local function g() g() end"] = { "f" },
    ["for i = i, 2 do j = i end for k, v in k do v() end"] = { "i", "j", "k" },
    ["repeat local a until a; while b do local b end"] = { "b" },
    ["if a then local a, b, c elseif b then local c else c() end"] = { "a", "b", "c" },
    ["function t.u:m(p) return self, p end function t.f() return q end"] = { "q", "t" },
    ["function t.f() return self end"] = { "self", "t" },
    ["do goto l end ::l:: return l"] = { "l" },
    ["local t = { k = 1, [v] = 2 } t.x:y()"] = { "v" },
  } do
    it("follow Lua's rules in " .. text, function()
      assert.same(names, unbound_names(text))
    end)
  end
end)

describe("a local of a real Lua file", function()
  local function reparse(text)
    return (lua:syntax(text))
  end

  --- Gives a few uses of locals in each small file.
  local function each_use(visit)
    local draw = random.new(25)
    for _, path in ipairs(require("spec.support.corpus").lua()) do
      local text, uses = lua:read(path), {}
      local tree = #text < 1500 and load(text) and reparse(text)
      for name in (tree or reparse "").root:find "Name" do
        uses[#uses + 1] = tree:definition(name) and name:text() ~= "self" and name:child(1) or nil
      end
      for _ = 1, uses[1] and 3 or 0 do
        visit(tree, uses[draw(#uses)], uses[draw(#uses)]:text())
      end
    end
  end

  it("may take a name just where the compiler then gives the same code", function()
    if _VERSION ~= "Lua 5.4" then return pending "needs Lua 5.4's compiler" end
    local counts = { [true] = 0, [false] = 0 }
    each_use(function(tree, use, name)
      local is_renamed = { [tree:definition(use)] = true }
      for _, other in ipairs(tree:references(use)) do
        is_renamed[other] = true
      end
      local renamed = load(tree:rewrite("NAME", function(node)
        return is_renamed[node] and name or nil
      end))
      local is_same = renamed
        and string.dump(renamed, true) == string.dump(load(tree.source.text), true)
      assert.equal(is_same or false, rename.plan(tree, tree:_index(use), name, reparse) ~= nil)
      counts[is_same or false] = counts[is_same or false] + 1
    end)
    assert.is_true(counts[true] > 10 and counts[false] > 10)
  end)

  it("is offered where the rest of its line has not been typed", function()
    local count = 0
    each_use(function(tree, use)
      local text, offered = tree.source.text, {}
      local typed = text:sub(1, use.first - 1) .. text:sub(use.first):gsub("^[^\n]*", "")
      for _, item in ipairs((completion(reparse(typed), use.first, reparse))) do
        offered[item.text] = true
      end
      assert.is_true(offered[use:text()], typed)
      count = count + 1
    end)
    assert.is_true(count > 50)
  end)
end)
