--- slr export
local fault = require "slr.base.fault"
local file = require "slr.base.file"
local replace = require "slr.cli.replace"
local session = require "slr.cli.session"

---@param args slr.CommandLine
---@return integer status
return function(args)
  local text, path = session.parser(args, session.grammar(args)):export(), args.output or "-"
  if path == "-" or path:find "^/dev/" then
    session.write(args, text)
  elseif args.grammar and file.bytes(path) == (file.bytes(args.grammar) or false) then
    fault.raise(nil, "-o would overwrite the grammar, %s", path) -- by whatever path
  else
    replace(path, text)
  end
  return 0
end
