-- Usage: judge.lua FOLDER...
-- Runs each standard's grammar that lies under the folders, unedited, on that standard's own tests.
local slr = require "slr"
local suites = require "spec.standards.suites"

local MOST_SHOWN = 12

--- What is wrong with slr's verdict, if anything. A valid text must also get its tree.
local function fault_of(parser, case)
  local is_valid, err = parser:check(case.text)
  if is_valid and not case.is_valid then return "accepted" end
  if is_valid then
    is_valid, err = parser:tree(case.text)
  end
  return case.is_valid and not is_valid and ("%s:%s: %s"):format(err.line, err.column, err.message)
    or nil
end

local function judge(suite, path)
  local began, right, excused, faults = os.clock(), 0, 0, {}
  local parser = slr.load(path, suite.hooks and dofile(suite.hooks) or suite.options):parser()
  parser:check ""
  local seconds = os.clock() - began
  local cases = suite.cases(arg, parser)
  for _, case in ipairs(cases) do
    local fault = fault_of(parser, case)
    if not fault then
      right = right + 1
    elseif case.is_by_prose then
      excused = excused + 1
    else
      faults[#faults + 1] = ("  %s: %s"):format(case.name, fault)
    end
  end
  local prose = excused > 0 and (", and %d that only the prose refuses"):format(excused) or ""
  print(
    ("%-14s %d of %d%s; built in %.3f s"):format(
      suite.name,
      right,
      #cases - excused,
      prose,
      seconds
    )
  )
  for i = 1, math.min(#faults, MOST_SHOWN) do
    print(faults[i])
  end
  return right > 0 and right >= (suite.share or 1) * (#cases - excused)
end

if not arg[1] then
  io.stderr:write 'Name the folders: make standards STANDARDS="folder ..."\n'
  os.exit(2)
end
local has_run, has_failed = false, false
for _, suite in ipairs(suites.ALL) do
  local path = suites.find(arg, suite.grammar)[1]
  if path then
    has_run, has_failed = true, not judge(suite, path) or has_failed
  else
    print(("%-14s not run: no %s"):format(suite.name, suite.grammar))
  end
end
os.exit(has_run and not has_failed and 0 or 1)
