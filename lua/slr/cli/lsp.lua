--- slr lsp
local connection = require "slr.lsp.connection"
local core = require "slr.core"
local fault = require "slr.base.fault"
local file = require "slr.base.file"
local lazy = require "slr.base.lazy"
local server = require "slr.lsp.server"
local session = require "slr.cli.session"

local grammars = lazy "slr.lsp.grammars"
local language = lazy "slr.lsp.language"
local watch = lazy "slr.lsp.watch"

--- A grammar with a fault is served all the same, so that it can be mended. One that is not there
--- is more likely a mistake in the editor's settings.
---@param args slr.CommandLine
---@return slr.Service
local function language_service(args)
  if args.grammar == "-" then
    fault.raise(nil, "standard input is for the editor; give the grammar as a file or with -g")
  elseif args.grammar then
    local _, problem = file.bytes(args.grammar)
    if problem then fault.raise(nil, "cannot read %s: %s", args.grammar, problem) end
  end
  return language {
    watch = watch(args.grammar, function()
      return session.parser(args)
    end),
  }
end

---@param args slr.CommandLine
---@return integer status
return function(args)
  local has_grammar = args.grammar or args.grammar_text
  local given = { method = args.method, syntax = args.syntax, lib = args.lib[1] and args.lib }
  given.predicates = args.ignore_predicates and "ignore" or nil
  local service = has_grammar and language_service(args) or grammars(given)
  if core.terminal(io.stdin) then
    io.stderr:write "slr: this is a language server, for an editor to start; Ctrl-D ends it\n"
  end
  return server(service, connection.standard_channel())
end
