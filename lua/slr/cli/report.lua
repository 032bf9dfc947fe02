--- slr report
local core = require "slr.core"
local fault = require "slr.base.fault"
local report = require "slr.format.report"
local session = require "slr.cli.session"

---@param args slr.CommandLine
---@return integer status
return function(args)
  if not args.output and core.terminal(io.stdout) then
    fault.raise(nil, "the report is a page for a browser; name its file with -o report.html")
  end
  local automaton = session.automaton(args)
  local page, problem = report.page(automaton, session.input(args))
  session.write(args, page)
  if not problem then return session.status(automaton) end
  session.complain(problem)
  return 1
end
