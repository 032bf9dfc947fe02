-- Usage: compare.lua FOLDER...
-- `make antlr`: compares slr with ANTLR on every grammar at or under the folders, and fails if a
-- share is under its target.
local reference = require "spec.antlr.reference"
local shell = require "spec.support.shell"

local SECONDS_A_GRAMMAR = 300

--- The figures of one.lua, after printing its differences. None if it failed.
local function try(folder)
  local command = "timeout %d %s spec/antlr/one.lua %s"
  local output, status =
    shell.run(command:format(SECONDS_A_GRAMMAR, shell.lua, shell.quote(folder)))
  if status ~= 0 then
    return print(
      ("%s: exit status %d\n%s"):format(folder, status, (output:gsub("stack traceback.*", "")))
    )
  end
  local differences, last = output:match "^(.-)([^\n]*)\n$"
  local figures = {}
  for name, figure in last:gmatch "(%S+)=(%S+)" do
    figures[name] = tonumber(figure)
  end
  if differences ~= "" then io.write(folder, ":\n", differences) end
  return figures
end

local shares, is_met = {}, true

local function share(label, target)
  shares[#shares + 1] = { label = label, target = target, passed = 0, all = 0 }
  local counts = shares[#shares]
  return function(passed, all)
    counts.passed, counts.all = counts.passed + passed, counts.all + (all or 1)
  end
end

local loads = share("grammars that load", 100)
local loads_quickly = share("... in under 2 s and 500 MB", 100)
local accepts = share("grammars that accept every example that ANTLR accepts", 97)
local same_trees = share("... and give ANTLR's tree for each", 95)
local rejects = share("inputs outside the language that are rejected", 100)
local same_exported = share("inputs on which the exported parser has slr's verdict", 100)
local same_mutants = share "mutants that ANTLR accepts and that get its tree"

local function count(inputs, kind, verdict)
  local found = 0
  for _, input in ipairs(inputs) do
    if (not kind or input.kind == kind) and input.verdict == verdict then found = found + 1 end
  end
  return found
end

local function tally(inputs, figures)
  local function passes(...)
    for _, name in ipairs { ... } do
      if not figures or figures[name] then return 0 end
    end
    return 1
  end
  local function all_but(all, first, second)
    return figures and math.max(0, all - (figures[first] or 0) - (figures[second] or 0)) or 0, all
  end
  if count(inputs, "example", "accepted") == 0 then return end
  same_exported(all_but(figures and figures.exported or 1, "exported_otherwise"))
  accepts(passes "example_rejected")
  same_trees(passes("example_rejected", "example_tree"))
  rejects(all_but(count(inputs, nil, "rejected"), "example_accepted", "mutant_accepted"))
  same_mutants(all_but(count(inputs, "mutant", "accepted"), "mutant_rejected", "mutant_tree"))
end

io.stdout:setvbuf "line"
local folders = reference.folders(arg)
if #folders == 0 then
  io.stderr:write "no folder there has a .g4 file and examples; use GRAMMARS=folder\n"
  os.exit(2)
end
reference.update(folders)
local most = { seconds = { 0 }, megabytes = { 0 } }
for _, folder in ipairs(folders) do
  local theirs = reference.read(folder)
  if theirs.refused then
    print(("%s: left out, since ANTLR refuses it: %s"):format(folder, theirs.refused))
  else
    local figures = try(folder)
    local is_quick = figures and figures.seconds < 2 and figures.megabytes < 500
    loads(figures and 1 or 0)
    loads_quickly(is_quick and 1 or 0)
    if figures and not is_quick then
      print(("%s: loads in %.2f s and %.0f MB"):format(folder, figures.seconds, figures.megabytes))
    end
    for unit, record in pairs(figures and most or {}) do
      if figures[unit] > record[1] then most[unit] = { figures[unit], folder } end
    end
    tally(theirs.inputs, figures)
  end
end

print()
for _, counts in ipairs(shares) do
  local percent = counts.all > 0 and 100 * counts.passed / counts.all or 100
  local is_short = percent < (counts.target or 0)
  local verdict = is_short and ("  MISSED: the target is %d%%"):format(counts.target) or ""
  print(
    ("%-55s %5d of %5d, %5.1f%%%s"):format(
      counts.label,
      counts.passed,
      counts.all,
      percent,
      verdict
    )
  )
  is_met = is_met and not is_short
end
for _, unit in ipairs { "seconds", "megabytes" } do
  print(("the most %s to load: %.2f, for %s"):format(unit, most[unit][1], most[unit][2] or "none"))
end
os.exit(is_met)
