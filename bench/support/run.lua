--- Usage: run.lua [--list] [--alone] [JOB...]
--- Runs the jobs whose names begin with one of the arguments, or all of them.
--- Each bench/*.lua returns a list of jobs. `--alone` leaves the peers out, for a profiler.
local harness = require "bench.support.harness"
local shell = require "spec.support.shell"

---@class bench.Job
---@field name string
---@field about string
---@field run fun()

---@type bench.Job[]
local jobs = {}
for _, path in ipairs(shell.lines "ls bench/*.lua") do
  for _, job in ipairs(dofile(path)) do
    jobs[#jobs + 1] = job
  end
end

local chosen, listing = {}, false
for _, argument in ipairs(arg) do
  local known = argument == "--list" or argument == "--alone"
  listing = listing or argument == "--list"
  harness.alone = harness.alone or argument == "--alone"
  for _, job in ipairs(jobs) do
    if job.name:sub(1, #argument) == argument then
      chosen[job], known = true, true
    end
  end
  if not known then
    io.stderr:write(("no job begins with '%s'; --list names them\n"):format(argument))
    os.exit(2)
  end
end

io.stdout:setvbuf "line"
local failed = false
for _, job in ipairs(jobs) do
  if listing then
    print(("%-20s %s"):format(job.name, job.about))
  elseif chosen[job] or not next(chosen) then
    print(("\n%s: %s"):format(job.name, job.about))
    local finished, problem = pcall(job.run)
    if not finished then
      print("  FAILED: " .. tostring(problem))
      failed = true
    end
    collectgarbage()
  end
end
if not listing then print(("\n%d targets met, %d missed"):format(harness.met, harness.missed)) end
os.exit(not failed)
