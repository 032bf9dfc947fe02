-- Every request, at random places of damaged texts: no answer is an error, and each is well formed.
local client = require "spec.support.client"
local grammars = require "slr.lsp.grammars"
local language = require "slr.lsp.language"
local random = require "spec.support.random"
local shell = require "spec.support.shell"
local slr = require "slr"

local ROUNDS = tonumber(os.getenv "SLR_EDITOR_ROUNDS" or "2")
local TYPED =
  { "", "", "\n", "\r\n", "\r", " ", "é", "😀", "(", ")", "'", '"', "#", "x", "\0", "\t" }
local REFUSED = -32803

local function damaged(draw, text)
  local characters = {}
  for character in text:gmatch "[^\x80-\xBF][\x80-\xBF]*" do
    characters[#characters + 1] = character
  end
  for _ = 1, draw(4) - 1 do
    characters[draw(#characters)] = TYPED[draw(#TYPED)]
  end
  return table.concat(characters, "", 1, draw(4) == 1 and draw(#characters) or #characters)
end

--- The length of each line in UTF-16 units, from line 0.
local function widths_of(text)
  local widths, count = {}, 0
  for line in (text:gsub("\r\n?", "\n") .. "\n"):gmatch "([^\n]*)\n" do
    widths[count], count = #line:gsub("[\x80-\xBF]", ""):gsub("[\xF0-\xF4]", ".."), count + 1
  end
  return widths
end

local function rank(position)
  return position.line * 10000 + position.character
end

local function holds(outer, inner)
  return rank(outer.start) <= rank(inner.start) and rank(inner["end"]) <= rank(outer["end"])
end

local function check_ranges(value, widths)
  if value.character then assert(value.character <= (widths[value.line] or -1), "past the end") end
  if value.start then assert(rank(value.start) <= rank(value["end"]), "backwards") end
  if value.selectionRange then assert(holds(value.range, value.selectionRange), "outside") end
  if value.parent then assert(holds(value.parent.range, value.range), "narrower") end
  if value.startLine then assert(value.startLine < value.endLine and widths[value.endLine]) end
  for _, inner in pairs(value) do
    if type(inner) == "table" then check_ranges(inner, widths) end
  end
end

local function check_tokens(data, widths)
  local line, column, after = 0, 0, 0
  for i = 1, #data, 5 do
    line, column = line + data[i], (data[i] == 0 and column or 0) + data[i + 1]
    assert(data[i + 2] > 0 and column >= (data[i] == 0 and after or 0), "tokens overlap")
    after = column + data[i + 2]
    assert(after <= widths[line], "a token goes past its line")
  end
end

local function try(service, sample)
  local draw, editor = random.new(#sample), client.start(service, {})
  editor:open(sample)
  for _ = 1, ROUNDS do
    local text = damaged(draw, sample)
    local widths = widths_of(text)
    local passed, problem = pcall(function()
      check_ranges(editor:change(text), widths)
      for method in pairs(service.requests) do
        local line = draw(#widths + 1) - 1
        local position = { line = line, character = draw(widths[line] + 1) - 1 }
        local params = { newName = "x", positions = { position } }
        local result, err = editor:ask(method:match "/(.*)", line, position.character, params)
        assert(not err or err.code == REFUSED, err and method .. ": " .. err.message)
        check_ranges(result or {}, widths)
        check_tokens(result and result.data or {}, widths)
      end
    end)
    assert(passed, ("%s in %q"):format(tostring(problem), text))
  end
  assert.same({}, editor.shown)
end

describe("a server", function()
  for name, sample in pairs {
    lua = "examples/checker.lua",
    language = "examples/samples/primes.toy",
    indented = "examples/samples/collatz.ind",
    config = "examples/samples/server.conf",
  } do
    it("answers about damaged text of examples/" .. name, function()
      try(language { parser = require("examples." .. name) }, shell.read(sample))
    end)
  end

  for _, path in ipairs(shell.lines "ls spec/drafts/*.txt spec/drafts/*/*.txt") do
    local grammar = path:gsub("txt$", "slr")
    it("answers about damaged text of " .. grammar .. ", and about that file", function()
      try(language { parser = slr.load(grammar):parser() }, shell.read(path))
      try(grammars(), shell.read(grammar))
    end)
  end
end)
