-- Drafts under %dynamic, each written from its language's description and then given the marks
-- that slr advised. Beside dynamic/NAME.slr stand an input, NAME.txt, which may be repeated end to
-- end, and the value that is meant (model-labelled), NAME.tree.
local advice = require "spec.support.advice"
local shell = require "spec.support.shell"
local slr = require "slr"

--- How many of slr's edits each draft takes; further valid inputs; and inputs to refuse.
local DRAFTS = {
  css = { 3, { "a { b: 1 c; }", "a { b: 1c; }", "a b {}", "a.b .c {}" }, { "a { b: 1 }" } },
  dockerfile = { 2, { "COPY --from=b x y\n", "RUN --a=b c\n" }, { "FROMx\n", "EXPOSE 80/ip\n" } },
  gherkin = { 1, { "Feature: a\nScenario: b\nGiven 1st 2\n" }, { "Given a\n" } },
  ini = { 1, { "a = on\n", "a = online\n", "a = 1,2\n", "a = 1 2\n" }, { "[a\n" } },
  latex = { 2, { "\\a{b} {c}", "$a b^2$" }, { "$a + $", "\\begin{a}" } },
  makefile = { 1, { "a$(B)c d: e\n", "include = 1\n" }, { "a b\n" } },
  sql = { 1, { "select a b, -- c\n1 + 2 * 3;" }, { "selectx;", "select a b c d;" } },
}

local function unmarked(grammar)
  local draft = grammar:gsub("\n# On slr's advice:.*", ""):gsub("~ ", "")
  return (draft:gsub(" %%prefer", ""):gsub(" %%avoid", ""):gsub(" %%prec [A-Z]+", ""))
end

describe("under %dynamic, a first draft", function()
  for name, facts in pairs(DRAFTS) do
    local stem = "spec/drafts/dynamic/" .. name
    local grammar, sample = shell.read(stem .. ".slr"), shell.read(stem .. ".txt")
    local inputs = table.move(facts[2], 1, #facts[2], 2, { sample })
    local marked = slr.parser(grammar)

    local function meant(input)
      return assert(marked:tree(input))
    end

    it("of " .. name .. " gives the value that is meant, also from a stream", function()
      local value = assert(marked:parse(sample))
      assert.equal(shell.read(stem .. ".tree"), slr.show(value) .. "\n")
      local stream = marked:stream()
      for byte in sample:gmatch "." do
        assert(stream:feed(byte))
      end
      assert.same(value, stream:finish())
      assert(marked:parse(sample:rep(3)))
    end)

    it("of " .. name .. " gives no other value before it is marked", function()
      local draft = slr.parser(unmarked(grammar))
      for _, input in ipairs(inputs) do
        local value, err = draft:parse(input)
        if err then
          assert.equal("ambiguity", err.kind)
        else
          assert.same(marked:parse(input), value, input)
        end
      end
    end)

    it("of " .. name .. " is mended by following the errors' advice", function()
      local edited, fixes, err = advice.follow(unmarked(grammar), inputs, meant)
      assert.is_nil(err)
      assert.equal(facts[1], #fixes)
      local parser = slr.parser(edited)
      for _, input in ipairs(inputs) do
        assert.same(marked:parse(input), parser:parse(input), input)
      end
      for _, input in ipairs(facts[3]) do
        assert.is_nil((parser:check(input)), input)
      end
    end)
  end
end)
