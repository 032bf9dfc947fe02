--- Reads a file that a command is to parse.
local options = require "slr.base.options"
local saved = require "slr.engine.saved"
local session = require "slr.cli.session"

---@param args slr.CommandLine
---@param parser slr.Parser
---@param path string or - for standard input
---@param given slr.ParseOptions
---@return string? text
---@return any problem
return function(args, parser, path, given)
  given = options.merge(given, { encoding = args.encoding })
  if args.encoding then options.check_value("encoding", args.encoding, options.ENCODINGS) end
  if path ~= "-" then return parser:read(path, given) end
  local text, problem = saved.text(parser, session.standard_input(args, "the input"), given)
  return text, not text and "slr: cannot read standard input: " .. problem
end
