--- The parser for a command that can do nothing without one.
local session = require "slr.cli.session"

--- Conflicts have the status 1 where other faults have 2, so they are printed and not raised.
---@param args slr.CommandLine
---@return slr.Parser? # nil if the grammar has conflicts
return function(args)
  local grammar = session.reading_grammar(args)
  if session.status(session.automaton(args, grammar)) == 0 then
    return session.parser(args, grammar)
  end
  session.note(args, grammar)
  session.complain(select(2, pcall(session.parser, args, grammar)))
end
