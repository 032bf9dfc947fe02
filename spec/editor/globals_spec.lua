-- The scopes that examples/lua.lua declares, against Lua's own compiler.
local lua = require "examples.lua"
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
