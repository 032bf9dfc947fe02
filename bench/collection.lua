--- How the time of `tree` grows, for every ANTLR grammar in the folders that $GRAMMARS lists.
local harness = require "bench.support.harness"
local reference = require "spec.antlr.reference"
local shell = require "spec.support.shell"

local MOST_GROWTH, SECONDS_A_GRAMMAR, TRIES = 15, 60, 2

--- The factor, or else nil and why. A short time is noisy, so a high factor must come twice.
local function probe(folder)
  local command = "timeout %d %s bench/programs/growth.lua %s"
  local least, example = math.huge, nil
  for _ = 1, TRIES do
    local output, status =
      shell.run(command:format(SECONDS_A_GRAMMAR, shell.lua, shell.quote(folder)))
    if status == 124 then return math.huge, "unfinished" end
    local factor, name = output:match "^(%S+)\t(.*)\n$"
    if not factor or name == "none" then return nil end
    if factor == "limit" then return math.huge, name end
    least, example = math.min(least, tonumber(factor)), name
    if least <= MOST_GROWTH then break end
  end
  return least, example
end

local function probe_all()
  local roots, probed, linear = {}, 0, 0
  for root in (os.getenv "GRAMMARS" or ""):gmatch "%S+" do
    roots[#roots + 1] = root
  end
  if #roots == 0 then return harness.row("skipped", 'name folders with GRAMMARS="..."') end
  local folders = reference.folders(roots)
  for _, folder in ipairs(folders) do
    local factor, example = probe(folder)
    probed = probed + (factor and 1 or 0)
    if factor and factor <= MOST_GROWTH then
      linear = linear + 1
    elseif factor then
      local figure = factor == math.huge and "past a limit" or ("%.0f x"):format(factor)
      harness.row(folder:match "[^/]*/[^/]*$", figure .. ", " .. example)
    end
  end
  local figure = ("%d of %d; %d more have no example to lengthen"):format(
    linear,
    probed,
    #folders - probed
  )
  harness.row(("within %d x"):format(MOST_GROWTH), figure, "all", linear == probed)
end

return {
  { name = "collection", about = "ANTLR grammars' trees, at ten times the input", run = probe_all },
}
