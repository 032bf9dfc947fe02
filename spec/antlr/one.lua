-- Usage: one.lua FOLDER
-- Loads a grammar and tries ANTLR's inputs on it. Prints a line for each difference, and last a
-- line of figures, each NAME=NUMBER. It is a process of its own so that its memory can be measured.
local exported = require "spec.export.verdicts"
local laws = require "spec.syntax.laws"
local reference = require "spec.antlr.reference"
local slr = require "slr"
local spell = require "spec.support.antlr_tree"

local function peak_megabytes()
  local handle = io.open "/proc/self/status"
  return (handle and handle:read("*a"):match "VmHWM:%s*(%d+)" or collectgarbage "count") / 1024
end

local function around(text, position)
  return (text:sub(math.max(1, position - 80), position + 80):gsub("[\r\n]", " "))
end

--- The kind of difference and what it is, if there is one.
local function difference(parser, input)
  local is_valid, err = parser:check(input.text)
  if input.verdict == "rejected" then return is_valid and "accepted" or nil, "ANTLR rejects it" end
  if not is_valid then
    return "rejected", ("%d:%d: %s"):format(err.line, err.column, err.message)
  end
  if input.verdict == "weak" then return nil end
  local tree, problem = parser:tree(input.text)
  if not tree then return "tree", problem.message end
  local holds, broken = pcall(laws.agree, parser:syntax(input.text), input.text, tree)
  if not holds then return "tree", "the syntax tree: " .. tostring(broken) end
  local ours, theirs, position = spell(tree), input.tree, 1
  if ours == theirs then return nil end
  while ours:byte(position) == theirs:byte(position) do
    position = position + 1
  end
  return "tree",
    ("\n    slr   %s\n    ANTLR %s"):format(around(ours, position), around(theirs, position))
end

local theirs = reference.read(arg[1], true)
local began = os.clock()
local options = { start = theirs.start, predicates = theirs.code and "ignore" or nil }
local parser = slr.load(theirs.grammar, options):parser()
parser:check ""
local figures = { seconds = os.clock() - began, megabytes = peak_megabytes() }
for _, input in ipairs(reference.read(arg[1]).inputs) do
  if input.verdict ~= "timeout" then
    local kind, details = difference(parser, input)
    local counter = kind and input.kind .. "_" .. kind
    if counter and not figures[counter] then
      print(("  %s %s: %s: %s"):format(input.kind, input.name, kind, details))
    end
    if counter then figures[counter] = (figures[counter] or 0) + 1 end
  end
end
figures.exported, figures.exported_otherwise = exported(parser, reference.read(arg[1]).inputs)
for name, figure in pairs(figures) do
  io.write(name, "=", figure, " ")
end
print()
