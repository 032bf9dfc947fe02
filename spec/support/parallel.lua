-- Runs each folder of specs in a process of its own, as many at a time as there are processors.
-- Shows what did not pass, and closes with the line `N passed, N failed`.
local shell = require "spec.support.shell"

local logs = shell.folder().path
local names = shell.lines "find spec -name '*_spec.lua' | cut -d/ -f2 | sort -u"
local processors = tonumber((shell.run "nproc || getconf _NPROCESSORS_ONLN")) or 2

local job = ('%s spec/support/run.lua "spec/$0" >%s/"$0" 2>&1; echo "$0 $?"'):format(
  shell.lua,
  shell.quote(logs)
)
local command = "echo %s | xargs -n1 -P%d sh -c %s"
local finished =
  assert(io.popen(command:format(table.concat(names, " "), processors, shell.quote(job))))

local passed, failed, skipped, unfinished = 0, 0, 0, #names
for line in finished:lines() do
  local name, status = line:match "^(%S+) (%d+)$"
  local log = shell.read(logs .. "/" .. name)
  local details, good, bad, rest = log:match "^(.*)\n(%d+) passed, (%d+) failed([^\n]*)\n$"
  local pending = tonumber((rest or ""):match "%d+") or 0
  -- A process that dies has counted no failure.
  bad = math.max(tonumber(bad) or 1, status == "0" and 0 or 1)
  if bad + pending > 0 then print(details or log) end
  print(("spec/%-12s %s"):format(name, bad == 0 and "ok" or "FAILED"))
  io.stdout:flush()
  passed, failed, skipped = passed + (tonumber(good) or 0), failed + bad, skipped + pending
  unfinished = unfinished - 1
end
finished:close()

failed = failed + unfinished
if skipped > 0 then print(("%d skipped"):format(skipped)) end
print(("%d passed, %d failed"):format(passed, failed))
os.exit(failed == 0)
