--- slr table
local session = require "slr.cli.session"

---@param args slr.CommandLine
---@return integer status
return function(args)
  local automaton = session.automaton(args)
  local is_operator = automaton.method == "operator"
  local sections = require("slr.format.sections." .. (is_operator and "operator" or "automaton"))
  local parts = { sections.table(automaton, session.style(args)) }
  if is_operator and #automaton.conflicts == 0 then
    parts[2] = sections.functions(automaton)
    parts[1].data.functions = parts[2].data
  end
  parts[#parts + 1] = sections.verdict(automaton)
  session.write_part(args, automaton.grammar, table.unpack(parts))
  return session.status(automaton)
end
