-- Records the calls that real work makes to slr.core, and makes them again with one thing wrong.
-- A call that is not refused must at least do no harm, which the sanitizers watch for.
local compat = require "slr.base.compat"
local core = require "slr.core"
local random = require "spec.support.random"
local scenarios = require "spec.embedding.scenarios"
local show = require "spec.support.show"

local CALLS_KEPT = 3

--- The name of each function and method of the core.
local function core_functions()
  local names = {}
  local function collect(prefix, functions)
    for name, value in pairs(type(functions) == "table" and functions or {}) do
      if type(value) == "function" then names[value] = prefix .. name end
    end
  end
  collect("core.", core)
  for name, metatable in pairs(debug.getregistry()) do
    if type(name) == "string" and name:find "^slr" then
      collect(name .. ":", metatable.__index)
      collect(name:lower() .. ":", metatable)
    end
  end
  return names
end

local function run_scenarios()
  local results = {}
  for name, scenario in pairs(scenarios) do
    results[name] = show(scenario()())
  end
  return results
end

--- The arguments of a few calls of each function.
local function record(names)
  local calls = {}
  debug.sethook(function()
    local call = debug.getinfo(2, "fr")
    if not names[call.func] then return end
    local arguments, list = { n = call.ntransfer }, calls[call.func] or {}
    for i = 1, arguments.n do
      arguments[i] = select(2, debug.getlocal(2, call.ftransfer + i - 1))
    end
    list.seen = (list.seen or 0) + 1
    calls[call.func], list[list.seen % CALLS_KEPT + 1] = list, arguments
  end, "c")
  local finished, results = pcall(run_scenarios)
  debug.sethook()
  return calls, assert(finished and results, results)
end

local function copy(list)
  local new = {}
  for key, value in pairs(list) do
    new[key] = value
  end
  return new
end

local LARGEST = rawget(math, "maxinteger") or 2 ^ 63

-- stylua: ignore
local ODD_VALUES = {
  n = 19, nil, true, false, 0, 1, -1, 2, 1000, 0x7FFFFFFF, 0xFFFFFFFF, LARGEST,
  -LARGEST - 1, 0.5, 0 / 0, "", "\0\xFF", {}, type, io.stdout,
}

describe("a function of slr.core", function()
  if not pcall(debug.getinfo, 1, "r") then return pending "needs the call hooks of Lua 5.4" end
  local names, calls, results = core_functions(), nil, nil
  local objects = {}

  setup(function()
    calls, results = record(names)
    for _, list in pairs(calls) do
      local first = list[2][1]
      if type(first) == "userdata" then objects[getmetatable(first)] = first end
    end
  end)

  --- Gives each recorded call with each of its positions.
  local function each_argument(visit)
    for callee, list in pairs(calls) do
      for _, arguments in pairs { compat.unpack(list, 1, CALLS_KEPT) } do
        for position = 1, arguments.n do
          visit(names[callee], arguments[position], function(value)
            local changed = copy(arguments)
            changed[position] = value
            return pcall(callee, compat.unpack(changed, 1, changed.n))
          end)
        end
      end
    end
  end

  it("is called by some scenario", function()
    local uncalled = {}
    for callee, name in pairs(names) do
      -- A channel would take over this process's own streams, so spec/editor starts another.
      if not calls[callee] and not name:find "channel" then uncalled[#uncalled + 1] = name end
    end
    assert.same({}, uncalled)
  end)

  it("has its types declared, and nothing else has", function()
    local declared, actual, class = {}, {}, nil
    for line in io.lines "src/bind/core.d.lua" do
      class = line:match "^%-%-%-@class (%S+)" or class
      local method = line:match "^%-%-%-@field (%S+) fun" or line:match "^function %a+:([%w_]+)"
      local name = method and class:lower() .. ":" .. method or line:match "^function ([%w_.]+)"
      if name then declared[name] = true end
    end
    for _, name in pairs(names) do
      actual[name] = true
    end
    assert.same(actual, declared)
  end)

  it("refuses anything else in place of one of its objects", function()
    each_argument(function(name, right, call_with)
      if type(right) ~= "userdata" or not tostring(getmetatable(right)):find "^slr" then return end
      for _, wrong in ipairs { 1, "text", {}, io.stdout } do
        assert.is_false(call_with(wrong), name)
      end
      for type_name, wrong in pairs(objects) do
        if type_name ~= getmetatable(right) then assert.is_false(call_with(wrong), name) end
      end
    end)
  end)

  it("refuses to mix text and tokens in a stream", function()
    local parser = require("slr").parser "%indent\ns -> ('x' NEWLINE?)*"
    local fed, pushed = parser:stream()._run, parser:stream()._run
    local x = parser.grammar._model.by_name["'x'"].id
    fed:feed "x "
    pushed:push(nil, nil, x)
    assert.is_false(pcall(fed.push, fed, nil, nil, x))
    assert.is_false(pcall(pushed.feed, pushed, "x"))
  end)

  it("does no harm with odd arguments, or odd elements in its lists", function()
    local draw, refusals = random.new(1), 0
    local function damaged(list)
      local changed, keys = copy(list), {}
      for key in pairs(list) do
        keys[#keys + 1] = key
      end
      local key = keys[draw(#keys)]
      local old = changed[key]
      if type(old) == "table" and next(old) and draw(4) > 1 then
        changed[key] = damaged(old)
      elseif compat.math_type(old) and draw(3) > 1 then
        changed[key] = old + draw(7) - 4
      else
        changed[key] = ODD_VALUES[draw(ODD_VALUES.n)]
      end
      return changed
    end
    each_argument(function(_, right, call_with)
      for i = 1, ODD_VALUES.n do
        if not call_with(ODD_VALUES[i]) then refusals = refusals + 1 end
      end
      for _ = 1, type(right) == "table" and next(right) and 200 or 0 do
        if not call_with(damaged(right)) then refusals = refusals + 1 end
      end
    end)
    assert.is_true(refusals > 1000)
    assert.same(results, run_scenarios())
  end)
end)
