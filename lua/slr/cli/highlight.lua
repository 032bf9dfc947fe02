--- slr highlight
local paint = require "slr.tools.paint"
local parser_of = require "slr.cli.parser"
local read = require "slr.cli.input"
local session = require "slr.cli.session"

local REJECTED, UNREADABLE = 1, 2

--- A file with errors is printed all the same, and its errors go to standard error.
---@param args slr.CommandLine
---@return integer status
return function(args)
  local parser, status, outputs = parser_of(args), 0, {}
  if not parser then return REJECTED end
  local has_colour = args.colour or session.style(args).colour
  local errors = {}
  for _, path in ipairs(args.files[1] and args.files or { "-" }) do
    session.protect(args, path, "input")
    local given = { name = path == "-" and "stdin" or path, max_depth = args.max_depth }
    local text, problem = read(args, parser, path, given)
    local tree
    if text then
      given.max_errors = args.max_errors
      tree, problem = parser:syntax(text, given)
    end
    if tree then
      outputs[#outputs + 1] = args.format == "html" and paint.html(tree)
        or paint.terminal(tree, has_colour)
    end
    for _, err in ipairs(tree and tree.errors or { problem }) do
      errors[#errors + 1], status = err, math.max(status, text and REJECTED or UNREADABLE)
    end
  end
  local output = table.concat(outputs)
  if outputs[1] then
    session.write(
      args,
      args.format == "html" and paint.page(args.files[1] or "stdin", output) or output
    )
  end
  for _, err in ipairs(errors) do
    session.complain(err)
  end
  return status
end
