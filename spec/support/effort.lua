-- Counts the steps that the core takes outside the fused loop: bytes that the scanner reads, and
-- moves that are tried on stacks.
local core = require "slr.core"

--- `work` must build its parsers itself, since one that has parsed keeps a run.
return function(work, ...)
  local runs, new_run = {}, core.run
  function core.run(...)
    runs[#runs + 1] = new_run(...)
    return runs[#runs]
  end
  local has_ended, problem = pcall(work, ...)
  core.run = new_run
  if not has_ended then error(problem, 0) end
  local total = 0
  for _, run in ipairs(runs) do
    total = total + run:effort()
  end
  return total
end
