--- The slr command. Each subcommand is a module here that returns `function(args) -> exit status`.
require "slr.base.precompiled" -- first, so that it serves the other imports
local lazy = require "slr.base.lazy"
local message = require "slr.cli.message"

local arguments = lazy "slr.cli.arguments"

local cli = {}

local COMMANDS = {
  check = lazy "slr.cli.check",
  export = lazy "slr.cli.export",
  graph = lazy "slr.cli.graph",
  highlight = lazy "slr.cli.highlight",
  items = lazy "slr.cli.items",
  lsp = lazy "slr.cli.lsp",
  parse = lazy "slr.cli.parse",
  repl = lazy "slr.cli.repl",
  report = lazy "slr.cli.report",
  sets = lazy "slr.cli.sets",
  solve = lazy "slr.cli.solve",
  table = lazy "slr.cli.table",
  test = lazy "slr.cli.test",
  trace = lazy "slr.cli.trace",
  viable = lazy "slr.cli.viable",
}

local FAULT, INTERRUPTED = 2, 130

local function run(argv)
  local args = arguments.parse(argv)
  return COMMANDS[args.command](args)
end

---@param argv string[]
---@return integer status 0 fine, 1 conflicts or a rejected input, 2 any other fault
function cli.main(argv)
  local succeeded, result = pcall(run, argv)
  local progress = package.loaded["slr.cli.progress"]
  if progress then progress.clear() end
  if succeeded then return result end
  -- The interpreter turns Ctrl-C into this error.
  if type(result) == "string" and result:find "interrupted!$" then
    io.stderr:write "slr: interrupted\n"
    return INTERRUPTED
  end
  io.stderr:write(message(result), "\n")
  return FAULT
end

return cli
